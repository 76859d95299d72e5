using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Sweeps;

/// <summary>Many runs as one: every combination of the varied settings, over every seed. At most 10,000 runs.</summary>
/// <example>
/// {"name": "two planners", "base": {"course": {"count": 8, "ground": "flat"}},
///  "vary": {"planner.kind": ["dcm-mpc", "dcm-qp"]}, "seeds": {"from": 1, "count": 5}}
/// </example>
internal sealed record SweepRequest
{
    public const int MaxRuns = 10_000;

    /// <summary>What <see cref="Seeds"/> sets.</summary>
    internal static readonly string[] SeedPaths = ["course.seed", "noise.seed"];

    /// <summary>A name for people to read.</summary>
    [MaxLength(Limits.NameLength)]
    public string? Name { get; init; }

    public RunRequest? Base { get; init; }

    /// <summary>The values to try, by their path in a run request, such as planner.horizon or pushes[0].force.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<JsonNode?>?>? Vary { get; init; }

    public SeedRange? Seeds { get; init; }
}

/// <summary>Each seed sets course.seed and noise.seed. Without seeds, each combination runs once, with those of the base.</summary>
internal sealed record SeedRange
{
    /// <summary>The first seed. Default: 1.</summary>
    [Between(0, Limits.Seed - SweepRequest.MaxRuns)]
    public long? From { get; init; }

    /// <summary>Number of seeds. Default: 1.</summary>
    [Between(1, SweepRequest.MaxRuns)]
    public int? Count { get; init; }
}
