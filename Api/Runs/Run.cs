using System.Text.Json.Serialization;
using Locomotion.Api.Settings;
using Locomotion.Api.Storage;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Runs;

/// <summary>A run as lists show it.</summary>
internal class RunSummary(StoredRun run)
{
    public Guid Id => run.Id;

    public RunStatus Status => run.Status;

    /// <summary>From 0 to 1.</summary>
    public double Progress => run.Progress;

    public DateTime CreatedAt => run.CreatedAt;

    public DateTime? StartedAt => run.StartedAt;

    /// <summary>When it finished, failed or was cancelled.</summary>
    public DateTime? FinishedAt => run.FinishedAt;

    /// <summary>Null unless the status is finished.</summary>
    public RunResult? Result => run.Result;

    /// <summary>Why the service could not simulate it. Null unless the status is failed.</summary>
    public string? Error => run.Error;

    /// <summary>Hard stones, settings that do not act as given, and pushes that the run's end cut short.</summary>
    public IReadOnlyList<string> Warnings => run.Warnings;

    public Guid? SweepId => run.SweepId;

    /// <summary>Its index in its sweep's groups.</summary>
    public int? Group => run.Group;

    public RunSettings Request => run.Settings;

    /// <summary>Of the process that simulated it; until it starts, of the one that answers.</summary>
    public RunVersions Versions => run.Versions ?? ServiceVersions.Current;
}

/// <summary>One simulation: what was asked, how far it is, and what came of it.</summary>
internal sealed class Run(StoredRun run, RunCourse course) : RunSummary(run)
{
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Stone> Stones => course.Stones;

    /// <summary>Null only if the run never started and its robot is no longer on offer.</summary>
    [JsonPropertyOrder(1)]
    public Terrain? Terrain => course.Terrain;

    public static async Task<Run?> FindAsync(Guid id, RunReader reader) =>
        await reader.FindAsync(id) is { } run ? new Run(run, await reader.CourseAsync(run)) : null;
}

/// <summary>Runs, newest first.</summary>
/// <param name="NextCursor">Pass it as <c>cursor</c> for the next page. Null on the last.</param>
internal sealed record RunPage(IReadOnlyList<RunSummary> Items, string? NextCursor);

/// <summary>A run's states over time.</summary>
internal sealed record Trajectory(Guid RunId, IEnumerable<Frame> Frames);
