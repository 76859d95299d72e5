namespace Locomotion.Api.Queueing;

/// <summary>Tells this process's queue that runs have been stored, so that it need not wait for its next look.</summary>
internal sealed class QueueSignal
{
    private TaskCompletionSource next = Create();

    /// <summary>Completes at the next <see cref="Raise"/>. Take it before looking at the queue, or a run may slip in between.</summary>
    public Task Next => Volatile.Read(ref next).Task;

    public void Raise() => Interlocked.Exchange(ref next, Create()).SetResult();

    private static TaskCompletionSource Create() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
