using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Runs;

/// <summary>
/// <c>completed</c>: every foot point came down on its stone and stayed there, and the robot stood at the end.
/// <c>missed</c>: still standing, but one was not inside, or slid more than 10 mm beyond. <c>fell</c>: not standing.
/// </summary>
public enum Outcome
{
    Completed,
    Missed,
    Fell,
}

/// <summary>Where the computer's time went, in s.</summary>
public sealed record RunTiming(double WallSeconds, double PhysicsSeconds, double ControllerSeconds, double PlannerSeconds, int PlanCount);

/// <summary>The score of a run.</summary>
/// <param name="Reason">The stone and the first cause, unless the run was completed.</param>
/// <param name="StonesReached">Number of stones stepped on.</param>
/// <param name="StepErrorRms">Over the stones stepped on, in m; 0 if there are none.</param>
/// <param name="StepErrorMax">In m.</param>
public sealed record RunResult(
    Outcome Outcome,
    string? Reason,
    int StonesReached,
    int StoneCount,
    double StepErrorRms,
    double StepErrorMax,
    double SimulatedSeconds,
    RunTiming Timing)
{
    /// <summary>The greatest slip of any step, in m. This and the scores below are null if not measured.</summary>
    public double? SlipMax { get; init; }

    /// <summary>
    /// Times that anything but a sole touched the terrain, a foot hit a stone's side, or one leg hit the other.
    /// </summary>
    public int? StrayContacts { get; init; }

    /// <summary>The share of ticks with a motor at its limit.</summary>
    public double? Saturation { get; init; }

    /// <summary>Over the stones stepped on, in m/s.</summary>
    public double? Speed { get; init; }

    /// <summary>The motors' positive work over the stones stepped on, in J.</summary>
    public double? Energy { get; init; }

    /// <summary>That work ÷ (weight × distance).</summary>
    public double? CostOfTransport { get; init; }
}

/// <summary>The swing that ended on a stone.</summary>
/// <param name="Index">The stone's number, from 1.</param>
/// <param name="Target">The stone's true centre, at the height that the controller was told, in m.</param>
/// <param name="Actual">The true foot point at touchdown, in m.</param>
/// <param name="Error">Horizontal distance between the two, in m.</param>
/// <param name="Inside">Whether the foot point came down within the stone, and on that stone.</param>
/// <param name="TouchdownTime">Since the run's start, in s.</param>
/// <param name="Duration">From lift-off to touchdown, in s.</param>
/// <param name="InitialDcm">The DCM at touchdown relative to the new foothold, in the stone's axes, in m.</param>
public sealed record StepRecord(
    int Index,
    Side Foot,
    Vec3 Target,
    Vec3 Actual,
    double Error,
    bool Inside,
    double TouchdownTime,
    double Duration,
    Vec2 InitialDcm)
{
    /// <summary>
    /// The furthest that the foot point moved horizontally from its touchdown while it bore weight, in m. Null if not
    /// measured.
    /// </summary>
    public double? Slip { get; init; }
}
