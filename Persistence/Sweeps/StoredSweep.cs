using System.Text.Json.Nodes;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.Runs;

namespace Locomotion.Persistence.Sweeps;

/// <summary>A sweep and how far it is.</summary>
/// <param name="Total">Its runs, without those that have been deleted.</param>
/// <param name="Done">Its runs that have ended, in whatever way.</param>
/// <param name="Completed">Its runs with the outcome completed.</param>
public sealed record SweepProgress(Guid Id, string? Name, DateTime CreatedAt, RunStatus Status, int Total, int Done, int Completed);

/// <summary>What one run adds to its group's statistics.</summary>
public sealed record RunScore(int Group, RunStatus Status, Outcome? Outcome, double? StepErrorRms)
{
    public double? SlipMax { get; init; }

    public int? StrayContacts { get; init; }

    public double? Saturation { get; init; }

    public double? Speed { get; init; }

    public double? Energy { get; init; }

    public double? CostOfTransport { get; init; }
}

/// <summary>The runs of a sweep that have warnings of their own.</summary>
/// <param name="Example">The first warning of the first of them.</param>
public sealed record WarnedRuns(int Count, string Example);

/// <summary>A sweep with all that its statistics need.</summary>
/// <param name="Request">As it was posted.</param>
/// <param name="Groups">The varied settings of each group.</param>
public sealed record StoredSweep(
    SweepProgress Progress, JsonNode Request, IReadOnlyList<JsonObject> Groups, IReadOnlyList<RunScore> Scores)
{
    /// <summary>Null if it was stored before sweeps were reviewed.</summary>
    public SweepReview? Review { get; init; }

    /// <summary>Null if there are none.</summary>
    public WarnedRuns? WarnedRuns { get; init; }
}
