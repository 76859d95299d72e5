using System.Text.Json;
using Locomotion.Persistence;
using Locomotion.Simulation;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Sweeps;

/// <summary>Finds what would make a valid sweep's statistics less than they look. Groups count from 1 here.</summary>
internal static class SweepReviewer
{
    private const int MaxNamed = 8;

    public static SweepReview Review(IReadOnlyList<Combination> groups, SeedRange? seeds)
    {
        int[] repeating =
            [.. Enumerable.Range(0, groups.Count).Where(i => seeds?.Count > 1 && IgnoresSeeds(groups[i]))];
        return new([.. Repeats(repeating, groups.Count), .. Overwrites(groups), .. Twins(groups, seeds)], repeating);
    }

    private static bool IgnoresSeeds(Combination group) => Essence(group.WithSeed(1)) == Essence(group.WithSeed(2));

    private static string Essence(RunSettings run) => JsonSerializer.Serialize(run.ToEssence(), SimulationJson.Options);

    private static IEnumerable<string> Repeats(int[] repeating, int groupCount)
    {
        if (repeating.Length > 0)
        {
            var where = repeating.Length == groupCount ? "" : $" in {Groups(repeating)}";
            yield return $"The seeds change nothing{where}, because neither the course nor the noise is random. "
                + "Such runs are identical, so the interval is that of one trial.";
        }
    }

    private static IEnumerable<string> Overwrites(IReadOnlyList<Combination> groups) =>
        from path in groups.SelectMany(each => each.Overwritten).Distinct().Take(MaxNamed)
        let cause = SweepRequest.SeedPaths.Contains(path) ? "the sweep's seeds" : $"vary's own values for {path}"
        select $"A value given for {path} does not run: {cause} overwrite it. The groups' settings say what ran.";

    private static IEnumerable<string> Twins(IReadOnlyList<Combination> groups, SeedRange? seeds) =>
        Enumerable.Range(0, groups.Count)
            .GroupBy(i => Essence(seeds is null ? groups[i].Settings : groups[i].WithSeed(1)))
            .Where(twins => twins.Count() > 1)
            .Take(MaxNamed)
            .Select(twins =>
                $"The same runs are in {Groups([.. twins])}: their values are duplicates, or change nothing.");

    private static string Groups(int[] indices)
    {
        var numbers = indices.Take(MaxNamed).Select(index => $"{index + 1}").ToList();
        if (indices.Length > MaxNamed)
        {
            numbers.Add($"{indices.Length - MaxNamed} more");
        }

        return numbers is [var only] ? $"group {only}" : $"groups {string.Join(", ", numbers[..^1])} and {numbers[^1]}";
    }
}
