using System.Diagnostics.Metrics;
using Locomotion.Api.Text;
using Locomotion.Persistence;
using Locomotion.Persistence.Runs;

namespace Locomotion.Api.Workers;

/// <summary>The queue's depth, and the number and duration of the runs that this process has ended.</summary>
internal sealed class RunMetrics
{
    public const string MeterName = "Locomotion";

    private readonly Counter<long> ended;
    private readonly Histogram<double> duration;

    public RunMetrics(IMeterFactory meters, RunStore runs)
    {
        var meter = meters.Create(MeterName);
        meter.CreateObservableGauge("locomotion.queue.depth", () => Count(runs, RunStatus.Queued), "{run}", "Runs that are waiting.");
        meter.CreateObservableGauge("locomotion.runs.active", () => Count(runs, RunStatus.Running), "{run}", "Runs that are running.");
        ended = meter.CreateCounter<long>("locomotion.runs.ended", "{run}", "Runs that a worker has ended, by outcome.");
        duration = meter.CreateHistogram<double>(
            "locomotion.run.duration",
            "s",
            "A worker's time for a run, by outcome.",
            advice: new() { HistogramBucketBoundaries = [0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 300, 900] });
    }

    /// <param name="outcome">The run's outcome or, if it has none, its status.</param>
    /// <param name="time">Null if its process did not live to tell.</param>
    public void RecordEnd(Enum outcome, TimeSpan? time)
    {
        var tag = new KeyValuePair<string, object?>("outcome", Spelling.Name(outcome));
        ended.Add(1, tag);
        if (time is { TotalSeconds: var seconds })
        {
            duration.Record(seconds, tag);
        }
    }

    /// <summary>A collector calls this on a thread of its own, and cannot await.</summary>
    private static IEnumerable<Measurement<int>> Count(RunStore runs, RunStatus status)
    {
        try
        {
            return [new(runs.CountAsync(status).GetAwaiter().GetResult())];
        }
        catch (StorageUnavailableException)
        {
            return [];
        }
    }
}
