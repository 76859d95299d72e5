using System.Text.Json.Serialization;

namespace Locomotion.Simulation.Courses;

/// <summary>How the stones are laid: one of the paper's four profiles, or as listed.</summary>
public enum CourseProfile
{
    [JsonStringEnumMemberName("I")]
    I,
    [JsonStringEnumMemberName("II")]
    II,
    [JsonStringEnumMemberName("III")]
    III,
    [JsonStringEnumMemberName("IV")]
    IV,
    Custom,
}

/// <summary>What lies between the stones: a drop, or a floor on which they are marked.</summary>
public enum Ground
{
    Gaps,
    Flat,
}

/// <summary>A stone of a custom course, in world coordinates (m, rad).</summary>
public sealed record StoneSettings(double X, double Y, double Z, double Yaw, double Length, double Width)
{
    /// <summary>The nominal duration of the step onto it, in s.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Duration { get; init; }

    internal Stone For(Side foot) => new(X, Y, Z, Yaw, Length, Width, foot) { Duration = Duration };
}

/// <summary>A course with every default filled in. A field that its profile does not take is null.</summary>
public sealed record CourseSettings
{
    internal const double DefaultStepLength = 0.4;

    public CourseProfile Profile { get; init; } = CourseProfile.II;

    /// <summary>Chooses the random stones. A seed gives the same course in every release.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Number of stones.</summary>
    public int Count { get; init; } = 32;

    /// <summary>Length and width of a stone, in m.</summary>
    public Geometry.Vec2 StoneSize { get; init; } = new(0.2, 0.1);

    public Side FirstFoot { get; init; } = Side.Right;

    public Ground Ground { get; init; } = Ground.Gaps;

    /// <summary>Profile I: forward distance between stones, in m.</summary>
    public double? StepLength { get; init; }

    /// <summary>Profile I: drift to the left with each stone, in m.</summary>
    public double? LateralOffset { get; init; }

    /// <summary>Generated profiles: each stone is U[−h, h] above the last, in m.</summary>
    public double HeightVariation { get; init; }

    /// <summary>Generated profiles: change of heading with each stone, in rad.</summary>
    public double Turn { get; init; }

    /// <summary>Generated profiles: multiplies the steps' lengths and drifts. Default: 1.</summary>
    public double? Scale { get => field ?? (Profile == CourseProfile.Custom ? null : 1); init; }

    /// <summary>Generated profiles: between the feet, in m. Null stands for the paper's 0.28.</summary>
    public double? StepWidth { get; init; }

    /// <summary>Coefficient of sliding friction.</summary>
    public double Friction { get; init; } = 0.7;

    /// <summary>Profile custom: the stones, in the order of the steps.</summary>
    public IReadOnlyList<StoneSettings>? Stones { get; init; }

    /// <summary>Whether the seed changes anything.</summary>
    internal bool IsRandom => Profile is not (CourseProfile.I or CourseProfile.Custom) || HeightVariation > 0;
}
