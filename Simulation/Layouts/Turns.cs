using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Layouts;

/// <summary>
/// Where a course comes back to a platform, as a circle does, the platform and the stones in its place are solid only
/// in their turn. Everything else is solid throughout.
/// </summary>
/// <param name="taken">The ground that each stone takes up.</param>
internal sealed class Turns(
    Platform start, Platform finish, IReadOnlyList<Stone> stones, IReadOnlyList<Rectangle> taken)
{
    /// <summary>The two stones at either end are needed together with their platform.</summary>
    private const int EndStones = 2;

    /// <summary>The second foot leaves the start in this step.</summary>
    private const int LastStepFromStart = 2;

    private readonly Swing[] fromStart = [.. start.Footholds.TakeLast(EndStones).Zip(stones, Swing.Between)];

    private readonly Swing[] toFinish =
        [.. finish.Footholds.Take(EndStones).Reverse().Zip(stones.Reverse(), Swing.Between)];

    private int FirstStepToFinish => stones.Count + 1;

    public Block OfStart(Block block) => IsInTheWay(start, finish, [.. taken, finish.Footholds[0].Window])
        ? block with { SolidUntilStep = LastStepFromStart }
        : block;

    public Block OfFinish(Block block) => IsInTheWay(finish, start, [start.Footholds[^1].Window, .. taken])
        ? block with { SolidFromStep = FirstStepToFinish }
        : block;

    /// <param name="index">From 0.</param>
    public Block OfStone(Block block, int index)
    {
        var comesLater = index >= EndStones && Hinders(index, start, fromStart);
        var goesSooner = index < stones.Count - EndStones && Hinders(index, finish, toFinish);
        return block with
        {
            SolidFromStep = comesLater ? LastStepFromStart + 1 : null,
            SolidUntilStep = goesSooner ? FirstStepToFinish - 1 : null,
        };
    }

    private static bool IsInTheWay(Platform platform, Platform other, Rectangle[] way) =>
        platform.Overlaps(other.Outline) || way.Zip(way.Skip(1), platform.Meets).Contains(true);

    private bool Hinders(int index, Platform platform, Swing[] swings) =>
        platform.Overlaps(taken[index])
        || Array.Exists(swings, swing => stones[index].Z > swing.LowerEnd && swing.Lane.GapTo(taken[index]) < 0);

    /// <summary>
    /// A foot's way between a platform and a stone. The user did not ask for it, so nothing may bar it.
    /// </summary>
    private readonly record struct Swing(Rectangle Lane, double LowerEnd)
    {
        public static Swing Between(Foothold foothold, Stone stone)
        {
            var way = (stone.Centre - foothold.Centre).XY;
            var halfSize = new Vec2(way.Length / 2, foothold.Window.HalfSize.Y);
            var lane = new Rectangle(foothold.Window.Centre + (way / 2), halfSize, Math.Atan2(way.Y, way.X));
            return new(lane, Math.Min(foothold.Height, stone.Z));
        }
    }
}
