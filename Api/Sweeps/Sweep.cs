using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Sweeps;

namespace Locomotion.Api.Sweeps;

/// <summary>A sweep as lists show it.</summary>
internal class SweepSummary(SweepProgress sweep)
{
    public Guid Id => sweep.Id;

    public string? Name => sweep.Name;

    public RunStatus Status => sweep.Status;

    public DateTime CreatedAt => sweep.CreatedAt;

    /// <summary>Number of runs.</summary>
    public int Total => sweep.Total;

    /// <summary>Runs that have finished, failed or been cancelled.</summary>
    public int Done => sweep.Done;

    /// <summary>Runs with the outcome completed.</summary>
    public int Completed => sweep.Completed;
}

/// <summary>Many runs as one, with the statistics of those that have ended. It is finished when all have, in whatever way.</summary>
internal sealed class Sweep(StoredSweep sweep) : SweepSummary(sweep.Progress)
{
    /// <summary>One for each combination of the varied settings; the last of these changes fastest.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<SweepGroup> Groups { get; } = SweepGroup.Of(sweep);

    /// <summary>What makes the figures less than they look. Null if it was stored before sweeps were checked.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<string>? Warnings => sweep.Review is { } review ? [.. review.Warnings, .. OfRuns()] : null;

    /// <summary>The SweepRequest, as it was posted.</summary>
    [JsonPropertyOrder(1)]
    public JsonObject Request => sweep.Request.AsObject();

    private string[] OfRuns() => sweep.WarnedRuns is var (count, example)
        ? [$"{count} of the {Total} runs {(count == 1 ? "has" : "have")} warnings. The first is: {example}"]
        : [];
}

/// <summary>Sweeps, newest first.</summary>
/// <param name="NextCursor">Pass it as <c>cursor</c> for the next page. Null on the last.</param>
internal sealed record SweepPage(IReadOnlyList<SweepSummary> Items, string? NextCursor);
