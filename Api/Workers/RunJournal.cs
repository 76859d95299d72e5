using Locomotion.Api.Text;
using Locomotion.Persistence.Queue;
using Locomotion.Persistence.Runs;

namespace Locomotion.Api.Workers;

/// <summary>Tells the log and the metrics what happens to runs. Every entry carries the run's id as <c>RunId</c>.</summary>
internal sealed partial class RunJournal(ILogger<RunJournal> logger, RunMetrics metrics)
{
    [LoggerMessage(LogLevel.Information, "Run {RunId} started")]
    public partial void Started(Guid runId);

    [LoggerMessage(LogLevel.Information, "Run {RunId} was handed back to the queue")]
    public partial void HandedBack(Guid runId);

    [LoggerMessage(LogLevel.Error, "Run {RunId} met an unexpected fault")]
    public partial void Faulted(Guid runId, Exception fault);

    /// <param name="stored">Whether this attempt ended the run.</param>
    public void Ended(Guid runId, AttemptEnd end, bool stored, TimeSpan time)
    {
        Enum outcome = !stored ? RunStatus.Cancelled : end.Result is { } result ? result.Outcome : RunStatus.Failed;
        var name = Spelling.Name(outcome);
        metrics.RecordEnd(outcome, time);
        LogEnded(outcome is RunStatus.Failed ? LogLevel.Warning : LogLevel.Information, runId, name, time.TotalSeconds, end.Error ?? "");
    }

    public void Interrupted(IEnumerable<InterruptedRun> runs)
    {
        foreach (var run in runs)
        {
            LogInterrupted(run.Id, run.Crashes, run.GivenUp ? "failed" : "queued");
            if (run.GivenUp)
            {
                metrics.RecordEnd(RunStatus.Failed, time: null);
            }
        }
    }

    [LoggerMessage("Run {RunId} ended as {Outcome} after {Seconds:0.00} s. {Error}")]
    private partial void LogEnded(LogLevel level, Guid runId, string outcome, double seconds, string error);

    [LoggerMessage(LogLevel.Warning, "Run {RunId} lost its process (crash {Crashes}) and is now {Status}")]
    private partial void LogInterrupted(Guid runId, int crashes, string status);
}
