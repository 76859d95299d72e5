using System.Text.Json.Nodes;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Sweeps;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Runs;
using MathNet.Numerics.Statistics;

namespace Locomotion.Api.Sweeps;

/// <summary>One combination of settings, over its seeds. List its runs with the filters sweep and group.</summary>
/// <param name="Settings">The varied values as they ran, by path.</param>
/// <param name="Total">All its runs, ended or not.</param>
/// <param name="Runs">Those that count so far: completed, missed, fell and failed.</param>
/// <param name="SuccessRate">Completed ÷ runs. Null while there are none.</param>
/// <param name="SuccessInterval">
/// Low and high end of Wilson's 95% interval. Seeds that change nothing are one trial.
/// </param>
/// <param name="StepErrorRmsMedian">Over the completed runs, in m. Null while there are none.</param>
internal sealed record SweepGroup(
    JsonObject Settings,
    int Total,
    int Runs,
    int Completed,
    int Missed,
    int Fell,
    int Failed,
    double? SuccessRate,
    Vec2 SuccessInterval,
    double? StepErrorRmsMedian)
{
    /// <summary>The 97.5th percentile of the standard normal distribution.</summary>
    private const double Z = 1.959963984540054;

    /// <summary>In m. This and those below are over the completed runs too, and null if any lacks the figure.</summary>
    public double? SlipMaxMedian { get; init; }

    /// <summary>A mean, since a median would hide the contacts of up to half the runs.</summary>
    public double? StrayContactsMean { get; init; }

    public double? SaturationMedian { get; init; }

    /// <summary>In m/s.</summary>
    public double? SpeedMedian { get; init; }

    /// <summary>In J.</summary>
    public double? EnergyMedian { get; init; }

    public double? CostOfTransportMedian { get; init; }

    public static SweepGroup[] Of(StoredSweep sweep)
    {
        var scores = sweep.Scores.ToLookup(score => score.Group);
        var repeating = sweep.Review?.RepeatingGroups.ToHashSet() ?? [];
        return [.. sweep.Groups.Select((settings, i) => Of(settings, [.. scores[i]], repeating.Contains(i)))];
    }

    /// <summary>Unlike the normal approximation, it keeps a width when all succeed or none does.</summary>
    public static Vec2 WilsonInterval(int successes, int trials)
    {
        if (trials == 0)
        {
            return new(0, 1);
        }

        var centre = (successes + (Z * Z / 2)) / (trials + (Z * Z));
        var halfWidth = Z * Math.Sqrt(((double)successes * (trials - successes) / trials) + (Z * Z / 4)) / (trials + (Z * Z));
        return new(successes == 0 ? 0 : centre - halfWidth, successes == trials ? 1 : centre + halfWidth);
    }

    private static SweepGroup Of(JsonObject settings, RunScore[] scores, bool isOneTrial)
    {
        var completed = Array.FindAll(scores, score => score.Outcome == Outcome.Completed);
        var runs = scores.Count(score => score.Status is RunStatus.Finished or RunStatus.Failed);
        var maxTrials = isOneTrial ? 1 : runs;
        return new(
            settings,
            Total: scores.Length,
            Runs: runs,
            Completed: completed.Length,
            Missed: scores.Count(score => score.Outcome == Outcome.Missed),
            Fell: scores.Count(score => score.Outcome == Outcome.Fell),
            Failed: scores.Count(score => score.Status == RunStatus.Failed),
            SuccessRate: runs == 0 ? null : (double)completed.Length / runs,
            SuccessInterval: WilsonInterval(Math.Min(completed.Length, maxTrials), Math.Min(runs, maxTrials)),
            StepErrorRmsMedian: Figures(score => score.StepErrorRms)?.Median())
        {
            SlipMaxMedian = Figures(score => score.SlipMax)?.Median(),
            StrayContactsMean = Figures(score => score.StrayContacts)?.Average(),
            SaturationMedian = Figures(score => score.Saturation)?.Median(),
            SpeedMedian = Figures(score => score.Speed)?.Median(),
            EnergyMedian = Figures(score => score.Energy)?.Median(),
            CostOfTransportMedian = Figures(score => score.CostOfTransport)?.Median(),
        };

        double[]? Figures(Func<RunScore, double?> read) =>
            completed.Select(read).OfType<double>().ToArray() is [_, ..] all && all.Length == completed.Length
                ? all
                : null;
    }
}
