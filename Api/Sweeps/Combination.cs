using System.Text.Json.Nodes;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Sweeps;

/// <summary>One group of a sweep, before its seeds are set.</summary>
/// <param name="Label">The varied values as they will run, by path.</param>
/// <param name="Overwritten">The paths whose values, as they were posted, will not run.</param>
internal sealed record Combination(JsonObject Label, RunSettings Settings, IReadOnlyList<string> Overwritten)
{
    public RunSettings WithSeed(long seed) =>
        Settings with { Course = Settings.Course with { Seed = seed }, Noise = Settings.Noise with { Seed = seed } };
}
