using System.Diagnostics;
using Locomotion.Simulation.Robots;
using MathNet.Numerics.Statistics;

namespace Locomotion.Simulation.Runs;

/// <summary>Walks a robot over a course. Runs share nothing that changes, so the same settings give the same steps on any thread.</summary>
public static class Simulator
{
    /// <summary>The longest that a run may last, in simulated seconds.</summary>
    public const double MaxSimulatedSeconds = 900;

    /// <summary>Simulates a run to its end, on the calling thread.</summary>
    /// <exception cref="SimulationException">It could not be simulated. A robot that falls is a result, not this.</exception>
    public static RunResult Run(
        RunSettings settings, Robot robot, IRunObserver observer, CancellationToken cancellation) =>
        Run(new RunSetup(settings, robot), observer, cancellation);

    /// <summary>The same, for a course that is laid out already.</summary>
    /// <exception cref="SimulationException">It could not be simulated.</exception>
    public static RunResult Run(RunSetup setup, IRunObserver observer, CancellationToken cancellation)
    {
        var wallClock = Stopwatch.StartNew();
        using var walk = new Walk(setup);
        var recorder = new Recorder(walk, observer);
        try
        {
            var verdict = WalkToEnd(walk, recorder, setup.Settings.Pace, cancellation);
            return Score(walk, verdict, wallClock.Elapsed);
        }
        finally
        {
            recorder.Finish();
        }
    }

    private static Verdict WalkToEnd(Walk walk, Recorder recorder, Pace pace, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        recorder.Observe();
        while (walk.Verdict is null)
        {
            walk.Tick();
            if (recorder.Observe())
            {
                var ahead = TimeSpan.FromSeconds(walk.Plant.Time) - clock.Elapsed;
                if (pace == Pace.Realtime && ahead > TimeSpan.Zero)
                {
                    cancellation.WaitHandle.WaitOne(ahead);
                }

                cancellation.ThrowIfCancellationRequested();
            }

            if (walk.Plant.Time > MaxSimulatedSeconds)
            {
                throw new SimulationException($"The run had not ended after {MaxSimulatedSeconds} simulated seconds, which is the limit.");
            }
        }

        return walk.Verdict;
    }

    private static RunResult Score(Walk walk, Verdict verdict, TimeSpan wallTime)
    {
        var (card, referee) = (walk.Scorecard, walk.Referee);
        double[] errors = [.. card.Steps.Select(step => step.Error).DefaultIfEmpty()];
        var planning = walk.Gait.PlanningTime;
        var timing = new RunTiming(
            wallTime.TotalSeconds,
            walk.Plant.Clock.Elapsed.TotalSeconds,
            (walk.ControlClock.Elapsed - planning).TotalSeconds,
            planning.TotalSeconds,
            walk.Gait.PlanCount);
        return new(
            verdict.Outcome,
            verdict.Reason,
            card.StonesReached,
            card.StoneCount,
            errors.RootMeanSquare(),
            errors.Max(),
            walk.Plant.Time,
            timing)
        {
            SlipMax = card.Steps.Max(step => step.Slip) ?? 0,
            StrayContacts = referee.Incidents.StrayContacts,
            Saturation = referee.Body.Saturation,
            Speed = referee.Effort.Speed,
            Energy = referee.Effort.Energy,
            CostOfTransport = referee.Effort.CostOfTransport,
        };
    }
}
