using System.ComponentModel.DataAnnotations;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Requests;

/// <summary>The stones to cross: generated from a profile and a seed, or listed.</summary>
/// <example>{"profile": "II", "seed": 1, "count": 8}</example>
public sealed record CourseRequest
{
    /// <summary>I: even steps. II (default): random. III, IV: abrupt changes of length, of offset. custom: as listed.</summary>
    public CourseProfile? Profile { get; init; }

    /// <summary>Chooses the random stones. A seed gives the same course in every release. Default: 1.</summary>
    [Between(0, Limits.Seed)]
    public long? Seed { get; init; }

    /// <summary>Number of stones. Default: 32, or as many as are listed.</summary>
    [Between(1, Limits.Stones)]
    public int? Count { get; init; }

    /// <summary>Length and width of a stone, in m. Default: [0.2, 0.1].</summary>
    [Between(Limits.SmallestStone, Limits.LargestStone, "m")]
    public Vec2? StoneSize { get; init; }

    /// <summary>
    /// The foot on the first stone. Default: right or, for listed stones, the one that does not cross.
    /// </summary>
    public Side? FirstFoot { get; init; }

    /// <summary>Default: gaps.</summary>
    public Ground? Ground { get; init; }

    /// <summary>Profile I: forward distance between stones, in m. Default: 0.4.</summary>
    [Between(0, 2, "m")]
    public double? StepLength { get; init; }

    /// <summary>Profile I: drift to the left with each stone, in m. Default: 0.</summary>
    [Between(-0.5, 0.5, "m")]
    public double? LateralOffset { get; init; }

    /// <summary>Generated profiles: each stone is U[−h, h] above the last, in m. Default: 0.</summary>
    [Between(0, 0.5, "m")]
    public double? HeightVariation { get; init; }

    /// <summary>Generated profiles: turn to the left with each stone, in rad. Default: 0.</summary>
    [Between(-1, 1, "rad")]
    public double? Turn { get; init; }

    /// <summary>Generated profiles: multiplies the steps' lengths and drifts. Default: the robot's own.</summary>
    [Between(0.1, 4)]
    public double? Scale { get; init; }

    /// <summary>Generated profiles: between the feet, in m. Default: 0.28 at scale 1, else the robot's own.</summary>
    [Between(0.001, 5, "m")]
    public double? StepWidth { get; init; }

    /// <summary>Coefficient of sliding friction. Default: 0.7.</summary>
    [Between(0.05, 2)]
    public double? Friction { get; init; }

    /// <summary>Profile custom, which they imply: the stones in world coordinates, in the order of the steps.</summary>
    [MinLength(1)]
    [MaxLength(Limits.Stones)]
    public IReadOnlyList<StoneRequest>? Stones { get; init; }

    /// <summary>The default run on this course, with errors by their path from the course.</summary>
    public RunSettings? ResolveAsRun(RobotCatalog robots, FieldErrors errors)
    {
        RequestRules.Check(this, errors);
        Resolve(Robot.Digit.Spec, errors);
        return errors.Any ? null : new RunRequest { Course = this }.Resolve(robots, errors);
    }

    internal CourseSettings Resolve(RobotSpec robot, FieldErrors errors)
    {
        var defaults = new CourseSettings();
        var profile = Profile ?? (Stones is null ? defaults.Profile : CourseProfile.Custom);
        var stoneSize = StoneSize ?? defaults.StoneSize;
        var stones = Stones?.OfType<StoneRequest>().Select(stone => stone.Resolve(stoneSize)).ToArray();
        var givenFoot = ListedFeet.AsGiven(FirstFoot, Stones ?? [], errors.Under("stones"));
        var scale = profile == CourseProfile.Custom ? (double?)null : Scale ?? robot.Scale;
        var course = new CourseSettings
        {
            Profile = profile,
            Seed = Seed ?? defaults.Seed,
            Count = Count ?? Stones?.Count ?? defaults.Count,
            StoneSize = stoneSize,
            FirstFoot = givenFoot ?? ListedFeet.ByGeometry(stones ?? []) ?? defaults.FirstFoot,
            Ground = Ground ?? defaults.Ground,
            StepLength = profile == CourseProfile.I ? StepLength ?? CourseSettings.DefaultStepLength : null,
            LateralOffset = profile == CourseProfile.I ? LateralOffset ?? 0 : null,
            HeightVariation = HeightVariation ?? defaults.HeightVariation,
            Turn = Turn ?? defaults.Turn,
            Scale = scale,
            StepWidth = StepWidth ?? (scale is null or 1 ? null : robot.StepWidth),
            Friction = Friction ?? defaults.Friction,
            Stones = stones,
        };
        CheckProfile(course, errors);
        return course;
    }

    /// <summary>A field that the profile would ignore is refused, lest a study vary it to no effect.</summary>
    private void CheckProfile(CourseSettings course, FieldErrors errors)
    {
        var (even, custom) = (course.Profile == CourseProfile.I, course.Profile == CourseProfile.Custom);
        Refuse(!even && StepLength is not null, "stepLength", "Only profile I takes a step length. Set profile to \"I\".");
        Refuse(!even && LateralOffset is not null, "lateralOffset", "Only profile I takes a lateral offset. Set profile to \"I\".");
        Refuse(!custom && Stones is not null, "stones", "Only profile custom takes stones. Leave profile out.");
        Refuse(custom && Stones is null, "stones", "Profile custom needs stones.");
        Refuse(custom && course.HeightVariation != 0, "heightVariation", "Must be 0 for listed stones. Give each its z.");
        Refuse(custom && course.Turn != 0, "turn", "Must be 0 for listed stones. Give each its yaw.");
        Refuse(custom && Scale is not (null or 1), "scale", "Listed stones are not scaled. Leave scale out.");
        Refuse(custom && StepWidth is not null, "stepWidth", "Listed stones have their own widths. Leave it out.");
        Refuse(custom && course.Count != (Stones?.Count ?? course.Count), "count", $"Must be {Stones?.Count}, or left out.");

        void Refuse(bool condition, string field, string message)
        {
            if (condition)
            {
                errors.Add(field, message);
            }
        }
    }
}
