using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Schema;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Queue;

/// <summary>A run whose process died.</summary>
/// <param name="GivenUp">Whether it is now failed, and not queued again.</param>
public sealed record InterruptedRun(Guid Id, int Crashes, bool GivenUp);

/// <summary>The order in which waiting runs start, and the return to it of those whose process died.</summary>
public sealed class QueueStore(Database database)
{
    /// <summary>A run is failed when this many processes have died under it.</summary>
    internal const int MaxCrashes = 3;

    public Task<Guid?> FindNextAsync() => database.ReadAsync(db => InOrder(db).Select(run => (Guid?)run.Id).FirstOrDefaultAsync());

    /// <summary>
    /// Passes runs near the head of the queue to a queue elsewhere, each at least once. Keeping the rest back
    /// lets later sweeps take their turns, and spares that queue the runs of a sweep that is cancelled.
    /// </summary>
    /// <param name="depth">How many runs count as near the head.</param>
    /// <param name="offer">Takes a run, and whether it goes before the runs of sweeps.</param>
    public Task OfferAsync(int depth, Action<Guid, bool> offer) => database.WriteAsync(async db =>
    {
        await db.LockAsync(StorageLock.Offers);
        var due = await InOrder(db).Take(depth).Where(run => !run.Offered).Select(run => new { run.Id, run.Turn }).ToListAsync();
        foreach (var run in due)
        {
            await db.Runs.Where(row => row.Id == run.Id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Offered, true));
            offer(run.Id, run.Turn == 0);
        }

        return due.Count;
    });

    /// <summary>
    /// For a process that has the database to itself, as it starts: every running run was interrupted. Those of sweeps
    /// go to the back, so that a process which is killed again and again does not always find the same runs under it.
    /// </summary>
    public Task<IReadOnlyList<InterruptedRun>> RecoverAllAsync() => database.WriteAsync(async db =>
    {
        var last = await InOrder(db).MaxAsync(run => (long?)run.Turn) ?? 0;
        return await RecoverAsync(db, db.Runs, sweepTurn: last + 1);
    });

    /// <summary>For processes that share the database: runs whose worker has fallen silent go to the front.</summary>
    public Task<IReadOnlyList<InterruptedRun>> RecoverSilentAsync(TimeSpan silence) =>
        database.WriteAsync(db => RecoverAsync(db, db.Runs.Where(run => run.HeartbeatAt < DateTime.UtcNow - silence), sweepTurn: 0));

    /// <summary>Puts a running run back in the queue as if it had never started.</summary>
    internal static async Task<bool> RequeueAsync(StorageContext db, long number, int attempt, int crashes, long? turn)
    {
        var requeued = await db.Runs.Running(number, attempt).ExecuteUpdateAsync(set => set
            .SetProperty(run => run.Status, RowStatus.Queued)
            .SetProperty(run => run.StartedAt, (DateTime?)null)
            .SetProperty(run => run.Progress, 0)
            .SetProperty(run => run.Offered, false)
            .SetProperty(run => run.Crashes, crashes)
            .SetProperty(run => run.Turn, run => turn ?? run.Turn)) > 0;
        if (requeued)
        {
            await db.Recordings.Where(recording => recording.RunNumber == number).ExecuteDeleteAsync();
        }

        return requeued;
    }

    private static IQueryable<RunRow> InOrder(StorageContext db) =>
        db.Runs.Where(run => run.Status == RowStatus.Queued).OrderBy(run => run.Turn).ThenBy(run => run.Number);

    private static async Task<IReadOnlyList<InterruptedRun>> RecoverAsync(StorageContext db, IQueryable<RunRow> runs, long sweepTurn)
    {
        var interrupted = new List<InterruptedRun>();
        foreach (var run in await runs.Where(run => run.Status == RowStatus.Running).OrderBy(run => run.Number).ToListAsync())
        {
            var crashes = run.Crashes + 1;
            var givenUp = crashes >= MaxCrashes;
            var error = $"The service went down {crashes} times during this run.";
            var changed = givenUp
                ? await AttemptStore.CloseAsync(db, run.Number, run.Attempt, null, error)
                : await RequeueAsync(db, run.Number, run.Attempt, crashes, run.SweepId is null ? 0 : sweepTurn);
            if (changed)
            {
                interrupted.Add(new(run.Id, crashes, givenUp));
            }
        }

        return interrupted;
    }
}
