using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Layouts;

/// <summary>
/// The level ground before or behind the stones, on which the robot gathers speed or comes to rest. It follows from the
/// stones alone, so it suits any course, wherever that lies.
/// </summary>
/// <param name="Footholds">In the order of walking.</param>
internal sealed record Platform(Rectangle Outline, double Height, double Yaw, IReadOnlyList<Foothold> Footholds)
{
    /// <summary>
    /// Of the sideways room between the usual step and the narrowest, the share that a stride may use.
    /// </summary>
    private const double DriftShare = 0.85;

    /// <summary>
    /// The lengths of the steps, counted away from the stones, as shares of the step onto or off them.
    /// </summary>
    private static readonly double[] RunUp = [1, 1, 0.95, 0.8, 0.6, 0.35, 0.1, 0], RunOut = [1, 0.6, 0.2, 0];

    public static Platform Before(IReadOnlyList<Stone> stones, RobotSpec robot, Vec2 soleSize)
    {
        var stride = TypicalStride(stones.Zip(stones.Skip(1)), robot);
        var platform = Beside(stones[0], -stride, RunUp, robot, soleSize);
        return platform with { Footholds = [.. platform.Footholds.Reverse()] };
    }

    public static Platform Behind(IReadOnlyList<Stone> stones, RobotSpec robot, Vec2 soleSize)
    {
        var stride = TypicalStride(stones.Zip(stones.Skip(1)).Reverse(), robot);
        return Beside(stones[^1], stride, RunOut, robot, soleSize);
    }

    /// <summary>
    /// The step onto or off the stones is like the same foot's three nearest: the second, fourth and sixth of these.
    /// </summary>
    private static Vec2 TypicalStride(IEnumerable<(Stone From, Stone To)> steps, RobotSpec robot)
    {
        var sameFoot = steps.Take(6).Where((_, i) => i % 2 == 1);
        Vec2[] strides = [.. sameFoot.Select(step => ComfortableStride(step.From, step.To, robot))];
        if (strides.Length == 0)
        {
            return new(2 * robot.Reach.Forward / 3, 0);
        }

        return strides.Aggregate((sum, stride) => sum + stride) / strides.Length;
    }

    /// <summary>A step's length and its sideways drift, each cut to what the robot does with ease.</summary>
    private static Vec2 ComfortableStride(Stone from, Stone to, RobotSpec robot)
    {
        var heading = from.Yaw + (Rotation.Turn(from.Yaw, to.Yaw) / 2);
        var step = (to.Centre - from.Centre).XY.Rotated(-heading);
        var stride = step - new Vec2(0, to.Foot.Sign() * robot.StepWidth);
        var (longest, drift) = (robot.Reach.Forward, DriftShare * (robot.StepWidth - robot.Reach.MinWidth));
        return stride.Clamped(new(longest / 3, -drift), new(longest, drift));
    }

    /// <summary>
    /// A platform whose footholds lead away from a stone, and whose near edge just holds the first sole.
    /// </summary>
    /// <param name="stride">The first step away, in the stone's axes. The others go straight on.</param>
    private static Platform Beside(Stone stone, Vec2 stride, double[] shares, RobotSpec robot, Vec2 soleSize)
    {
        var outwards = Math.Sign(stride.X);
        var nearEdge = stride.X - (outwards * soleSize.X / 2);
        var farEdge = (shares.Sum() * stride.X) + (outwards * robot.Reach.Forward);
        var halfLength = Math.Abs(farEdge - nearEdge) / 2;
        var outline = Area((nearEdge + farEdge) / 2, side: 0, new(halfLength, robot.Reach.MaxWidth));
        return new(outline, stone.Z, stone.Yaw, [.. Enumerable.Range(0, shares.Length).Select(FootholdAt)]);

        Foothold FootholdAt(int step)
        {
            var foot = CourseGenerator.Foot(stone.Foot.Other(), step);
            var distance = shares[..(step + 1)].Sum() * stride.X;

            // The foothold at the edge has the least room.
            var room = new Vec2(step == 0 ? soleSize.X / 3 : robot.Reach.Forward / 4, robot.StepWidth / 3);
            return new(foot, Area(distance, foot.Sign(), room), outline, stone.Z, stone.Yaw);
        }

        // Side is +1 on the left foot's line, −1 on the right's, and 0 between them.
        Rectangle Area(double distance, int side, Vec2 halfSize)
        {
            var (axes, across) = (stone.Outline, stride.Y + ((side - stone.Foot.Sign()) * robot.StepWidth / 2));
            return axes with { Centre = axes.Centre + axes.ToWorld(new(distance, across)), HalfSize = halfSize };
        }
    }
}
