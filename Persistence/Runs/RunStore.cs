using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Schema;
using Locomotion.Simulation.Runs;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Runs;

/// <summary>Finds, lists, cancels and deletes runs.</summary>
public sealed class RunStore(Database database)
{
    public Task<StoredRun?> FindAsync(Guid id) => database.ReadAsync(async db =>
        await db.Runs.Include(run => run.Document).SingleOrDefaultAsync(run => run.Id == id) is { } row
            ? ToRun(row, row.Document)
            : null);

    /// <returns>Null if there is no such run.</returns>
    public Task<RunStatus?> FindStatusAsync(Guid id) => database.ReadAsync(db =>
        db.Runs.Where(run => run.Id == id).Select(run => (RunStatus?)run.Status.ToPublic()).SingleOrDefaultAsync());

    public Task<int> CountAsync(RunStatus status) =>
        database.ReadAsync(db => db.Runs.CountAsync(run => run.Status == status.ToRow()));

    /// <param name="from">The last page's <see cref="Page{T}.Next"/>, or null for the first.</param>
    public Task<Page<StoredRun>> ListAsync(RunFilter filter, long? from, int limit) => database.ReadAsync(async db =>
    {
        var rows = await Matching(NewestFirst(db, filter.Tag, from ?? long.MaxValue), filter)
            .Take(limit + 1)
            .Select(run => new { Run = run, run.Document })
            .ToListAsync();
        return Page.Of(rows, limit, row => row.Run.Number, row => ToRun(row.Run, row.Document));
    });

    /// <summary>A run that has ended stays as it is.</summary>
    public Task CancelAsync(Guid id) => database.WriteAsync(db => db.Runs.Where(run => run.Id == id).CancelAsync());

    /// <returns>Whether there was such a run.</returns>
    public async Task<bool> DeleteAsync(Guid id)
    {
        var count = await database.WriteAsync(db => db.Runs.Where(run => run.Id == id).DeleteAsync(db));
        await database.ShrinkAsync();
        return count > 0;
    }

    /// <summary>With a tag, the order comes from the tags' own key, so that a common tag needs no sorting.</summary>
    private static IQueryable<RunRow> NewestFirst(StorageContext db, string? tag, long before) => tag is null
        ? db.Runs.Where(run => run.Number < before).OrderByDescending(run => run.Number)
        : db.Tags.Where(row => row.Tag == tag && row.RunNumber < before).OrderByDescending(row => row.RunNumber).Select(row => row.Run);

    private static IQueryable<RunRow> Matching(IQueryable<RunRow> runs, RunFilter filter)
    {
        var statuses = filter.Statuses.Select(status => status.ToRow()).ToList();
        runs = statuses is [] ? runs : runs.Where(run => statuses.Contains(run.Status));
        runs = filter.Outcomes is [] ? runs : runs.Where(run => filter.Outcomes.Contains(run.Outcome!.Value));
        runs = filter.Planners is [] ? runs : runs.Where(run => filter.Planners.Contains(run.Planner));
        runs = filter.Sweep is null ? runs : runs.Where(run => run.SweepId == filter.Sweep);
        return filter.Group is null ? runs : runs.Where(run => run.Group == filter.Group);
    }

    private static StoredRun ToRun(RunRow row, DocumentRow document) => new(
        row.Id,
        row.Status.ToPublic(),
        row.Progress,
        row.CreatedAt,
        row.StartedAt,
        row.FinishedAt,
        StoredJson.Read<RunSettings>(document.Settings),
        StoredJson.Read<string[]>(document.Warnings),
        StoredJson.Read<RunVersions>(document.Versions),
        StoredJson.Read<RunResult>(document.Result),
        document.Error,
        row.SweepId,
        row.Group);
}
