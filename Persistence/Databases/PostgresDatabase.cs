using System.Data.Common;
using Locomotion.Persistence.Schema;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Locomotion.Persistence.Databases;

internal sealed class PostgresDatabase : Database
{
    /// <summary>Callers queue for a connection. Npgsql's own limit would let one process take all that a default server has.</summary>
    private const int DefaultPoolSize = 10;

    /// <summary>Any number will do that no other program on the same database uses.</summary>
    private const long MigrationLock = 0x4C6F636F_6D696772;

    private readonly NpgsqlDataSource source;
    private readonly DbContextOptions<PostgresContext> options;

    public PostgresDatabase(string connectionString)
    {
        try
        {
            var settings = new NpgsqlConnectionStringBuilder($"Maximum Pool Size={DefaultPoolSize};{connectionString}");
            Location = $"{settings.Host}:{settings.Port}/{settings.Database}";
            source = NpgsqlDataSource.Create(settings);
        }
        catch (ArgumentException fault)
        {
            throw new StorageException($"The connection string Postgres is not valid. {fault.Message}", fault);
        }

        options = new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(source).Options;
    }

    public override string Location { get; }

    private protected override string WriteProbe => """DELETE FROM "Runs" WHERE false""";

    public override void Dispose() => source.Dispose();

    private protected override StorageContext CreateContext() => new PostgresContext(options);

    /// <summary>
    /// EF Core's own lock ends with each migration's transaction, so processes that start together could both apply the
    /// next one. This lock lasts for them all.
    /// </summary>
    private protected override async Task ApplyMigrationsAsync(StorageContext db)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await creator.CreateAsync();
        }

        await db.Database.OpenConnectionAsync();
        await db.Database.ExecuteSqlAsync($"SELECT pg_advisory_lock({MigrationLock})");
        try
        {
            await db.Database.MigrateAsync();
        }
        finally
        {
            await db.Database.ExecuteSqlAsync($"SELECT pg_advisory_unlock({MigrationLock})");
        }
    }

    private protected override bool IsPassing(DbException fault) =>
        fault.IsTransient || fault.SqlState == PostgresErrorCodes.ReadOnlySqlTransaction;
}
