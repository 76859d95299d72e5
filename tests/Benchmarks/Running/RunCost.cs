using System.Diagnostics;
using Locomotion.Persistence.Trajectories;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Benchmarks.Running;

/// <summary>The default run, recorded as the service records it, against its bare physics.</summary>
internal static class RunCost
{
    private const int Repeats = 9;

    public static IEnumerable<Figure> Measure()
    {
        var settings = Workload.Settings(new());
        var replay = new TorqueReplay(settings);

        // Once untimed, so that the JIT has finished with the recording too.
        Run(settings);
        var ((run, result), physics) = Enumerable.Range(0, Repeats)
            .Select(_ => (Run: Run(settings), Physics: replay.Time()))
            .OrderBy(round => round.Run.Seconds / round.Physics)
            .ToList()[Repeats / 2];
        var ratio = run / physics;
        var (wall, mujoco, controller, planner, _) = result.Timing;
        double[] parts = [mujoco, controller, planner, wall - mujoco - controller - planner];
        var shares = parts.Select(part => $"{part / wall:0.0%}");

        var (runTick, physicsTick) = (1e6 * run / replay.Ticks, 1e6 * physics / replay.Ticks);
        yield return new("Whole run ÷ bare physics", $"{ratio:0.00} ({runTick:0.0} ÷ {physicsTick:0.0} µs a tick)", "1.6", "1.25");
        yield return new("A default run ÷ its simulated time", $"{run / result.SimulatedSeconds:0.000} ({run:0.00} s)", "0.333");
        yield return new("Share of MuJoCo; controller; planner; all else", string.Join("; ", shares));
        yield return new("The referee ÷ a default run", $"{RefereeSeconds(settings) / run:0.0%}", "3%");
        yield return new("Bytes allocated by all warmed-up ticks and plans of a run", Allocations(settings), "0");
    }

    private static (double Seconds, RunResult Result) Run(RunSettings settings)
    {
        RunResult? result = null;
        var seconds = ThreadClock.Seconds(() =>
        {
            using var trajectory = new TrajectoryWriter();
            result = Simulator.Run(settings, Robot.Digit, new Recording(trajectory), CancellationToken.None);
            trajectory.ToArray();
        });
        return (seconds, result!);
    }

    /// <summary>A second referee watches the run, against the clock. The least of a few turns counts.</summary>
    private static double RefereeSeconds(RunSettings settings) => Enumerable.Range(0, 3).Min(_ =>
    {
        var (setup, clock) = (new RunSetup(settings, Robot.Digit), new Stopwatch());
        using var walk = new Walk(setup);
        var referee = new Referee(walk.Plant, setup.TrueStones, settings.Planner.ComHeight);
        while (walk.Verdict is null)
        {
            walk.Tick();
            var call = new StepCall(walk.Gait.Step, walk.Gait.IsLanding, walk.Gait.TimeLeft, IsFinished: false);
            clock.Start();
            referee.Watch(call);
            clock.Stop();
        }

        return clock.Elapsed.TotalSeconds;
    });

    /// <summary>On the stones, when the run-up has warmed everything up.</summary>
    private static string Allocations(RunSettings settings)
    {
        var (total, before) = (0L, 0L);
        foreach (var walk in Workload.Ticks(settings))
        {
            var now = GC.GetAllocatedBytesForCurrentThread();
            total += walk.IsOnStones() ? now - before : 0;
            before = now;
        }

        return $"{total}";
    }

    private sealed class Recording(TrajectoryWriter trajectory) : IRunObserver
    {
        public void OnFrame(Frame frame) => trajectory.Add(frame);

        public void OnStep(StepRecord step)
        {
        }
    }
}
