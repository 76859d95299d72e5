using Locomotion.Simulation.Runs;

namespace Locomotion.Persistence.Queue;

/// <summary>One try at a run. Of the workers that hold the same one, only the first to start it may go on.</summary>
public sealed class RunAttempt
{
    internal RunAttempt(Guid runId, long runNumber, int number, int crashes, RunSettings settings) =>
        (RunId, RunNumber, Number, Crashes, Settings) = (runId, runNumber, number, crashes, settings);

    public Guid RunId { get; }

    public RunSettings Settings { get; }

    /// <summary>Whether one more crash would fail the run. It must then run alone, so that the blame is certain.</summary>
    public bool IsLastChance => Crashes + 1 >= QueueStore.MaxCrashes;

    internal long RunNumber { get; }

    internal int Number { get; }

    internal int Crashes { get; }
}

/// <summary>What an attempt leaves. One that was stopped from outside has neither result nor error.</summary>
/// <param name="Trajectory">From a <see cref="Trajectories.TrajectoryWriter"/>.</param>
public sealed record AttemptEnd(RunResult? Result, string? Error, IReadOnlyList<StepRecord> Steps, byte[] Trajectory)
{
    /// <summary>In order of time.</summary>
    public IReadOnlyList<RunEvent> Events { get; init; } = [];

    /// <summary>They join those that the run was queued with.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
