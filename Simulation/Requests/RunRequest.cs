using System.ComponentModel.DataAnnotations;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using static System.FormattableString;

namespace Locomotion.Simulation.Requests;

/// <summary>A run to simulate. Every field is optional: <c>{}</c> walks the built-in robot over 32 random stones.</summary>
/// <example>
/// {"name": "first try", "tags": ["demo"], "course": {"profile": "II", "seed": 1, "count": 32, "ground": "gaps"},
/// "planner": {"kind": "lookahead-mpc"}, "pushes": [{"step": 5, "start": 0.1, "duration": 0.1, "force": [50, 0, 0]}]}
/// </example>
public sealed record RunRequest
{
    private const int MaxTagLength = 100;

    /// <summary>An upper bound on the steps that are not scored: the start, the run-up and coming to rest.</summary>
    private const int StepsBesideStones = 16;

    /// <summary>A name for people to read.</summary>
    [MaxLength(Limits.NameLength)]
    public string? Name { get; init; }

    /// <summary>Labels to filter runs by, of 1 to 100 characters each.</summary>
    [MaxLength(32)]
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>One of the robots on offer. Default: digit.</summary>
    [MaxLength(Limits.NameLength)]
    public string? Robot { get; init; }

    public CourseRequest? Course { get; init; }

    public PlannerRequest? Planner { get; init; }

    /// <summary>Forces on the pelvis. Default: none.</summary>
    [MaxLength(100)]
    public IReadOnlyList<PushRequest>? Pushes { get; init; }

    public NoiseRequest? Noise { get; init; }

    /// <summary>Default: fast.</summary>
    public Pace? Pace { get; init; }

    /// <summary>Checks the request and fills in every default.</summary>
    /// <returns>Null if <paramref name="errors"/> holds any error afterwards.</returns>
    public RunSettings? Resolve(RobotCatalog robots, FieldErrors errors)
    {
        RequestRules.Check(this, errors);
        var robot = FindRobot(robots, errors);

        // Digit stands in for a robot that is not there, so that other errors are found too.
        var spec = (robot ?? Robots.Robot.Digit).Spec;
        var course = (Course ?? new()).Resolve(spec, errors.Under("course"));
        var planner = (Planner ?? new()).Resolve(spec, errors.Under("planner"));
        CheckTags(errors.Under("tags"));
        CheckPushSteps(course, errors.Under("pushes"));
        CheckComHeight(planner, robot?.Description, errors);
        CheckSimulatedTime(course, planner, errors);
        return errors.Any || robot is null
            ? null
            : new(
                Name,
                [.. (Tags ?? []).Distinct()],
                robot.Name,
                course,
                planner,
                [.. (Pushes ?? []).Select(push => push.Resolve())],
                (Noise ?? new()).Resolve(),
                Pace ?? Runs.Pace.Fast);
    }

    private static void CheckComHeight(PlannerSettings planner, RobotDescription? robot, FieldErrors errors)
    {
        if (robot is null)
        {
            return;
        }

        var range = new BetweenAttribute(Math.Round(0.5 * robot.ComHeight, 3), Math.Round(1.2 * robot.ComHeight, 3), "m");
        if (!range.Contains(planner.ComHeight))
        {
            errors.Add("planner.comHeight", Invariant($"Must be {range} for the robot {robot.Name}, not {planner.ComHeight}."));
        }
    }

    private static void CheckSimulatedTime(CourseSettings course, PlannerSettings planner, FieldErrors errors)
    {
        const double Cap = Simulator.MaxSimulatedSeconds;
        var longest = Math.Floor(1000 * Cap / (course.Count + StepsBesideStones)) / 1000;
        if (course.Count is > 0 and <= Limits.Stones && planner.StepDuration.Max > longest)
        {
            errors.Add(
                "planner.stepDuration.max",
                Invariant($"Must be at most {longest} s for {course.Count} stones: a run may simulate at most {Cap} s."));
        }
    }

    private Robot? FindRobot(RobotCatalog robots, FieldErrors errors)
    {
        var name = Robot ?? Robots.Robot.DigitName;
        var entry = robots.Load(name);
        if (entry is null)
        {
            var offered = robots.List().Where(each => each.Error is null).Select(each => each.Name);
            errors.Add("robot", $"Must be one of: {string.Join(", ", offered)}.");
        }
        else if (entry.Error is { } fault)
        {
            errors.Add("robot", $"This robot's folder is faulty: {fault}");
        }

        return entry?.Robot;
    }

    private void CheckTags(FieldErrors errors)
    {
        foreach (var (i, tag) in (Tags ?? []).Index())
        {
            if (string.IsNullOrWhiteSpace(tag) || tag.Length > MaxTagLength)
            {
                errors.At(i).Add("", $"Must have from 1 to {MaxTagLength} characters, not all blank.");
            }
        }
    }

    private void CheckPushSteps(CourseSettings course, FieldErrors errors)
    {
        foreach (var (i, push) in (Pushes ?? []).Index())
        {
            if (course.Count > 0 && push?.Step > course.Count)
            {
                errors.At(i).Add("step", $"Must be from 1 to {course.Count}, the course's last stone, not {push.Step}.");
            }
        }
    }
}
