using System.Text.Json;
using Locomotion.Simulation;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;

namespace Locomotion.Benchmarks.Planning;

/// <summary>
/// Requests for <c>POST /api/v1/plans</c> with IPOPT's answers, so that the tests can check plans without IPOPT. Our
/// planner has no part in choosing or solving them.
/// </summary>
internal static class IpoptCases
{
    private const int Count = 80;

    /// <summary>A JSON array, one case to a line.</summary>
    public static string ToJson() => $"[\n{string.Join(",\n", Enumerable.Range(1, Count).Select(Case))}\n]";

    private static string Case(int seed)
    {
        var problem = Rounded(PlanCase.Random(seed));
        var request = new
        {
            Planner = new { problem.Settings.Kind, problem.Settings.Horizon, problem.ComHeight },
            problem.SwingFoot,
            problem.Elapsed,
            problem.Dcm,
            Stones = problem.Stones.Select(stone => new { stone.X, stone.Y }),
        };
        var expected = Answer(new DcmProgram(problem), seed);
        return JsonSerializer.Serialize(new { request, expected }, SimulationJson.Options);
    }

    private static object Answer(DcmProgram program, int seed)
    {
        if (OptimumCheck.BestOfSeveralStarts(program, seed) is not { } best)
        {
            return new { Status = PlanStatus.Infeasible };
        }

        var first = new
        {
            Position = Rounded(DcmProgram.FirstFoothold(best), digits: 6),
            Duration = Math.Round(program.FirstDuration(best), 6),
        };
        return new { Status = PlanStatus.Solved, Cost = Math.Round(program.Cost(best), 6), Steps = new[] { first } };
    }

    /// <summary>Short numbers keep the file readable. They are rounded before IPOPT sees them.</summary>
    private static PlanCase Rounded(PlanCase problem) => new(
        Math.Round(problem.ComHeight, 3),
        problem.SwingFoot,
        Math.Round(problem.Elapsed, 3),
        Rounded(problem.Dcm, digits: 3),
        [.. problem.Stones.Select(stone => stone with { X = Math.Round(stone.X, 3), Y = Math.Round(stone.Y, 3) })]);

    private static Vec2 Rounded(Vec2 vector, int digits) =>
        new(Math.Round(vector.X, digits), Math.Round(vector.Y, digits));
}
