using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>
/// The paper's planner, <c>dcm-mpc</c>. With a horizon of one it is the paper's baseline, <c>dcm-qp</c> (Khadiv et al., 2020).
/// Each step is bounded relative to the one before, and wants the DCM of a gait that would repeat it for ever.
/// </summary>
internal sealed class DcmPlanner(PlannerSettings settings, WalkingModel model) : IFootstepPlanner
{
    private readonly StepGoal[] goals = new StepGoal[settings.Horizon];
    private readonly StepSequence sequence = new(settings, model);

    public StepPlan Solve(in StepState state, ReadOnlySpan<Foothold> ahead)
    {
        var count = Math.Min(goals.Length, ahead.Length);
        for (var k = 0; k < count; k++)
        {
            var from = k == 0 ? state.Stance : Expected(state, ahead, k - 1);
            var window = ahead[k].Window with { Centre = ahead[k].Window.Centre - from };
            var (side, sigma) = (ahead[k].Foot.Sign(), model.Growth(settings.NominalDuration(ahead[k])));
            var dcm = window.ToWorld(model.PeriodicDcm(window.ToLocal(window.Centre), side, sigma));
            goals[k] = new(window, IsRelative: true, side, dcm, sigma, k == 0 ? state.EarliestTouchdown : 0);
        }

        var status = sequence.Solve(state, goals.AsSpan(0, count));
        return new(status, sequence.Cost, sequence.Steps, TouchdownDcm: ahead[0].Window.Centre + goals[0].Dcm);
    }

    /// <summary>Where step k will land: as last planned or, until there is a plan, on its stone's centre.</summary>
    private Vec2 Expected(in StepState state, ReadOnlySpan<Foothold> ahead, int k) =>
        state.IsFirstSolve ? ahead[k].Window.Centre : sequence.Steps.Span[k].Position;
}
