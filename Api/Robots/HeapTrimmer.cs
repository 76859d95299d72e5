namespace Locomotion.Api.Robots;

/// <summary>
/// Returns large garbage to the system. Storing, viewing or exporting a robot with meshes leaves tens of megabytes, and
/// the service otherwise allocates too little for .NET to collect them.
/// </summary>
internal sealed class HeapTrimmer : BackgroundService
{
    /// <summary>In bytes. Lower, and the workers are paused more often; higher, and the service holds more.</summary>
    private const long AllowedGrowth = 64 << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        using var stopping = stoppingToken.Register(timer.Dispose);
        var least = HeapSize();
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            least = Math.Min(least, HeapSize());
            if (HeapSize() > least + AllowedGrowth)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                least = HeapSize();
            }
        }
    }

    /// <summary>With the free space that the last collection kept.</summary>
    private static long HeapSize() => Math.Max(GC.GetTotalMemory(false), GC.GetGCMemoryInfo().TotalCommittedBytes);
}
