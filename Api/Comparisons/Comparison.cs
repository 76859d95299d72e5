using System.Text.Json.Nodes;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Comparisons;

/// <summary>Finished runs side by side. The first is the baseline, and every list keeps their order.</summary>
/// <param name="Differences">The settings that are not the same in all. Names and tags are not settings.</param>
/// <param name="Steps">One row for each stone that any of the runs stepped on.</param>
/// <param name="Warnings">What makes the figures less comparable than they look.</param>
internal sealed record Comparison(
    IReadOnlyList<ComparedRun> Runs,
    IReadOnlyList<Difference> Differences,
    IReadOnlyList<ComparedStep> Steps,
    IReadOnlyList<string> Warnings)
{
    public static Comparison Of(IReadOnlyList<FinishedRun> runs)
    {
        var compared = runs.Select(run => ComparedRun.Of(run, runs[0])).ToArray();
        var steps = Enumerable.Range(0, runs.Max(run => run.Steps.Count))
            .Select(i => new ComparedStep(i + 1, [.. runs.Select(run => run.Steps.ElementAtOrDefault(i))]));
        return new(compared, SettingDifferences.Of(runs.Select(run => run.Settings)), [.. steps], [.. compared.SelectMany(Caveats)]);
    }

    private static IEnumerable<string> Caveats(ComparedRun run)
    {
        if (!run.SameCourse)
        {
            yield return $"Run {run.Id} has other stones than the baseline, so its steps match the baseline's by number only.";
        }

        var (reached, count) = (run.Result.StonesReached, run.Result.StoneCount);
        if (reached < count)
        {
            yield return $"Run {run.Id} reached {reached} of {count} stones, and its errors cover only those.";
        }

        if (run.Result.SlipMax is null)
        {
            yield return $"Run {run.Id} was scored before slip was measured, so a foot may have slid off unseen.";
        }
    }
}

/// <summary>What a comparison needs of a run.</summary>
internal sealed record FinishedRun(
    Guid Id, RunSettings Settings, RunResult Result, IReadOnlyList<Stone> Stones, IReadOnlyList<StepRecord> Steps);

/// <summary>A run's score, beside the baseline's.</summary>
/// <param name="SameCourse">Whether its stones are the baseline's.</param>
internal sealed record ComparedRun(Guid Id, string? Name, RunResult Result, Deltas Deltas, bool SameCourse)
{
    public static ComparedRun Of(FinishedRun run, FinishedRun baseline) =>
        new(run.Id, run.Settings.Name, run.Result, Deltas.Of(run.Result, baseline.Result), run.Stones.SequenceEqual(baseline.Stones));
}

/// <summary>This run's figures minus the baseline's.</summary>
/// <param name="StepErrorRms">In m. Null if either run reached no stone.</param>
/// <param name="StepErrorMax">In m. Null if either run reached no stone.</param>
internal sealed record Deltas(
    int StonesReached, double? StepErrorRms, double? StepErrorMax, double SimulatedSeconds, double WallSeconds)
{
    /// <summary>In m. This and those below are null if either run lacks the figure.</summary>
    public double? SlipMax { get; init; }

    public int? StrayContacts { get; init; }

    public double? Saturation { get; init; }

    /// <summary>In m/s.</summary>
    public double? Speed { get; init; }

    /// <summary>In J.</summary>
    public double? Energy { get; init; }

    public double? CostOfTransport { get; init; }

    public static Deltas Of(RunResult run, RunResult baseline)
    {
        var stepped = run.StonesReached > 0 && baseline.StonesReached > 0;
        return new(
            run.StonesReached - baseline.StonesReached,
            stepped ? run.StepErrorRms - baseline.StepErrorRms : null,
            stepped ? run.StepErrorMax - baseline.StepErrorMax : null,
            run.SimulatedSeconds - baseline.SimulatedSeconds,
            run.Timing.WallSeconds - baseline.Timing.WallSeconds)
        {
            SlipMax = stepped ? run.SlipMax - baseline.SlipMax : null,
            StrayContacts = run.StrayContacts - baseline.StrayContacts,
            Saturation = run.Saturation - baseline.Saturation,
            Speed = run.Speed - baseline.Speed,
            Energy = run.Energy - baseline.Energy,
            CostOfTransport = run.CostOfTransport - baseline.CostOfTransport,
        };
    }
}

/// <summary>A setting that differs.</summary>
/// <param name="Path">Its place in a run request, such as planner.horizon.</param>
/// <param name="Values">One for each run; null where a run does not have it.</param>
internal sealed record Difference(string Path, IReadOnlyList<JsonNode?> Values);

/// <summary>The steps onto one stone.</summary>
/// <param name="Index">The stone's number, from 1.</param>
/// <param name="Runs">One for each run; null where a run did not get so far.</param>
internal sealed record ComparedStep(int Index, IReadOnlyList<StepRecord?> Runs);
