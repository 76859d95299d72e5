using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Specs;
using static System.FormattableString;

namespace Locomotion.Simulation.Layouts;

/// <summary>Points out the stones of a valid course that the robot is unlikely to cross.</summary>
internal static class StoneWarnings
{
    private const int MaxCount = 20;

    /// <summary>As a share of the robot's CoM height.</summary>
    private const double MaxRise = 0.25;

    /// <summary>In rad.</summary>
    private const double MaxTurn = 0.6;

    /// <summary>A stone exactly at a limit is within it, however its coordinates were rounded.</summary>
    private const double Tolerance = 1e-3;

    public static IReadOnlyList<string> Of(IReadOnlyList<Stone> stones, RobotSpec robot)
    {
        var warnings = Find(stones, robot).ToList();
        return warnings.Count <= MaxCount
            ? warnings
            : [.. warnings.Take(MaxCount), $"There are {warnings.Count - MaxCount} more warnings."];
    }

    private static IEnumerable<string> Find(IReadOnlyList<Stone> stones, RobotSpec robot)
    {
        for (var i = 1; i < stones.Count; i++)
        {
            var stone = stones[i];
            if (StepFault(stones[i - 1], stone, robot) is { } fault)
            {
                yield return $"Stone {i + 1} {fault}.";
            }

            var other = stones.TakeWhile((earlier, j) => j < i && !Clash(earlier, stone)).Count();
            if (other < i)
            {
                yield return $"Stone {i + 1} overlaps stone {other + 1} at another height, which can trip the robot.";
            }
        }
    }

    /// <summary>Judges a step from centre to centre, in the frame midway between the two headings.</summary>
    private static string? StepFault(Stone from, Stone to, RobotSpec robot)
    {
        var turn = Math.IEEERemainder(to.Yaw - from.Yaw, Math.Tau);
        var step = from.Outline.ToLocal(to.Centre.XY - from.Centre.XY).Rotated(-turn / 2);
        var width = to.Foot.Sign() * step.Y;
        var foot = to.Foot == Side.Left ? "left" : "right";
        var (forward, minWidth, maxWidth) = robot.Reach;
        return Beyond(Math.Abs(step.X), forward, step.X > 0 ? "m ahead of" : "m behind")
            ?? Beyond(width, maxWidth, $"m to the {foot} of")
            ?? Beyond(Math.Abs(to.Z - from.Z), MaxRise * robot.ComHeight, to.Z > from.Z ? "m above" : "m below")
            ?? Beyond(Math.Abs(turn), MaxTurn, "rad turned from")
            ?? (width < minWidth - Tolerance
                ? Invariant($"would make the legs cross: it must be {minWidth:0.###} m to the {foot} of the stone before")
                : null);
    }

    private static string? Beyond(double value, double limit, string relation) =>
        value > limit + Tolerance
            ? Invariant($"is out of reach: it is {value:0.###} {relation} the stone before, and the limit is {limit:0.##}")
            : null;

    private static bool Clash(Stone a, Stone b) =>
        Math.Abs(a.Z - b.Z) > Tolerance && !Separates(a.Outline, b.Outline) && !Separates(b.Outline, a.Outline);

    /// <summary>Whether one of the first rectangle's edges has all of the second on its outside.</summary>
    private static bool Separates(Rectangle a, Rectangle b)
    {
        var offset = a.ToLocal(b.Centre - a.Centre);
        var (along, across) = (a.ToLocal(b.HalfSize.X * b.Forward), a.ToLocal(b.HalfSize.Y * b.Left));
        return Gap(0) > -Tolerance || Gap(1) > -Tolerance;

        double Gap(int axis) => Math.Abs(offset[axis]) - a.HalfSize[axis] - Math.Abs(along[axis]) - Math.Abs(across[axis]);
    }
}
