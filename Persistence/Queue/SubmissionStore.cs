using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Schema;
using Locomotion.Simulation.Runs;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Queue;

/// <summary>Adds runs and sweeps to the queue, each whole or not at all.</summary>
/// <param name="capacity">How many runs may wait.</param>
public sealed class SubmissionStore(Database database, int capacity)
{
    /// <summary>The rows of a sweep that are held in memory at once.</summary>
    private const int BatchSize = 200;

    public Task<Submission> AddAsync(NewRun run, string? idempotencyKey) => database.WriteAsync(async db =>
    {
        await db.LockAsync(StorageLock.Submissions);
        var row = ToRow(run, StorageContext.Now, sweep: null, turn: 0);
        row.IdempotencyKey = idempotencyKey;
        var earlier = idempotencyKey is null ? null : await db.Runs
            .Where(each => each.IdempotencyKey == idempotencyKey)
            .Select(each => new Earlier(each.Id, each.Document.Settings))
            .SingleOrDefaultAsync();

        // An older release stored fewer settings. Written again, they get the defaults that they ran with.
        earlier = earlier is null ? null : earlier with { Request = StoredJson.Rewrite<RunSettings>(earlier.Request) };
        if ((earlier?.Answer(row.Document.Settings) ?? await RefuseIfFullAsync(db, 1)) is { } answer)
        {
            return answer;
        }

        await InsertAsync(db, [row]);
        return new Submission.Stored(row.Id);
    });

    public Task<Submission> AddAsync(NewSweep sweep, string? idempotencyKey) => database.WriteAsync(async db =>
    {
        await db.LockAsync(StorageLock.Submissions);
        var row = new SweepRow
        {
            Id = Guid.NewGuid(),
            IdempotencyKey = idempotencyKey,
            Name = sweep.Name,
            CreatedAt = StorageContext.Now,
            Request = StoredJson.Write(sweep.Request),
            Groups = StoredJson.Write(sweep.Groups),
            Review = StoredJson.Write(sweep.Review),
        };
        var earlier = idempotencyKey is null ? null : await db.Sweeps
            .Where(each => each.IdempotencyKey == idempotencyKey)
            .Select(each => new Earlier(each.Id, each.Request))
            .SingleOrDefaultAsync();
        if ((earlier?.Answer(row.Request) ?? await RefuseIfFullAsync(db, sweep.Runs.Count)) is { } answer)
        {
            return answer;
        }

        // Starting at the turn that other sweeps have reached makes them all alternate, run by run.
        var firstTurn =
            await db.Runs.Where(run => run.Status == RowStatus.Queued && run.Turn > 0).MinAsync(run => (long?)run.Turn) ?? 1;
        await InsertAsync(db, [row]);
        await InsertAsync(db, sweep.Runs.Select((run, i) => ToRow(run, row.CreatedAt, row.Id, firstTurn + i)));
        return new Submission.Stored(row.Id);
    });

    private static async Task InsertAsync(StorageContext db, IEnumerable<object> rows)
    {
        db.ChangeTracker.AutoDetectChangesEnabled = false;
        foreach (var batch in rows.Chunk(BatchSize))
        {
            db.AddRange(batch);
            await db.SaveChangesAsync();
            db.ChangeTracker.Clear();
        }
    }

    private static RunRow ToRow(NewRun run, DateTime createdAt, Guid? sweep, long turn) => new()
    {
        Id = Guid.NewGuid(),
        SweepId = sweep,
        Group = run.Group,
        Planner = run.Settings.Planner.Kind,
        Status = RowStatus.Queued,
        CreatedAt = createdAt,
        Turn = turn,
        Document = new() { Settings = StoredJson.Write(run.Settings), Warnings = StoredJson.Write(run.Warnings) },
        Tags = [.. run.Settings.Tags.Select(tag => new TagRow { Tag = tag })],
    };

    private async Task<Submission?> RefuseIfFullAsync(StorageContext db, int wanted)
    {
        var waiting = await db.Runs.CountAsync(run => run.Status == RowStatus.Queued);
        return waiting + wanted > capacity ? new Submission.QueueFull(waiting, wanted, capacity) : null;
    }

    private sealed record Earlier(Guid Id, string Request)
    {
        public Submission Answer(string request) => request == Request ? new Submission.Stored(Id) : new Submission.KeyTaken(Id);
    }
}
