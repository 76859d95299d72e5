using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Specs;
using static System.FormattableString;

namespace Locomotion.Simulation.Layouts;

/// <summary>
/// Points out the stones of a valid course that may be too hard for the robot. What it can really reach depends on the
/// steps before and after, so these are its usual limits, and no verdict.
/// </summary>
internal static class StoneWarnings
{
    private const int MaxCount = 20;

    /// <summary>As a share of the robot's CoM height.</summary>
    private const double MaxRise = 0.25;

    /// <summary>In rad.</summary>
    private const double MaxTurn = 0.7;

    /// <summary>A stone exactly at a limit is within it, however its coordinates were rounded.</summary>
    private const double Tolerance = 1e-3;

    public static IReadOnlyList<string> Of(IReadOnlyList<Stone> stones, Robot robot, Ground ground = Ground.Gaps)
    {
        var warnings = Straddled(stones, robot, ground).Concat(Find(stones, robot)).ToList();
        return warnings.Count <= MaxCount
            ? warnings
            : [.. warnings.Take(MaxCount), $"There are {warnings.Count - MaxCount} more warnings."];
    }

    /// <summary>One warning for all the blocks that fit between the studs of a sole.</summary>
    private static IEnumerable<string> Straddled(IReadOnlyList<Stone> stones, Robot robot, Ground ground)
    {
        var span = 2 * robot.Scene.Sole(Side.Left).Arch;
        var floor = ground == Ground.Flat ? stones.Min(stone => stone.Z) : double.NegativeInfinity;
        var small = stones.Index()
            .Where(stone => stone.Item.Z > floor && (stone.Item.Length < span.X || stone.Item.Width < span.Y))
            .ToList();
        if (small is [var (index, _), ..])
        {
            var others = small.Count > 1 ? $" So it is for {small.Count - 1} more." : "";
            yield return $"Stone {index + 1} is too small: the foot stands on points that span "
                + Invariant($"{span.X:0.###} × {span.Y:0.###} m, and would straddle it.{others}");
        }
    }

    private static IEnumerable<string> Find(IReadOnlyList<Stone> stones, Robot robot)
    {
        (Rectangle Outline, double Z)[] tops = [.. stones.Select(stone => (stone.Outline, stone.Z))];
        for (var i = 0; i < stones.Count; i++)
        {
            if (i > 0 && StepFault(Stride.Between(stones[i - 1], stones[i]), stones[i].Foot, robot.Spec) is { } fault)
            {
                yield return $"Stone {i + 1} {fault}.";
            }

            if (Obstruction(tops, i, robot.Description.SoleSize) is { } obstruction)
            {
                yield return $"Stone {i + 1} {obstruction}, which can trip the robot.";
            }
        }
    }

    private static string? StepFault(Stride stride, Side foot, RobotSpec robot)
    {
        var (forward, minWidth, maxWidth) = robot.Reach;
        return Beyond(Math.Abs(stride.Forward), forward, stride.Forward > 0 ? "m ahead of" : "m behind")
            ?? Beyond(stride.Width, maxWidth, $"m to the {foot.Name()} of")
            ?? Beyond(Math.Abs(stride.Rise), MaxRise * robot.ComHeight, stride.Rise > 0 ? "m above" : "m below")
            ?? Beyond(Math.Abs(stride.Turn), MaxTurn, "rad turned from")
            ?? Narrow(stride.Width, minWidth, foot);
    }

    private static string? Beyond(double value, double usual, string relation) => value > usual + Tolerance
        ? Invariant($"is beyond the usual reach: it is {value:0.###} {relation} the stone before, against {usual:0.##}")
        : null;

    private static string? Narrow(double width, double least, Side foot)
    {
        if (width >= least - Tolerance)
        {
            return null;
        }

        var usual = Invariant($"the usual step is at least {least:0.###} m to the {foot.Name()} of the stone before");
        return width < -Tolerance
            ? $"would make the legs cross: {usual}"
            : Invariant($"makes a narrow step of {Math.Abs(width):0.###} m: {usual}");
    }

    private static string? Obstruction(ReadOnlySpan<(Rectangle Outline, double Z)> tops, int index, Vec2 soleSize)
    {
        var (outline, height) = tops[index];
        var sole = outline with { HalfSize = soleSize / 2 };
        for (var other = 0; other < tops.Length; other++)
        {
            var (area, rise) = (tops[other].Outline, tops[other].Z - height);
            if (other < index && Math.Abs(rise) > Tolerance && Overlap(outline, area))
            {
                return $"overlaps stone {other + 1} at another height";
            }

            // A later stone that overlaps this one gets a warning of its own.
            if (rise > Tolerance && Overlap(sole, area) && !Overlap(outline, area))
            {
                return Invariant($"is too small: the sole of {soleSize.X:0.###} × {soleSize.Y:0.###} m does not fit ")
                    + $"beside the higher stone {other + 1}";
            }
        }

        return null;
    }

    /// <summary>Most pairs are far apart, and the first test is much the cheaper.</summary>
    private static bool Overlap(in Rectangle a, in Rectangle b) =>
        Math.Abs(a.Centre.X - b.Centre.X) < a.HalfSize.X + a.HalfSize.Y + b.HalfSize.X + b.HalfSize.Y
        && a.GapTo(b) < -Tolerance;
}
