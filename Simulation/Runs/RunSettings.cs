using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Runs;

/// <summary>Whether a run computes as fast as it can or keeps to the clock. The result is the same.</summary>
public enum Pace
{
    Fast,
    Realtime,
}

/// <summary>A force on the pelvis.</summary>
/// <param name="Step">The step in which it acts: step k ends on stone k.</param>
/// <param name="Start">Time after that step's lift-off, in s.</param>
/// <param name="Duration">In s.</param>
/// <param name="Force">In world axes, in N.</param>
public sealed record Push(int Step, double Start, double Duration, Vec3 Force);

/// <summary>A run request with every default filled in. Posted again, it gives the same run.</summary>
public sealed record RunSettings(
    string? Name,
    IReadOnlyList<string> Tags,
    string Robot,
    CourseSettings Course,
    PlannerSettings Planner,
    IReadOnlyList<Push> Pushes,
    Noise Noise,
    Pace Pace)
{
    /// <summary>
    /// These settings with all that cannot change the steps set aside: labels, the pace, and seeds that choose nothing.
    /// Runs whose essences are the same as JSON are one trial, however often it is repeated.
    /// </summary>
    public RunSettings ToEssence() => this with
    {
        Name = null,
        Tags = [],
        Pace = default,
        Course = Course.IsRandom ? Course : Course with { Seed = 0 },
        Planner = Planner.AnkleTorque ? Planner with { Forecast = null } : Planner,
        Pushes = [.. Pushes.Where(push => push.Force != default)],
        Noise = Noise.IsRandom ? Noise : Noise with { Seed = 0 },
    };
}
