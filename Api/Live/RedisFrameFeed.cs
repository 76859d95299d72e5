using Locomotion.Api.Settings;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using StackExchange.Redis;

namespace Locomotion.Api.Live;

/// <summary>
/// The feed between processes: a Redis list for each running run, which its worker keeps level with its own.
/// Redis needs no persistence, since the worker fills in whatever a restart has lost.
/// </summary>
internal sealed class RedisFrameFeed(string connectionString) : IFrameFeed, IHealthCheck, IDisposable
{
    private const int MaxBlocksAtOnce = 500;

    private static readonly TimeSpan MirrorInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>Clears away the list of a worker that died.</summary>
    private static readonly TimeSpan Expiry = TimeSpan.FromMinutes(1);

    private readonly ConnectionMultiplexer connection = Connect(connectionString);

    private IDatabase Redis => connection.GetDatabase();

    public IAsyncDisposable Publish(Guid run, BlockList blocks)
    {
        var timer = new PeriodicTimer(MirrorInterval);
        return new Publication(timer, MirrorAsync(Key(run), blocks, timer));
    }

    public Task<IReadOnlyList<byte[]>> ReadAsync(Guid run, int first, int count) => UnlessAwayAsync<IReadOnlyList<byte[]>>(
        async () => Array.ConvertAll(await Redis.ListRangeAsync(Key(run), first, first + count - 1), block => (byte[])block!), []);

    /// <summary>Without Redis, runs go on, and viewers get their frames late.</summary>
    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken) =>
        Task.FromResult(connection.IsConnected ? HealthCheckResult.Healthy() : HealthCheckResult.Degraded("Redis cannot be reached."));

    public void Dispose() => connection.Dispose();

    private static RedisKey Key(Guid run) => $"locomotion:frames:{run}";

    private static ConnectionMultiplexer Connect(string connectionString)
    {
        try
        {
            return ConnectionMultiplexer.Connect(connectionString, options =>
            {
                options.AbortOnConnectFail = false;
                options.BacklogPolicy = BacklogPolicy.FailFast;
                options.ReconnectRetryPolicy = new LinearRetry(maxRetryElapsedTimeAllowedMilliseconds: 1000);
                options.AsyncTimeout = 1000;
            });
        }
        catch (ArgumentException fault)
        {
            throw new StartupException($"The connection string Redis is not valid. {fault.Message}", fault);
        }
    }

    private static async Task<T> UnlessAwayAsync<T>(Func<Task<T>> call, T otherwise)
    {
        try
        {
            return await call();
        }
        catch (Exception fault) when (fault is RedisException or RedisTimeoutException or TaskCanceledException)
        {
            return otherwise;
        }
    }

    private async Task MirrorAsync(RedisKey key, BlockList blocks, PeriodicTimer timer)
    {
        while (await timer.WaitForNextTickAsync())
        {
            await UnlessAwayAsync(() => AppendMissingAsync(key, blocks), false);
        }

        await UnlessAwayAsync(() => Redis.KeyDeleteAsync(key, CommandFlags.FireAndForget), false);
    }

    private async Task<bool> AppendMissingAsync(RedisKey key, BlockList blocks)
    {
        var length = await Redis.ListLengthAsync(key);
        var missing = blocks.Read((int)length, MaxBlocksAtOnce);
        if (missing.Count == 0)
        {
            return true;
        }

        // The condition keeps every block at its number, should Redis restart or a second attempt write in between.
        var transaction = Redis.CreateTransaction();
        transaction.AddCondition(Condition.ListLengthEqual(key, length));
        _ = transaction.ListRightPushAsync(key, [.. missing.Select(block => (RedisValue)block)], CommandFlags.FireAndForget);
        _ = transaction.KeyExpireAsync(key, Expiry, CommandFlags.FireAndForget);
        return await transaction.ExecuteAsync();
    }

    private sealed class Publication(PeriodicTimer timer, Task mirroring) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            timer.Dispose();
            await mirroring;
        }
    }
}
