using Locomotion.Persistence.Schema;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Runs;

/// <summary>Selections and changes of runs that several stores share.</summary>
internal static class RunQueries
{
    public static IQueryable<RunRow> Unended(this IQueryable<RunRow> runs) =>
        runs.Where(run => run.Status == RowStatus.Queued || run.Status == RowStatus.Running);

    /// <summary>The run, for as long as this attempt is simulating it.</summary>
    public static IQueryable<RunRow> Running(this IQueryable<RunRow> runs, long number, int attempt) =>
        runs.Where(run => run.Number == number && run.Attempt == attempt && run.Status == RowStatus.Running);

    /// <summary>A worker learns of this with its next heartbeat.</summary>
    public static Task<int> CancelAsync(this IQueryable<RunRow> runs) => runs.Unended().ExecuteUpdateAsync(set => set
        .SetProperty(run => run.Status, RowStatus.Cancelled)
        .SetProperty(run => run.FinishedAt, StorageContext.Now));

    /// <summary>Deletes runs with all that hangs on them, and the robots that no run uses any more.</summary>
    public static async Task<int> DeleteAsync(this IQueryable<RunRow> runs, StorageContext db)
    {
        await db.LockAsync(StorageLock.Robots);
        var count = await runs.ExecuteDeleteAsync();
        await db.Robots.Where(robot => !db.Recordings.Any(each => each.RobotFingerprint == robot.Fingerprint)).ExecuteDeleteAsync();
        return count;
    }
}
