using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Courses;

/// <summary>Lays the stones of a course. Profiles I to IV are Table I of Xiang et al. (2025).</summary>
public static class CourseGenerator
{
    /// <summary>Between the feet, in m.</summary>
    private const double PaperStepWidth = 0.28;

    /// <summary>Profiles III and IV switch between two values after this many stones.</summary>
    private const int BlockLength = 8;

    private const int StepStream = 0;
    private const int HeightStream = 1;

    /// <summary>The centre line beside the foothold before the first stone, in m.</summary>
    private static readonly Vec2 Start = new(1, 0);

    public static IReadOnlyList<Stone> Stones(CourseSettings course) =>
        course.Stones is { } listed
            ? [.. listed.Select((stone, i) => stone.For(Foot(course.FirstFoot, i)))]
            : Generate(course);

    /// <summary>The foot that steps on the stone with this index, counted from 0.</summary>
    public static Side Foot(Side firstFoot, int index) => index % 2 == 0 ? firstFoot : firstFoot.Other();

    private static Stone[] Generate(CourseSettings course)
    {
        var steps = new SeededRandom(course.Seed, StepStream);
        var heights = new SeededRandom(course.Seed, HeightStream);
        var stones = new Stone[course.Count];
        var (scale, halfWidth) = (course.Scale ?? 1, (course.StepWidth ?? PaperStepWidth) / 2);
        var (centreLine, height) = (Start, 0.0);
        for (var i = 0; i < stones.Length; i++)
        {
            var (foot, yaw) = (Foot(course.FirstFoot, i), (i + 1) * course.Turn);
            centreLine += scale * Step(course, i, steps).Rotated(yaw - (course.Turn / 2));
            height += heights.Uniform(-course.HeightVariation, course.HeightVariation);
            var (x, y) = centreLine + new Vec2(0, foot.Sign() * halfWidth).Rotated(yaw);
            stones[i] = new(Tidy(x), Tidy(y), Tidy(height), Tidy(yaw), course.StoneSize.X, course.StoneSize.Y, foot);
        }

        return stones;
    }

    /// <summary>The paper's (L, W). Both are always drawn, so profiles share a seed's random lengths and offsets.</summary>
    private static Vec2 Step(CourseSettings course, int index, SeededRandom random)
    {
        var drawn = new Vec2(random.Uniform(0.2, 0.5), random.Uniform(-0.15, 0.15));
        var firstBlock = index / BlockLength % 2 == 0;
        return course.Profile switch
        {
            CourseProfile.I => new(course.StepLength ?? CourseSettings.DefaultStepLength, course.LateralOffset ?? 0),
            CourseProfile.III => drawn with { X = firstBlock ? 0.2 : 0.5 },
            CourseProfile.IV => drawn with { Y = firstBlock ? -0.1 : 0.1 },
            _ => drawn,
        };
    }

    /// <summary>Rounds away the last bits, in which platforms' sines differ. Adding zero turns −0 into 0.</summary>
    private static double Tidy(double value) => Math.Round(value, 9) + 0.0;
}
