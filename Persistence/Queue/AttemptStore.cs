using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Schema;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Queue;

/// <summary>
/// What a worker writes. Every write holds only for the run's latest attempt, so a run that is delivered twice is stored once,
/// and each may be repeated.
/// </summary>
public sealed class AttemptStore(Database database)
{
    /// <returns>Null unless the run is waiting.</returns>
    public Task<RunAttempt?> PrepareAsync(Guid id) => database.ReadAsync(async db =>
        await db.Runs.Include(run => run.Document).SingleOrDefaultAsync(run => run.Id == id) is { Status: RowStatus.Queued } row
            ? new RunAttempt(id, row.Number, row.Attempt + 1, row.Crashes, StoredJson.Read<RunSettings>(row.Document.Settings))
            : null);

    /// <returns>False if the run has been started, cancelled or deleted since.</returns>
    public Task<bool> StartAsync(RunAttempt attempt, RunVersions versions) => database.WriteAsync(async db =>
    {
        var started = await db.Runs
            .Where(run => run.Number == attempt.RunNumber && run.Attempt == attempt.Number - 1 && run.Status == RowStatus.Queued)
            .ExecuteUpdateAsync(set => set
                .SetProperty(run => run.Status, RowStatus.Running)
                .SetProperty(run => run.Attempt, attempt.Number)
                .SetProperty(run => run.StartedAt, StorageContext.Now)
                .SetProperty(run => run.HeartbeatAt, run => DateTime.UtcNow)) > 0;
        if (started)
        {
            await db.Documents.Where(document => document.RunNumber == attempt.RunNumber)
                .ExecuteUpdateAsync(set => set.SetProperty(document => document.Versions, StoredJson.Write(versions)));
        }

        return started;
    });

    /// <summary>Stores the robot and the course, so that the run still replays when the robot has changed.</summary>
    public Task<int> BeginRecordingAsync(RunAttempt attempt, Robot robot, RunCourse course) => database.WriteAsync(async db =>
    {
        await db.LockAsync(StorageLock.Robots);
        if (!await Own(db, attempt).AnyAsync(run => run.Status != RowStatus.Queued) || await Recording(db, attempt).AnyAsync())
        {
            return 0;
        }

        if (!await db.Robots.AnyAsync(stored => stored.Fingerprint == robot.Fingerprint))
        {
            var (description, mjcf) = (StoredJson.Pack(robot.Description), StoredJson.Pack(robot.Mjcf));
            db.Add(new RobotRow { Fingerprint = robot.Fingerprint, Description = description, Mjcf = mjcf });
        }

        db.Add(new RecordingRow
        {
            RunNumber = attempt.RunNumber,
            RobotFingerprint = robot.Fingerprint,
            Course = StoredJson.Pack(course),
            Events = StoredJson.Pack<RunEvent[]>([]),
        });
        return await db.SaveChangesAsync();
    });

    /// <summary>Shows that the worker is alive, and how far it is.</summary>
    /// <param name="steps">All steps so far, or null if there is no new one.</param>
    /// <returns>False if the worker should stop: the run has been cancelled, deleted or given to another.</returns>
    public Task<bool> BeatAsync(RunAttempt attempt, double progress, IReadOnlyList<StepRecord>? steps)
    {
        var packed = steps is null ? null : StoredJson.Pack(steps);
        return database.WriteAsync(async db =>
        {
            var running = await db.Runs.Running(attempt.RunNumber, attempt.Number).ExecuteUpdateAsync(set => set
                .SetProperty(run => run.Progress, progress)
                .SetProperty(run => run.HeartbeatAt, run => DateTime.UtcNow)) > 0;
            if (running && packed is not null)
            {
                await Recording(db, attempt).ExecuteUpdateAsync(set => set.SetProperty(recording => recording.Steps, packed));
            }

            return running;
        });
    }

