using System.Diagnostics;
using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Locomotion.Api.Queueing;
using Locomotion.Api.Settings;
using Locomotion.Persistence.Queue;

namespace Locomotion.Api.Workers;

/// <summary>
/// The queue of processes that share PostgreSQL. Every process copies the head of the waiting runs into Hangfire, which hands
/// each to one worker. The runs' table stays the only record, so a crash between storing and queueing loses nothing.
/// </summary>
internal sealed partial class HangfireRunQueue(
    QueueStore queue,
    QueueSignal signal,
    RunWorker worker,
    RunJournal journal,
    LocomotionOptions options,
    ILogger<HangfireRunQueue> logger,
    IHostApplicationLifetime lifetime) : RunQueue(lifetime)
{
    // Hangfire.PostgreSql serves queues in alphabetical order.
    private const string SingleRuns = "runs";
    private const string SweepRuns = "sweeps";

    /// <summary>Runs kept ready in Hangfire: more than all workers start between two rounds.</summary>
    private const int Depth = 64;

    private static readonly TimeSpan RoundInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>A worker that misses its heartbeats for this long is taken for dead.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(8);

    protected override async Task ServeAsync(CancellationToken stopping)
    {
        HangfireLog.SendTo(logger);
        var storage = await ConnectAsync(stopping);
        using var server = options.Role == ServiceRole.Api || options.Workers == 0 ? null : StartWorkers(storage);
        using var stop = stopping.Register(() => server?.SendStop());
        await DispatchAsync(new BackgroundJobClient(storage), stopping);
    }

    /// <summary>Processes that start together may collide while they install Hangfire's tables. The loser tries again.</summary>
    private async Task<JobStorage> ConnectAsync(CancellationToken stopping)
    {
        var settings = new PostgreSqlStorageOptions
        {
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromMilliseconds(500),
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = Silence,
            StartupConnectionMaxRetries = 0,
            AllowDegradedModeWithoutStorage = false,
        };
        var connections = new NpgsqlConnectionFactory(options.Postgres, settings);
        JobStorage? storage = null;
        while (!await TryAsync(() => Task.Run(() => storage = new PostgreSqlStorage(connections, settings))))
        {
            await Task.Delay(RoundInterval, stopping);
        }

        return storage!;
    }

    private BackgroundJobServer StartWorkers(JobStorage storage)
    {
        worker.WarmUp();
        var settings = new BackgroundJobServerOptions
        {
            WorkerCount = options.Workers,
            Queues = [SingleRuns, SweepRuns],
            Activator = new RunJob.Factory(worker),
            StopTimeout = TimeSpan.Zero,
            ShutdownTimeout = TimeSpan.FromSeconds(3),
        };
        return new(settings, storage);
    }

    private async Task DispatchAsync(BackgroundJobClient jobs, CancellationToken stopping)
    {
        var contact = Stopwatch.StartNew();
        while (!stopping.IsCancellationRequested)
        {
            var submitted = signal.Next;

            // While the database was away, no worker could show that it was alive.
            if (!await TryAsync(() => RoundAsync(jobs, recover: contact.Elapsed > Silence)))
            {
                contact.Restart();
            }

            await submitted.WaitAsync(RoundInterval, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Hangfire would deliver a dead worker's job again by itself, but only after all that are waiting.</summary>
    private async Task RoundAsync(BackgroundJobClient jobs, bool recover)
    {
        if (recover)
        {
            journal.Interrupted(await queue.RecoverSilentAsync(Silence));
        }

        await queue.OfferAsync(Depth, (id, first) =>
            jobs.Enqueue<RunJob>(first ? SingleRuns : SweepRuns, job => job.ExecuteAsync(id, JobCancellationToken.Null)));
    }

    private async Task<bool> TryAsync(Func<Task> call)
    {
        try
        {
            await call();
            return true;
        }
        catch (Exception fault)
        {
            LogRoundFailed(fault.GetBaseException().Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Runs cannot be handed out just now: {Cause}")]
    private partial void LogRoundFailed(string cause);
}
