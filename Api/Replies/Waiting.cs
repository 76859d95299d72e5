using System.Diagnostics;
using Locomotion.Api.Input;
using Locomotion.Persistence;

namespace Locomotion.Api.Replies;

/// <summary>Holds a reply until work has ended. It asks the database, since the work may be in another process.</summary>
internal sealed class Waiting(IHostApplicationLifetime lifetime)
{
    public static RequestParameter<TimeSpan?> Parameter { get; } =
        Parameters.Seconds("wait", 120, "Holds the reply until it has ended, for at most this many seconds.");

    /// <summary>Waits for as long as the request's <c>wait</c> asks.</summary>
    public Task UntilAsync(Func<Task<bool>> ended, HttpRequest request) =>
        UntilAsync(ended, Parameter.Of(request) ?? TimeSpan.Zero, request.HttpContext.RequestAborted);

    /// <summary>Also returns when the time is up, the caller has gone or the service is stopping.</summary>
    public async Task UntilAsync(Func<Task<bool>> ended, TimeSpan patience, CancellationToken aborted)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(aborted, lifetime.ApplicationStopping);
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < patience && !stop.IsCancellationRequested && !await AskAsync(ended))
        {
            // Asking ever more seldom adds 2% to a wait, and many long waits cost little.
            var pause = TimeSpan.FromMilliseconds(Math.Clamp(clock.ElapsedMilliseconds / 25, 20, 500));
            await Task.Delay(pause, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>A wait outlasts a restart of the database.</summary>
    public static async Task<bool> AskAsync(Func<Task<bool>> ended)
    {
        try
        {
            return await ended();
        }
        catch (StorageUnavailableException)
        {
            return false;
        }
    }
}
