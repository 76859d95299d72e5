using System.Text.Json;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Walking;

namespace Locomotion.Simulation.Runs;

/// <summary>Tells an observer of each step and event, and of a <see cref="Frame"/> every few ticks.</summary>
internal sealed class Recorder(Walk walk, IRunObserver observer)
{
    /// <summary>Each kind has a cap of its own, so that a common one crowds out no other.</summary>
    public const int MaxEventsOfAKind = 200;

    private const int TicksPerFrame = 20;

    private readonly int[] eventCounts = new int[Enum.GetValues<EventKind>().Length];
    private Vec3 leftForce, rightForce, push;
    private int stepsReported;

    /// <summary>Call this at the start and after each tick. True if that made a frame.</summary>
    public bool Observe()
    {
        leftForce += walk.Plant.GroundForce(Side.Left) / TicksPerFrame;
        rightForce += walk.Plant.GroundForce(Side.Right) / TicksPerFrame;
        push += walk.Push;
        ReportSteps(walk.Referee.Feet.StonesLeft);
        ReportEvents(walk.Referee.Incidents.Ended);
        if (walk.Plant.Ticks % TicksPerFrame != 0)
        {
            return false;
        }

        observer.OnFrame(Capture());
        (leftForce, rightForce, push) = (default, default, default);
        return true;
    }

    /// <summary>Tells of all that was still under way, however the run has ended.</summary>
    public void Finish()
    {
        ReportSteps(walk.Scorecard.StonesReached);
        ReportEvents(walk.Referee.Incidents.Open);
        foreach (var warning in FindWarnings())
        {
            observer.OnWarning(warning);
        }
    }

    private IEnumerable<string> FindWarnings()
    {
        var capped =
            from kind in Enum.GetValues<EventKind>()
            let count = eventCounts[(int)kind]
            where count > MaxEventsOfAKind
            let name = JsonSerializer.Serialize(kind, SimulationJson.Options)
            select $"There were {count} events of the kind {name}, and only the first {MaxEventsOfAKind} are listed.";
        return walk.Verdict is null ? capped : walk.Pushes.FindUnfinished().Concat(capped);
    }

    private void ReportSteps(int count)
    {
        while (stepsReported < count)
        {
            observer.OnStep(walk.Scorecard.Step(++stepsReported));
        }
    }

    private void ReportEvents(ReadOnlySpan<Incident> incidents)
    {
        foreach (ref readonly var incident in incidents)
        {
            if (++eventCounts[(int)Narrator.KindOf(incident.Kind)] <= MaxEventsOfAKind)
            {
                observer.OnEvent(walk.Narrator.ToEvent(incident));
            }
        }
    }

    private Frame Capture()
    {
        var (state, gait) = (walk.Plant.State, walk.Gait);
        var plan = new PlannedFoothold[gait.Plan.Length];
        for (var k = 0; k < plan.Length; k++)
        {
            plan[k] = new(gait.Plan[k].Position.At(gait.Ahead[k].Height), gait.Plan[k].Duration);
        }

        var torques = new double[walk.Torques.Length];
        for (var m = 0; m < torques.Length; m++)
        {
            torques[m] = walk.Plant.Deliver(m, walk.Torques[m]);
        }

        return new(
            walk.Plant.Time,
            gait.Step,
            gait.Stage != GaitStage.Stepping ? Support.Both : gait.Stance == Side.Left ? Support.Left : Support.Right,
            gait.Phase,
            state.Data.Qpos.ToArray(),
            torques,
            state.Com,
            state.ComVelocity,
            gait.Pendulum.Dcm(state, state.Foot(gait.Stance).Position),
            state.Foot(Side.Left).Position,
            state.Foot(Side.Right).Position,
            leftForce,
            rightForce,
            push / TicksPerFrame,
            plan);
    }
}
