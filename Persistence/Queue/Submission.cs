using System.Text.Json.Nodes;
using Locomotion.Simulation.Runs;

namespace Locomotion.Persistence.Queue;

/// <summary>A run to queue.</summary>
/// <param name="Group">In a sweep, the index of its group.</param>
public sealed record NewRun(RunSettings Settings, IReadOnlyList<string> Warnings, int? Group = null);

/// <summary>A sweep to queue.</summary>
/// <param name="Request">As it was posted.</param>
/// <param name="Groups">The varied settings of each group.</param>
/// <param name="Runs">In the order in which they are to start.</param>
public sealed record NewSweep(
    string? Name, JsonNode Request, IReadOnlyList<JsonObject> Groups, IReadOnlyList<NewRun> Runs)
{
    public SweepReview Review { get; init; } = new([], []);
}

/// <summary>What became of a submission.</summary>
public abstract record Submission
{
    /// <summary>It is stored under this id: just now, or earlier with the same idempotency key.</summary>
    public sealed record Stored(Guid Id) : Submission;

    /// <summary>The idempotency key came earlier with another request, which has this id.</summary>
    public sealed record KeyTaken(Guid Id) : Submission;

    /// <summary>Nothing was stored, because it would not fit beside the runs that are waiting.</summary>
    public sealed record QueueFull(int Waiting, int Wanted, int Capacity) : Submission;
}
