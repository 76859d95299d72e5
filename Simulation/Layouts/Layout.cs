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

    /// <param name="stones">Those of the course.</param>
    /// <param name="heightErrors">How much higher each stone is than the controller is told, in m.</param>
    public Layout(IReadOnlyList<Stone> stones, CourseSettings course, Robot robot, IEnumerable<double> heightErrors)
    {
        var soleSize = robot.Description.SoleSize;
        var start = Platform.Before(stones, robot.Spec, soleSize);
        var end = Platform.Behind(stones, robot.Spec, soleSize);

        var blocks = stones
            .Zip(heightErrors, (stone, error) => ToBlock(stone.Outline, stone.Z + error, stone.Yaw))
            .ToArray();
        Block[] platforms = [ToBlock(start), ToBlock(end)];
        var lowest = Math.Min(blocks.Min(block => block.Z), stones.Min(stone => stone.Z));
        var floor = course.Ground == Ground.Flat ? lowest : lowest - BlockDepth;
        Terrain = new(floor, Above(floor, platforms), Above(floor, blocks), course.Friction);

        Foothold[] footholds = [.. start.Footholds, .. stones.Select(Foothold.On), .. end.Footholds];
        Footholds = [.. footholds.Select(foothold => foothold.Height > floor ? foothold : AsMark(foothold, soleSize))];
    }

    public Terrain Terrain { get; }

    /// <summary>The two to stand on, the run-up, the stones, and the steps that come to rest.</summary>
    public IReadOnlyList<Foothold> Footholds { get; }

    private static Block ToBlock(Platform platform) => ToBlock(platform.Outline, platform.Height, platform.Yaw);

    private static Block ToBlock(Rectangle top, double height, double yaw) =>
        new(top.Centre.X, top.Centre.Y, height, yaw, 2 * top.HalfSize.X, 2 * top.HalfSize.Y, BlockDepth);

    private static Block[] Above(double floor, Block[] blocks) => Array.FindAll(blocks, block => block.Z > floor);

    private static Foothold AsMark(Foothold foothold, Vec2 soleSize) =>
        foothold with { Surface = foothold.Surface.Inset(-SolesAroundMark * soleSize) };
}
