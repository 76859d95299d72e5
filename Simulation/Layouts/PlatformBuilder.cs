using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Layouts;

/// <summary>
/// Fits a platform to each end of a course. It lies in line with the robot's way there, forward or backward, and clear
/// of the two stones that the robot needs together with it. <see cref="Turns"/> sees to all others.
/// </summary>
/// <param name="stones">As the controller is told of them.</param>
/// <param name="taken">The ground that each really takes up.</param>
internal sealed class PlatformBuilder(
    IReadOnlyList<Stone> stones, IReadOnlyList<Rectangle> taken, RobotSpec robot, Vec2 soleSize)
{
    /// <summary>
    /// Of the sideways room between the usual step and the narrowest, the share that a stride may use.
    /// </summary>
    private const double DriftShare = 0.85;

    /// <summary>
    /// The lengths of the steps, counted away from the stones, as shares of the step onto or off them.
    /// </summary>
    private static readonly double[] RunUp = [1, 1, 0.95, 0.8, 0.6, 0.35, 0.1, 0], RunOut = [1, 0.6, 0.2, 0];

    /// <summary>The least distance of a foothold from the platform's edge, in m.</summary>
    private double EdgeRoom => soleSize.X / 4;

    /// <summary>Any further off, a platform is out of reach. It then clears only the soles on such stones.</summary>
    private double MaxClearance => robot.Reach.Forward - EdgeRoom;

    public Platform Before()
    {
        var end = new End(stones[0], [.. Stride.Along(stones).Take(6)], [.. taken.Take(2)], Away: -1);
        var platform = Beside(end, RunUp);
        return platform with { Footholds = [.. platform.Footholds.Reverse()] };
    }

    public Platform Behind() =>
        Beside(new(stones[^1], [.. Stride.Along(stones).TakeLast(6).Reverse()], [.. taken.TakeLast(2)], 1), RunOut);

    /// <summary>How far the end's two stones reach from its centre, forward for +1 and backward for −1.</summary>
    private static double Clearance(End end, int way)
    {
        var (centre, direction) = (end.Stone.Outline.Centre, way * end.Stone.Outline.Forward);
        return end.Taken.Max(area => direction.Dot(area.Centre - centre) + area.Extent(direction));
    }

    /// <summary>+1 if the robot crosses the platform forward, and −1 if backward.</summary>
    private int Travel(End end)
    {
        var travel = end.Strides.Take(2).Sum(stride => stride.Forward) < -soleSize.X / 2 ? -1 : 1;
        var (inLine, opposite) = (Clearance(end, end.Away * travel), Clearance(end, -end.Away * travel));
        return inLine > MaxClearance && opposite <= MaxClearance ? -travel : travel;
    }

    /// <summary>
    /// The length and the sideways drift of the step onto or off the stones. It is like the same foot's three nearest,
    /// each cut to what the robot does with ease.
    /// </summary>
    private Vec2 TypicalStride(End end, int travel)
    {
        var (longest, drift) = (robot.Reach.Forward, DriftShare * (robot.StepWidth - robot.Reach.MinWidth));
        var side = (end.Away < 0 ? end.Stone.Foot : end.Stone.Foot.Other()).Sign();
        Vec2[] strides =
        [
            .. end.Strides.Where((_, i) => i % 2 == 1)
                .Select(stride => new Vec2(travel * stride.Forward, side * (stride.Width - robot.StepWidth)))
                .Select(stride => stride.Clamped(new(longest / 3, -drift), new(longest, drift))),
        ];
        return strides is [] ? new(2 * longest / 3, 0) : strides.Aggregate((sum, each) => sum + each) / strides.Length;
    }

    /// <summary>
    /// A platform whose footholds lead straight away from an end, and whose edge holds the first sole.
    /// </summary>
    private Platform Beside(End end, double[] shares)
    {
        var (stone, travel) = (end.Stone, Travel(end));
        var (length, drift) = TypicalStride(end, travel);
        var outwards = end.Away * travel;
        var clearance = Clearance(end, outwards);
        if (clearance > MaxClearance)
        {
            var soles = Array.ConvertAll(end.Taken, area => area with { HalfSize = Layout.SoleRoom(soleSize) });
            clearance = Math.Min(Clearance(end with { Taken = soles }, outwards), MaxClearance);
        }

        var first = Math.Max(length, clearance + EdgeRoom);
        var nearEdge = Math.Max(first - (soleSize.X / 2), clearance);
        var farEdge = Distance(shares.Length - 1) + robot.Reach.Forward;
        var outline = Area((nearEdge + farEdge) / 2, side: 0, new((farEdge - nearEdge) / 2, robot.Reach.MaxWidth));
        return new(outline, stone.Z, stone.Yaw, [.. Enumerable.Range(0, shares.Length).Select(FootholdAt)]);

        double Distance(int step) => first + (shares[1..(step + 1)].Sum() * length);

        Foothold FootholdAt(int step)
        {
            var foot = CourseGenerator.Foot(stone.Foot.Other(), step);
            var room = new Vec2(step == 0 ? 2 * (first - nearEdge) / 3 : robot.Reach.Forward / 4, robot.StepWidth / 3);
            return new(foot, Area(Distance(step), foot.Sign(), room), outline, stone.Z, stone.Yaw);
        }

        // Side is +1 on the left foot's line, −1 on the right's, and 0 between them.
        Rectangle Area(double distance, int side, Vec2 halfSize)
        {
            var across = (end.Away * drift) + ((side - stone.Foot.Sign()) * robot.StepWidth / 2);
            var centre = stone.Outline.Centre + stone.Outline.ToWorld(new(outwards * distance, across));
            return stone.Outline with { Centre = centre, HalfSize = halfSize };
        }
    }

    /// <param name="Strides">The nearest, from this end inwards.</param>
    /// <param name="Taken">By the two nearest stones.</param>
    /// <param name="Away">−1 at the start, and +1 at the finish.</param>
    private sealed record End(Stone Stone, Stride[] Strides, Rectangle[] Taken, int Away);
}
