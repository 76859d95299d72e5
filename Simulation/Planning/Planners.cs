using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>The way to the footstep planners.</summary>
public static class Planners
{
    /// <summary>A step's first solve, for a robot with the paper's reach. Positions are in the stance foot's frame.</summary>
    /// <param name="elapsed">Time since lift-off, in s.</param>
    /// <param name="stones">The stones ahead, at least one. The plan covers as many as the horizon reaches.</param>
    public static Plan Solve(PlannerSettings settings, Side swingFoot, double elapsed, Vec2 dcm, IReadOnlyList<Stone> stones)
    {
        ArgumentOutOfRangeException.ThrowIfZero(stones.Count);
        var model = PaperModel(settings.ComHeight);
        var ahead = stones.Select((stone, k) => Foothold.On(stone) with { Foot = k % 2 == 0 ? swingFoot : swingFoot.Other() });
        var state = new StepState(default, new(default, model.PressureHalfSize, 0), dcm, elapsed, elapsed, IsFirstSolve: true);
        var plan = Create(settings, model).Solve(state, [.. ahead]);
        return new(plan.Status, plan.Cost, plan.Steps.ToArray());
    }

    internal static IFootstepPlanner Create(PlannerSettings settings, WalkingModel model) => settings.Kind switch
    {
        PlannerKind.LookaheadMpc => new LookaheadPlanner(settings, model),
        PlannerKind.DcmMpc or PlannerKind.DcmQp => new DcmPlanner(settings, model),
        var kind => throw new ArgumentOutOfRangeException(nameof(settings), kind, "There is no such kind of planner."),
    };

    /// <summary>Digit, with the step width and reach that the paper gives it.</summary>
    internal static WalkingModel PaperModel(double comHeight) => new(comHeight, 0.28, 0.6, 0.1, 0.5, new(0.09, 0.03));
}
