using System.Text.Json.Nodes;
using Locomotion.Api.Input;
using Locomotion.Api.Queueing;
using Locomotion.Api.Text;
using Locomotion.Persistence.Queue;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using static System.FormattableString;

namespace Locomotion.Api.Sweeps;

/// <summary>Turns a sweep's request into its runs, or into errors by their path in that request.</summary>
/// <param name="json">The request as it was sent.</param>
internal sealed class SweepExpansion(SweepRequest request, JsonNode json, RobotCatalog catalog, FieldErrors errors)
{
    /// <summary>Each run stores its whole request, so a long list of stones counts once for every run.</summary>
    private const int MaxMegabytes = 32;

    private const int MaxVaried = 32;

    private readonly RobotCatalog robots = catalog.Pin();
    private readonly Axis[] axes = [.. request.Vary?.Select(each => new Axis(each.Key, each.Value ?? [])) ?? []];
    private readonly int seedCount = request.Seeds?.Count ?? 1;

    private JsonNode Base => json["base"] ?? new JsonObject();

    private long FirstSeed => request.Seeds?.From ?? 1;

    /// <returns>Null if there is any error.</returns>
    public NewSweep? Expand()
    {
        RequestRules.Check(request, errors);
        CheckAxes();
        CheckSize();
        if (errors.Any)
        {
            return null;
        }

        var groups = Combinations().Select(Resolve).TakeWhile(each => each is not null).OfType<Combination>().ToList();
        if (errors.Any)
        {
            return null;
        }

        // Seed by seed, so that every group has a first estimate early.
        var runs = Enumerable.Range(0, seedCount).SelectMany(seed => groups.Select((group, index) =>
            Submissions.Describe(WithSeed(group, seed), robots.Find(group.Settings.Robot), index)));
        return new(request.Name, json, groups.ConvertAll(group => group.Label), [.. runs])
        {
            Review = SweepReviewer.Review(groups, request.Seeds),
        };
    }

    private void CheckAxes()
    {
        if (axes.Length > MaxVaried)
        {
            errors.Add("vary", $"Must have at most {MaxVaried} settings, not {axes.Length}.");
            return;
        }

        foreach (var axis in axes)
        {
            if (Objection(axis) is { } objection)
            {
                errors.Under("vary").Add(TextFile.Excerpt(axis.Path), objection);
            }
        }
    }

    private string? Objection(Axis axis) =>
        !SettingPath.IsValid(axis.Path) ? "Must be a path in a run request, such as planner.kind or pushes[0].force."
        : axis.Values.Count == 0 ? "Must list at least one value."
        : request.Seeds is not null && SweepRequest.SeedPaths.Contains(axis.Path)
            ? "The sweep's seeds set this. Leave out one of the two."
        : null;

    private void CheckSize()
    {
        var runs = axes.Aggregate((double)seedCount, (product, axis) => product * axis.Values.Count);
        var bytes = runs * (Size(request.Base is null ? null : Base) + axes.Sum(axis => axis.Values.DefaultIfEmpty().Average(Size)));
        if (runs > SweepRequest.MaxRuns && seedCount <= SweepRequest.MaxRuns)
        {
            errors.Add("vary", Invariant($"A sweep may have at most {SweepRequest.MaxRuns} runs. These values and seeds make {runs}."));
        }
        else if (!errors.Any && bytes > MaxMegabytes << 20)
        {
            errors.Add("base", $"The requests of a sweep's runs may have at most {MaxMegabytes} MB in all. Split the sweep.");
        }

        static double Size(JsonNode? value) => value?.ToJsonString().Length ?? 0;
    }

    /// <summary>The last setting changes fastest.</summary>
    private List<JsonObject> Combinations() => axes.Aggregate(
        new List<JsonObject> { new() },
        (groups, axis) => [.. groups.SelectMany(group => axis.Values.Select(value => With(group, axis.Path, value)))]);

    private static JsonObject With(JsonObject group, string path, JsonNode? value)
    {
        var extended = group.DeepClone().AsObject();
        extended[path] = value?.DeepClone();
        return extended;
    }

    private Combination? Resolve(JsonObject group)
    {
        // A whole, such as planner, is set before its parts.
        var (run, overwritten) = (Base.DeepClone(), new List<string>());
        foreach (var (path, value) in group.OrderBy(setting => setting.Key.Length))
        {
            var isInVariedWhole =
                group.Any(whole => whole.Key.Length < path.Length && SettingPath.Overlap(whole.Key, path));
            if (isInVariedWhole && SettingPath.Get(run, path) is { } earlier && !JsonNode.DeepEquals(earlier, value))
            {
                overwritten.Add(path);
            }

            if (!SettingPath.TrySet(run, path, value))
            {
                errors.Under("vary").Add(path, "The base has no such place. An element can be varied only if the base lists it.");
                return null;
            }
        }

        if (Check(run, group) is not { } settings)
        {
            return null;
        }

        overwritten.AddRange(RemoveSeeds(run));
        return new(Label(group, run, overwritten), settings, overwritten);
    }

    /// <summary>A value stays as it was posted unless a part of it was overwritten.</summary>
    private static JsonObject Label(JsonObject group, JsonNode run, List<string> overwritten)
    {
        var label = new JsonObject();
        foreach (var (path, value) in group)
        {
            var isStale = overwritten.Exists(part => SettingPath.Overlap(path, part));
            label[path] = (isStale ? SettingPath.Get(run, path) : value)?.DeepClone();
        }

        return label;
    }

    private RunSettings? Check(JsonNode run, JsonObject group)
    {
        var found = new FieldErrors();
        var settings = StrictJson.Read<RunRequest>(run, found)?.Resolve(robots, found);
        foreach (var (path, messages) in found.ToDictionary())
        {
            var varied = axes.LastOrDefault(axis => SettingPath.Overlap(axis.Path, path))?.Path;
            var where = varied is null || varied == path ? "" : $"{path}: ";
            var when =
                varied is null && group.Count > 0 ? $" This is with {TextFile.Excerpt(group.ToJsonString(Spelling.Plain))}." : "";
            errors.Add(varied is null ? $"base.{path}" : $"vary.{varied}", where + messages[0] + when);
        }

        return settings;
    }

    /// <summary>Takes out the seeds that the sweep's own replace.</summary>
    /// <returns>The paths of those that said something else than the default or the sweep's first.</returns>
    private List<string> RemoveSeeds(JsonNode run)
    {
        var lost = new List<string>();
        foreach (var path in request.Seeds is null ? [] : SweepRequest.SeedPaths)
        {
            if (SettingPath.Get(run, path) is { Parent: JsonObject owner } seed)
            {
                owner.Remove(seed.GetPropertyName());
                var isVaried = axes.Any(axis => SettingPath.Overlap(axis.Path, path));
                if (isVaried || !(JsonNode.DeepEquals(seed, 1) || JsonNode.DeepEquals(seed, FirstSeed)))
                {
                    lost.Add(path);
                }
            }
        }

        return lost;
    }

    private RunSettings WithSeed(Combination group, int index) =>
        request.Seeds is null ? group.Settings : group.WithSeed(FirstSeed + index);

    private sealed record Axis(string Path, IReadOnlyList<JsonNode?> Values);
}
