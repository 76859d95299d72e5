using System.Data.Common;
using Locomotion.Persistence.Schema;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Databases;

/// <summary>
/// The database behind the stores. Every read and write passes through here, and throws
/// <see cref="StorageUnavailableException"/> when the fault lies with the disk or the server.
/// </summary>
public abstract class Database : IDisposable
{
    /// <summary>Where it is, for people to read. Holds no secret.</summary>
    public abstract string Location { get; }

    /// <summary>A statement that changes nothing, and fails unless the database can be written.</summary>
    private protected abstract string WriteProbe { get; }

    /// <summary>One file in a directory, which this process has to itself.</summary>
    public static Database Sqlite(string directory) => new SqliteDatabase(directory);

    /// <summary>A server that any number of processes share.</summary>
    public static Database Postgres(string connectionString) => new PostgresDatabase(connectionString);

    /// <summary>Creates the database, or brings it up to this release.</summary>
    /// <exception cref="StorageException">It is in use, from a newer release, or cannot be opened.</exception>
    public async Task OpenAsync()
    {
        try
        {
            await PrepareAsync();
            await ReadAsync(MigrateAsync);
        }
        catch (Exception fault) when (fault is DbException or IOException or UnauthorizedAccessException)
        {
            throw new StorageException($"The database at {Location} cannot be opened. {fault.Message}", fault);
        }
    }

    public Task CheckWritableAsync() => WriteAsync(db => db.Database.ExecuteSqlRawAsync(WriteProbe));

    public abstract void Dispose();

    internal async Task<T> ReadAsync<T>(Func<StorageContext, Task<T>> read)
    {
        try
        {
            await using var db = CreateContext();
            return await read(db);
        }
        catch (Exception fault) when (DatabaseFault(fault) is { } cause && IsPassing(cause))
        {
            throw new StorageUnavailableException($"The database is unavailable. {cause.Message}", fault);
        }
    }

    /// <summary>Runs one transaction. It is on disk when this returns.</summary>
    internal virtual Task<T> WriteAsync<T>(Func<StorageContext, Task<T>> write) => ReadAsync(async db =>
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var result = await write(db);
        await transaction.CommitAsync();
        return result;
    });

    /// <summary>Gives the space of deleted rows back.</summary>
    internal virtual Task ShrinkAsync() => Task.CompletedTask;

    private protected abstract StorageContext CreateContext();

    private protected virtual Task PrepareAsync() => Task.CompletedTask;

    private protected virtual Task ApplyMigrationsAsync(StorageContext db) => db.Database.MigrateAsync();

    private protected abstract bool IsPassing(DbException fault);

    private static DbException? DatabaseFault(Exception? fault) => fault is null or DbException
        ? (DbException?)fault
        : DatabaseFault(fault.InnerException);

    private async Task<bool> MigrateAsync(StorageContext db)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new StorageException(
                $"The database at {Location} was written by a newer release (migration {unknown}). Upgrade Locomotion to open it.");
        }

        var outdated = applied.Count < known.Count;
        if (outdated)
        {
            await ApplyMigrationsAsync(db);
        }

        return outdated;
    }
}
