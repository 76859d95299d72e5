using Locomotion.Api.Queueing;
using Locomotion.Api.Settings;
using Locomotion.Persistence.Queue;

namespace Locomotion.Api.Workers;

/// <summary>The queue of a process that has the database to itself: each worker takes the next waiting run.</summary>
internal sealed class LocalRunQueue(
    QueueStore queue,
    QueueSignal signal,
    RunWorker worker,
    StorageRetry retry,
    RunJournal journal,
    LocomotionOptions options,
    IHostApplicationLifetime lifetime) : RunQueue(lifetime)
{
    protected override async Task ServeAsync(CancellationToken stopping)
    {
        journal.Interrupted(await retry.UntilDoneAsync(queue.RecoverAllAsync, stopping));
        worker.WarmUp();
        await Task.WhenAll(Enumerable.Range(0, options.Workers).Select(_ => Task.Run(() => WorkAsync(stopping), stopping)));
    }

    private async Task WorkAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var submitted = signal.Next;
            await (await retry.UntilDoneAsync(queue.FindNextAsync, stopping) is { } id
                ? ExecuteAsync(id, stopping)
                : submitted.WaitAsync(stopping));
        }
    }

    private async Task ExecuteAsync(Guid id, CancellationToken stopping)
    {
        try
        {
            await worker.ExecuteAsync(id, stopping);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The worker lives on; the pause keeps a fault that repeats from flooding the log.
            journal.Faulted(id, fault);
            await Task.Delay(TimeSpan.FromSeconds(5), stopping);
        }
    }
}
