using System.Diagnostics;
using Locomotion.Api.Live;
using Locomotion.Api.Settings;
using Locomotion.Persistence;
using Locomotion.Persistence.Queue;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Workers;

/// <summary>Takes one run from queued to its end, whichever queue handed it out.</summary>
internal sealed class RunWorker(
    AttemptStore attempts, RobotCatalog robots, IFrameFeed feed, WorkerSlots slots, StorageRetry retry, RunJournal journal)
{
    /// <summary>Opens the error of a run that met a bug of ours. No request should lead to it.</summary>
    public const string UnexpectedFault = "The service met an unexpected fault, which its log describes.";

    /// <summary>Sets how soon a cancel takes effect, and how often progress is stored.</summary>
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromMilliseconds(300);

    /// <summary>Loads the robot and has the JIT compile the way to a first frame, so that the first viewer need not wait for it.</summary>
    public void WarmUp()
    {
        var settings = new RunRequest().Resolve(robots, new())!;
        using var recorder = new RunRecorder(settings.Course.Count);
        try
        {
            Simulator.Run(settings, robots.Find(settings.Robot)!, recorder, new CancellationToken(canceled: true));
        }
        catch (OperationCanceledException)
        {
            // It stops after its first frames.
        }
    }

    /// <summary>Does nothing unless the run is waiting, so it is safe to call twice.</summary>
    /// <exception cref="OperationCanceledException">The service is stopping.</exception>
    public async Task ExecuteAsync(Guid id, CancellationToken stopping)
    {
        if (await retry.UntilDoneAsync(() => attempts.PrepareAsync(id), stopping) is { } attempt)
        {
            await slots.UseAsync(attempt.IsLastChance, () => AttemptAsync(attempt, stopping), stopping);
        }
    }

    private async Task AttemptAsync(RunAttempt attempt, CancellationToken stopping)
    {
        if (!await retry.UntilDoneAsync(() => attempts.StartAsync(attempt, ServiceVersions.Current), stopping))
        {
            return;
        }

        journal.Started(attempt.RunId);
        using var recorder = new RunRecorder(attempt.Settings.Course.Count);
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        using var heartbeat = new PeriodicTimer(HeartbeatInterval);
        await using var publication = feed.Publish(attempt.RunId, recorder.Live);
        var beating = BeatAsync(attempt, recorder, heartbeat, halt);
        try
        {
            await SimulateAndStoreAsync(attempt, recorder, halt.Token, stopping);
        }
        catch (OperationCanceledException)
        {
            await HandBackAsync(attempt, stopping);
            throw;
        }
        finally
        {
            heartbeat.Dispose();
            await beating;
        }
    }

    private async Task SimulateAndStoreAsync(
        RunAttempt attempt, RunRecorder recorder, CancellationToken halt, CancellationToken stopping)
    {
        var clock = Stopwatch.StartNew();
        try
        {
            await StoreAsync(await SimulateAsync(attempt, recorder, halt, stopping), null, recorder.Steps);
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            await StoreAsync(null, null, recorder.Steps);
        }
        catch (SimulationException fault)
        {
            await StoreAsync(null, fault.Message, recorder.Steps);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The steps stay out, since they may be what could not be stored.
            journal.Faulted(attempt.RunId, fault);
            await StoreAsync(null, $"{UnexpectedFault} {fault.Message}", []);
        }

        async Task StoreAsync(RunResult? result, string? error, IReadOnlyList<StepRecord> steps)
        {
            var end = new AttemptEnd(result, error, steps, recorder.Trajectory())
            {
                Events = recorder.Events,
                Warnings = recorder.Warnings,
            };
            var stored = await retry.UntilDoneAsync(() => attempts.EndAsync(attempt, end), stopping);
            journal.Ended(attempt.RunId, end, stored, clock.Elapsed);
        }
    }

    private async Task<RunResult> SimulateAsync(
        RunAttempt attempt, RunRecorder recorder, CancellationToken halt, CancellationToken stopping)
    {
        var settings = attempt.Settings;
        var robot = robots.Find(settings.Robot)
            ?? throw new SimulationException($"The robot {settings.Robot} is no longer on offer: its folder is gone or faulty.");
        var setup = new RunSetup(settings, robot);
        var course = new RunCourse(setup.Stones, setup.Terrain);

        // A thread of its own: the simulation blocks, and the pool's threads serve requests.
        var simulation = MuJoCoThread.RunAsync(() => Simulator.Run(setup, recorder, halt));
        await Task.WhenAll(simulation, retry.UntilDoneAsync(() => attempts.BeginRecordingAsync(attempt, robot, course), stopping));
        return await simulation;
    }

    private async Task BeatAsync(RunAttempt attempt, RunRecorder recorder, PeriodicTimer heartbeat, CancellationTokenSource halt)
    {
        var (storedSteps, storedEvents) = (0, 0);
        while (await heartbeat.WaitForNextTickAsync())
        {
            try
            {
                var steps = recorder.Steps;
                if (!await attempts.BeatAsync(attempt, recorder.Progress, steps.Count > storedSteps ? steps : null))
                {
                    await halt.CancelAsync();
                    return;
                }

                storedSteps = steps.Count;
                if (recorder.Events is var events && events.Count > storedEvents)
                {
                    await attempts.UpdateEventsAsync(attempt, events);
                    storedEvents = events.Count;
                }
            }
            catch (StorageUnavailableException)
            {
                // The simulation needs no database until it ends.
            }
        }
    }

    private async Task HandBackAsync(RunAttempt attempt, CancellationToken stopping)
    {
        if (await retry.UntilDoneAsync(() => attempts.HandBackAsync(attempt), stopping))
        {
            journal.HandedBack(attempt.RunId);
        }
    }
}
