using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Runs;

namespace Locomotion.Persistence.Schema;

/// <summary>A run's status as it is stored, by name. Callers of the stores get it as a <c>RunStatus</c>.</summary>
internal enum RowStatus
{
    Queued,
    Running,
    Finished,
    Cancelled,
    Failed,
}

/// <summary>
/// What lists filter by, the queue orders by and sweeps sum up. It is kept narrow, since every heartbeat rewrites it.
/// </summary>
internal sealed class RunRow
{
    /// <summary>Rises with each run, and is the position in lists.</summary>
    public long Number { get; set; }

    public Guid Id { get; set; }

    public string? IdempotencyKey { get; set; }

    public Guid? SweepId { get; set; }

    public int? Group { get; set; }

    public PlannerKind Planner { get; set; }

    public RowStatus Status { get; set; }

    public double Progress { get; set; }

    public Outcome? Outcome { get; set; }

    public double? StepErrorRms { get; set; }

    public double? SlipMax { get; set; }

    public int? StrayContacts { get; set; }

    public double? Saturation { get; set; }

    public double? Speed { get; set; }

    public double? Energy { get; set; }

    public double? CostOfTransport { get; set; }

    public DateTime CreatedAt { get; set; }

    public DateTime? StartedAt { get; set; }

    public DateTime? FinishedAt { get; set; }

    /// <summary>Lower turns start first. Single runs have turn 0.</summary>
    public long Turn { get; set; }

    /// <summary>Whether the waiting run has been passed to a queue outside the database.</summary>
    public bool Offered { get; set; }

    /// <summary>Rises with each start. A worker may write only under the number that it started with.</summary>
    public int Attempt { get; set; }

    /// <summary>How many processes have died while simulating it.</summary>
    public int Crashes { get; set; }

    /// <summary>Its worker's last sign of life, by the database's clock.</summary>
    public DateTime? HeartbeatAt { get; set; }

    public DocumentRow Document { get; set; } = null!;

    public List<TagRow> Tags { get; set; } = [];
}

/// <summary>What a list shows of a run. All but the error is JSON.</summary>
internal sealed class DocumentRow
{
    public long RunNumber { get; set; }

    public required string Settings { get; set; }

    public required string Warnings { get; set; }

    public string? Versions { get; set; }

    public string? Result { get; set; }

    public string? Error { get; set; }
}

internal sealed class TagRow
{
    public required string Tag { get; set; }

    public long RunNumber { get; set; }

    public RunRow Run { get; set; } = null!;
}

/// <summary>The bulk of a run that has started. The course, the steps and the events are packed JSON.</summary>
internal sealed class RecordingRow
{
    public long RunNumber { get; set; }

    public RunRow Run { get; set; } = null!;

    public required string RobotFingerprint { get; set; }

    public RobotRow Robot { get; set; } = null!;

    public required byte[] Course { get; set; }

    public byte[]? Steps { get; set; }

    /// <summary>Null for a run of storage version 1, whose events nobody watched.</summary>
    public byte[]? Events { get; set; }

    public byte[]? Trajectory { get; set; }
}

/// <summary>A robot as runs used it, stored once, as packed JSON.</summary>
internal sealed class RobotRow
{
    public required string Fingerprint { get; set; }

    public required byte[] Description { get; set; }

    public required byte[] Mjcf { get; set; }
}

internal sealed class SweepRow
{
    public long Number { get; set; }

    public Guid Id { get; set; }

    public string? IdempotencyKey { get; set; }

    public string? Name { get; set; }

    public DateTime CreatedAt { get; set; }

    public bool Cancelled { get; set; }

    /// <summary>JSON: the request as it was posted.</summary>
    public required string Request { get; set; }

    /// <summary>JSON: the varied settings of each group.</summary>
    public required string Groups { get; set; }

    /// <summary>JSON: a <c>SweepReview</c>. Null for a sweep of storage version 1.</summary>
    public string? Review { get; set; }
}
