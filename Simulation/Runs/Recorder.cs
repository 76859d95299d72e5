using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Walking;

namespace Locomotion.Simulation.Runs;

/// <summary>Tells an observer of each step, and of a <see cref="Frame"/> every few ticks.</summary>
internal sealed class Recorder(Walk walk, IRunObserver observer)
{
    private const int TicksPerFrame = 20;

    private Vec3 leftForce, rightForce;
    private int stepsReported;

    /// <summary>Call this at the start and after each tick. True if that made a frame.</summary>
    public bool Observe()
    {
        leftForce += walk.GroundForces.Left / TicksPerFrame;
        rightForce += walk.GroundForces.Right / TicksPerFrame;
        if (stepsReported < walk.Scorecard.StonesReached)
        {
            observer.OnStep(walk.Scorecard.Step(++stepsReported));
        }

        if (walk.Plant.Ticks % TicksPerFrame != 0)
        {
            return false;
        }

        observer.OnFrame(Capture());
        (leftForce, rightForce) = (default, default);
        return true;
    }

    private Frame Capture()
    {
        var (state, gait) = (walk.Plant.State, walk.Gait);
        var plan = new PlannedFoothold[gait.Plan.Length];
        for (var k = 0; k < plan.Length; k++)
        {
            plan[k] = new(gait.Plan[k].Position.At(gait.Ahead[k].Height), gait.Plan[k].Duration);
        }

        return new(
            walk.Plant.Time,
            gait.Step,
            gait.Stage != GaitStage.Stepping ? Support.Both : gait.Stance == Side.Left ? Support.Left : Support.Right,
            gait.Phase,
            state.Data.Qpos.ToArray(),
            walk.Torques.ToArray(),
            state.Com,
            state.ComVelocity,
            gait.Pendulum.Dcm(state, state.Foot(gait.Stance).Position),
            state.Foot(Side.Left).Position,
            state.Foot(Side.Right).Position,
            leftForce,
            rightForce,
            walk.Push,
            plan);
    }
}