    /// <summary>Stores all events so far, if the run is still this attempt's to simulate.</summary>
    public Task<int> UpdateEventsAsync(RunAttempt attempt, IReadOnlyList<RunEvent> events)
    {
        var packed = StoredJson.Pack(events);
        return database.WriteAsync(async db => await db.Runs.Running(attempt.RunNumber, attempt.Number).AnyAsync()
            ? await Recording(db, attempt).Where(recording => recording.Trajectory == null)
                .ExecuteUpdateAsync(set => set.SetProperty(recording => recording.Events, packed))
            : 0);
    }

    /// <summary>A run that has been cancelled stays so, and keeps what was recorded.</summary>
    /// <returns>Whether this ended the run.</returns>
    public Task<bool> EndAsync(RunAttempt attempt, AttemptEnd end)
    {
        var (steps, events) = (StoredJson.Pack(end.Steps), StoredJson.Pack(end.Events));
        return database.WriteAsync(async db =>
        {
            var closed = (end.Result is not null || end.Error is not null)
                && await CloseAsync(db, attempt.RunNumber, attempt.Number, end.Result, end.Error);
            if (closed || await Own(db, attempt).AnyAsync(run => run.Status == RowStatus.Cancelled))
            {
                await Recording(db, attempt).ExecuteUpdateAsync(set => set
                    .SetProperty(recording => recording.Steps, steps)
                    .SetProperty(recording => recording.Events, events)
                    .SetProperty(recording => recording.Trajectory, end.Trajectory));
                await AddWarningsAsync(db, attempt, end.Warnings);
            }

            return closed;
        });
    }

    /// <summary>Returns the run to its place in the queue, with no crash counted.</summary>
    /// <returns>False if it is no longer this worker's to return.</returns>
    public Task<bool> HandBackAsync(RunAttempt attempt) =>
        database.WriteAsync(db => QueueStore.RequeueAsync(db, attempt.RunNumber, attempt.Number, attempt.Crashes, turn: null));

    /// <summary>Makes a running run finished if there is a result, and failed if not.</summary>
    internal static async Task<bool> CloseAsync(StorageContext db, long number, int attempt, RunResult? result, string? error)
    {
        var closed = await db.Runs.Running(number, attempt).ExecuteUpdateAsync(set =>
        {
            set.SetProperty(run => run.Status, result is null ? RowStatus.Failed : RowStatus.Finished);
            set.SetProperty(run => run.FinishedAt, StorageContext.Now);
            if (result is not null)
            {
                set.SetProperty(run => run.Progress, 1);
                set.SetProperty(run => run.Outcome, result.Outcome);
                set.SetProperty(run => run.StepErrorRms, result.StepErrorRms);
                set.SetProperty(run => run.SlipMax, result.SlipMax);
                set.SetProperty(run => run.StrayContacts, result.StrayContacts);
                set.SetProperty(run => run.Saturation, result.Saturation);
                set.SetProperty(run => run.Speed, result.Speed);
                set.SetProperty(run => run.Energy, result.Energy);
                set.SetProperty(run => run.CostOfTransport, result.CostOfTransport);
            }
        }) > 0;
        if (closed)
        {
            await db.Documents.Where(document => document.RunNumber == number).ExecuteUpdateAsync(set => set
                .SetProperty(document => document.Result, result is null ? null : StoredJson.Write(result))
                .SetProperty(document => document.Error, error));
        }

        return closed;
    }

    private static async Task AddWarningsAsync(StorageContext db, RunAttempt attempt, IReadOnlyList<string> warnings)
    {
        if (warnings.Count > 0)
        {
            var document = db.Documents.Where(each => each.RunNumber == attempt.RunNumber);
            var earlier = StoredJson.Read<string[]>(await document.Select(each => each.Warnings).SingleAsync());
            var all = StoredJson.Write(earlier.Union(warnings));
            await document.ExecuteUpdateAsync(set => set.SetProperty(each => each.Warnings, all));
        }
    }

    private static IQueryable<RunRow> Own(StorageContext db, RunAttempt attempt) =>
        db.Runs.Where(run => run.Number == attempt.RunNumber && run.Attempt == attempt.Number);

    private static IQueryable<RecordingRow> Recording(StorageContext db, RunAttempt attempt) =>
        db.Recordings.Where(recording => recording.RunNumber == attempt.RunNumber);
}
