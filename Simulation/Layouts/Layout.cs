using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Layouts;

/// <summary>A course laid out for one robot: what is there, and the way over it that the controller is told.</summary>
internal sealed class Layout
{
    /// <summary>How far a block reaches down, and the least drop between stones, in m.</summary>
    private const double BlockDepth = 0.5;

    /// <summary>
    /// A mark on the floor bears weight all round it: for this many soles, which is as good as endless.
    /// </summary>
    private const double SolesAroundMark = 10;

    /// <summary>Kept between a platform and a sole that stands on a stone beside it, in m.</summary>
    private const double SoleClearance = 0.015;

    private readonly Block[] stoneBlocks;

    /// <param name="stones">As the controller is told of them.</param>
    /// <param name="trueStones">As they are.</param>
    public Layout(IReadOnlyList<Stone> stones, IReadOnlyList<Stone> trueStones, CourseSettings course, Robot robot)
    {
        var soleSize = robot.Description.SoleSize;
        Rectangle[] taken = [.. trueStones.Select(stone => Taken(stone, SoleRoom(soleSize)))];
        var builder = new PlatformBuilder(stones, taken, robot.Spec, soleSize);
        var (start, finish) = (builder.Before(), builder.Behind());

        var turns = new Turns(start, finish, trueStones, taken);
        stoneBlocks = [.. trueStones.Select(ToBlock).Select(turns.OfStone)];
        Block[] platforms = [turns.OfStart(ToBlock(start)), turns.OfFinish(ToBlock(finish))];
        var lowest = stones.Concat(trueStones).Min(stone => stone.Z);
        var floor = course.Ground == Ground.Flat ? lowest : lowest - BlockDepth;
        Terrain = new(floor, Above(floor, platforms), Above(floor, stoneBlocks), course.Friction);

        Foothold[] footholds = [.. start.Footholds, .. stones.Select(Foothold.On), .. finish.Footholds];
        Footholds = [.. footholds.Select(each => each.Height > floor ? OnBlock(each) : AsMark(each, soleSize))];

        Foothold OnBlock(Foothold foothold) =>
            robot.Scene.Sole(foothold.Foot).Arch is var arch && arch == default ? foothold : foothold.Narrowed(arch);
    }

    public Terrain Terrain { get; }

    /// <summary>The two to stand on, the run-up, the stones, and the steps that come to rest.</summary>
    public IReadOnlyList<Foothold> Footholds { get; }

    /// <summary>The number of the stone that a block of the terrain is, from 1. It is 0 for a platform.</summary>
    public int StoneNumber(Block block) => Array.IndexOf(stoneBlocks, block) + 1;

    /// <summary>Half the length and width that a standing sole needs.</summary>
    public static Vec2 SoleRoom(Vec2 soleSize) => (soleSize / 2) + new Vec2(SoleClearance, SoleClearance);

    /// <summary>A stone, and a sole on its centre.</summary>
    private static Rectangle Taken(Stone stone, Vec2 soleRoom) => stone.Outline with
    {
        HalfSize = new(Math.Max(stone.Length / 2, soleRoom.X), Math.Max(stone.Width / 2, soleRoom.Y)),
    };

    private static Block ToBlock(Stone stone) => ToBlock(stone.Outline, stone.Z, stone.Yaw);

    private static Block ToBlock(Platform platform) => ToBlock(platform.Outline, platform.Height, platform.Yaw);

    private static Block ToBlock(Rectangle top, double height, double yaw) =>
        new(top.Centre.X, top.Centre.Y, height, yaw, 2 * top.HalfSize.X, 2 * top.HalfSize.Y, BlockDepth);

    private static Block[] Above(double floor, Block[] blocks) => Array.FindAll(blocks, block => block.Z > floor);

    private static Foothold AsMark(Foothold foothold, Vec2 soleSize) =>
        foothold with { Surface = foothold.Surface.Inset(-SolesAroundMark * soleSize) };
}
