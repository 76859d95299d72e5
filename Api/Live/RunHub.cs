using System.Diagnostics;
using System.Runtime.CompilerServices;
using Locomotion.Api.Replies;
using Locomotion.Api.Storage;
using Locomotion.Api.Text;
using Locomotion.Persistence.Trajectories;
using Locomotion.Simulation.Runs;
using Microsoft.AspNetCore.SignalR;

namespace Locomotion.Api.Live;

/// <summary>Streams a run's frames. SignalR asks for the next batch only when the viewer has taken the last.</summary>
internal sealed class RunHub(IFrameFeed feed, RunReader reader) : Hub
{
    private const int BlocksPerBatch = 10;
    private const int FramesPerBatch = 50;

    private static readonly TimeSpan FeedInterval = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan StatusInterval = TimeSpan.FromMilliseconds(200);

    /// <summary>Every frame of the run, once and in order: from the feed while it lasts, then as stored.</summary>
    public async IAsyncEnumerable<Frame[]> Watch(string runId, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var id = Guid.TryParse(runId, out var parsed) ? parsed : throw NoRun(runId);
        var sent = 0;
        await foreach (var batch in FollowAsync(id, cancellation))
        {
            sent += batch.Length;
            yield return batch;
        }

        var run = await reader.FindAsync(id) ?? throw NoRun(runId);
        foreach (var batch in (await reader.FramesAsync(run)).Skip(sent).Chunk(FramesPerBatch))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return batch;
        }
    }

    private static HubException NoRun(string? runId) => new(Problems.NoRunMessage(TextFile.Excerpt(runId ?? "")));

    /// <summary>A run that starts again after a crash fills the same blocks with the same frames, so the count stays right.</summary>
    private async IAsyncEnumerable<Frame[]> FollowAsync(Guid id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var next = 0;
        while (!await Waiting.AskAsync(() => reader.HasEndedAsync(id)))
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed < StatusInterval;)
            {
                var blocks = await feed.ReadAsync(id, next, BlocksPerBatch);
                next += blocks.Count;
                if (blocks.Count > 0)
                {
                    yield return [.. blocks.SelectMany(FrameBlock.Decode)];
                }

                await Task.Delay(blocks.Count < BlocksPerBatch ? FeedInterval : TimeSpan.Zero, cancellation);
            }
        }
    }
}
