using System.Text.Json.Nodes;
using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Schema;
using Locomotion.Simulation.Runs;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Sweeps;

/// <summary>Finds, lists, cancels and deletes sweeps. A sweep's state is never stored: it follows from its runs.</summary>
public sealed class SweepStore(Database database)
{
    /// <summary>Deleting this many runs at a time keeps workers from waiting long, and needs little free space.</summary>
    private const int DeleteBatchSize = 100;

    public Task<StoredSweep?> FindAsync(Guid id) => database.ReadAsync(async db =>
    {
        if (await db.Sweeps.SingleOrDefaultAsync(sweep => sweep.Id == id) is not { } row)
        {
            return null;
        }

        var scores = await Runs(db, id)
            .Select(run => new RunScore(run.Group!.Value, run.Status.ToPublic(), run.Outcome, run.StepErrorRms)
            {
                SlipMax = run.SlipMax,
                StrayContacts = run.StrayContacts,
                Saturation = run.Saturation,
                Speed = run.Speed,
                Energy = run.Energy,
                CostOfTransport = run.CostOfTransport,
            })
            .ToListAsync();
        var head = new Head(row.Number, row.Id, row.Name, row.CreatedAt, row.Cancelled);
        var progress = ToProgress(head, [.. scores.Select(score => new Tally(id, score.Status, score.Outcome, 1))]);
        var (request, groups) = (StoredJson.Read<JsonNode>(row.Request), StoredJson.Read<JsonObject[]>(row.Groups));
        return new StoredSweep(progress, request, groups, scores)
        {
            Review = StoredJson.Read<SweepReview>(row.Review),
            WarnedRuns = await FindWarnedAsync(Runs(db, id)),
        };
    });

    /// <summary>Also true if there is no such sweep.</summary>
    public Task<bool> HasEndedAsync(Guid id) => database.ReadAsync(async db => !await Runs(db, id).Unended().AnyAsync());

    /// <param name="from">The last page's <see cref="Page{T}.Next"/>, or null for the first.</param>
    public Task<Page<SweepProgress>> ListAsync(long? from, int limit) => database.ReadAsync(async db =>
    {
        var before = from ?? long.MaxValue;
        var heads = await db.Sweeps
            .Where(sweep => sweep.Number < before)
            .OrderByDescending(sweep => sweep.Number)
            .Take(limit + 1)
            .Select(sweep => new Head(sweep.Number, sweep.Id, sweep.Name, sweep.CreatedAt, sweep.Cancelled))
            .ToListAsync();
        var ids = heads.ConvertAll(head => head.Id);
        var tallies = await db.Runs
            .Where(run => ids.Contains(run.SweepId!.Value))
            .GroupBy(run => new { run.SweepId, run.Status, run.Outcome })
            .Select(runs =>
                new Tally(runs.Key.SweepId!.Value, runs.Key.Status.ToPublic(), runs.Key.Outcome, runs.Count()))
            .ToListAsync();
        return Page.Of(heads, limit, head => head.Number, head => ToProgress(head, tallies.FindAll(tally => tally.Sweep == head.Id)));
    });

    /// <summary>Runs that have ended keep their results, and a sweep that has ended stays as it is.</summary>
    public Task CancelAsync(Guid id) => database.WriteAsync(async db => await Runs(db, id).CancelAsync() == 0
        ? 0
        : await db.Sweeps.Where(sweep => sweep.Id == id).ExecuteUpdateAsync(set => set.SetProperty(sweep => sweep.Cancelled, true)));

    /// <returns>Whether there was such a sweep.</returns>
    public async Task<bool> DeleteAsync(Guid id)
    {
        await CancelAsync(id);
        while (await database.WriteAsync(db => Runs(db, id).OrderBy(run => run.Number).Take(DeleteBatchSize).DeleteAsync(db)) > 0)
        {
            await database.ShrinkAsync();
        }

        return await database.WriteAsync(db => db.Sweeps.Where(sweep => sweep.Id == id).ExecuteDeleteAsync()) > 0;
    }

    private static IQueryable<RunRow> Runs(StorageContext db, Guid sweep) => db.Runs.Where(run => run.SweepId == sweep);

    private static async Task<WarnedRuns?> FindWarnedAsync(IQueryable<RunRow> runs)
    {
        var warnings = runs.OrderBy(run => run.Number).Select(run => run.Document.Warnings).Where(json => json != "[]");
        return await warnings.FirstOrDefaultAsync() is { } first
            ? new(await warnings.CountAsync(), StoredJson.Read<string[]>(first)[0])
            : null;
    }

    private static SweepProgress ToProgress(Head head, List<Tally> tallies)
    {
        var total = Count(_ => true);
        var done = Count(tally => tally.Status.HasEnded());
        var status = head.Cancelled ? RunStatus.Cancelled
            : done == total ? RunStatus.Finished
            : Count(tally => tally.Status == RunStatus.Queued) == total ? RunStatus.Queued
            : RunStatus.Running;
        return new(head.Id, head.Name, head.CreatedAt, status, total, done, Count(tally => tally.Outcome == Outcome.Completed));

        int Count(Func<Tally, bool> condition) => tallies.Where(condition).Sum(tally => tally.Count);
    }

    private sealed record Head(long Number, Guid Id, string? Name, DateTime CreatedAt, bool Cancelled);

    private sealed record Tally(Guid Sweep, RunStatus Status, Outcome? Outcome, int Count);
}
