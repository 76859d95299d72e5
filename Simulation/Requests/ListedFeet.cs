using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Requests;

/// <summary>Settles which foot steps on the first of some listed stones. From there the feet take turns.</summary>
internal static class ListedFeet
{
    /// <summary>Stones that are in line to within this, in m, say nothing of the feet.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>As <paramref name="firstFoot"/> and the stones' own feet have it, or null if none is given.</summary>
    public static Side? AsGiven(Side? firstFoot, IReadOnlyList<StoneRequest?> stones, FieldErrors errors)
    {
        var witness = "firstFoot";
        foreach (var (i, stone) in stones.Index())
        {
            if (stone?.Foot is not { } foot)
            {
                continue;
            }

            firstFoot ??= CourseGenerator.Foot(foot, i);
            var due = CourseGenerator.Foot(firstFoot.Value, i);
            if (foot == due.Other())
            {
                var cause = $"Feet must alternate, and {witness} makes this the {due.Name()} foot's turn.";
                errors.At(i).Add("foot", $"{cause} Add the step that is missing, or correct the foot.");
                break;
            }

            witness = $"stone {i + 1}";
        }

        return firstFoot;
    }

    /// <summary>The foot with which the legs do not cross, over all the steps. Null if it makes no odds.</summary>
    public static Side? ByGeometry(IEnumerable<StoneSettings> stones)
    {
        Stone[] leftFirst = [.. stones.Select((stone, i) => stone.For(CourseGenerator.Foot(Side.Left, i)))];
        return Stride.Along(leftFirst).Sum(stride => stride.Width) switch
        {
            > Tolerance => Side.Left,
            < -Tolerance => Side.Right,
            _ => null,
        };
    }
}
