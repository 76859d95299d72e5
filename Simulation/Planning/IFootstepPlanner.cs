using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>What a planner is told of the step under way, in world coordinates.</summary>
/// <param name="Stance">The stance foot point.</param>
/// <param name="Pressure">Where the stance ankle can put the centre of pressure.</param>
/// <param name="Elapsed">Time since lift-off, in s.</param>
/// <param name="EarliestTouchdown">The soonest after lift-off that the swing foot can land, in s.</param>
/// <param name="IsFirstSolve">False if the planner's last solve was for the same step and footholds.</param>
internal readonly record struct StepState(
    Vec2 Stance, Rectangle Pressure, Vec2 Dcm, double Elapsed, double EarliestTouchdown, bool IsFirstSolve);

/// <summary>What a planner answers, in world coordinates.</summary>
/// <param name="Steps">
/// The step under way and any after it, at most one for each foothold ahead. The planner may reuse the memory in its
/// next solve, so that planning allocates nothing.
/// </param>
/// <param name="TouchdownDcm">Where ankle torque should bring the DCM by touchdown.</param>
/// <param name="Lean">How far the torso should lean, as the horizontal part of its upward axis.</param>
internal readonly record struct StepPlan(
    PlanStatus Status, double Cost, ReadOnlyMemory<PlannedStep> Steps, Vec2 TouchdownDcm, Vec2 Lean = default);

/// <summary>Decides where and when the feet land. One serves one run, so it may remember its last solve.</summary>
internal interface IFootstepPlanner
{
    /// <summary>Plans the next steps. The swing foot aims at the first foothold <paramref name="ahead"/>.</summary>
    StepPlan Solve(in StepState state, ReadOnlySpan<Foothold> ahead);
}

internal delegate IFootstepPlanner PlannerFactory(PlannerSettings settings, WalkingModel model);
