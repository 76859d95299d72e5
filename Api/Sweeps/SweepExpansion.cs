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
internal sealed class SweepExpansion(SweepRequest request, JsonNode json, RobotCatalog robots, FieldErrors errors)
{
    /// <summary>Each run stores its whole request, so a long list of stones counts once for every run.</summary>
    private const int MaxMegabytes = 32;

    private const int MaxVaried = 32;

    private static readonly string[] SeedPaths = ["course.seed", "noise.seed"];

    private readonly Axis[] axes = [.. request.Vary?.Select(each => new Axis(each.Key, each.Value ?? [])) ?? []];
    private readonly int seedCount = request.Seeds?.Count ?? 1;

    private JsonNode Base => json["base"] ?? new JsonObject();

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

        var groups = Combinations();
        var settings = groups.Select(Resolve).TakeWhile(each => each is not null).OfType<RunSettings>().ToList();
        if (errors.Any)
        {
            return null;
        }

        // Seed by seed, so that every group has a first estimate early.
        var runs = Enumerable.Range(0, seedCount).SelectMany(seed =>
            settings.Select((each, group) => Submissions.Describe(WithSeed(each, seed), robots.Find(each.Robot), group)));
        return new(request.Name, json, groups, [.. runs]);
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
        : request.Seeds is not null && SeedPaths.Contains(axis.Path) ? "The sweep's seeds set this. Leave out one of the two."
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

    private RunSettings? Resolve(JsonObject group)
    {
        // A whole, such as planner, is set before its parts.
        var run = Base.DeepClone();
        foreach (var (path, value) in group.OrderBy(setting => setting.Key.Length))
        {
            if (!SettingPath.TrySet(run, path, value))
            {
                errors.Under("vary").Add(path, "The base has no such place. An element can be varied only if the base lists it.");
                return null;
            }
        }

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

    private RunSettings WithSeed(RunSettings settings, int index)
    {
        var seed = (request.Seeds?.From ?? 1) + index;
        return request.Seeds is null
            ? settings
            : settings with { Course = settings.Course with { Seed = seed }, Noise = settings.Noise with { Seed = seed } };
    }

    private sealed record Axis(string Path, IReadOnlyList<JsonNode?> Values);
}
