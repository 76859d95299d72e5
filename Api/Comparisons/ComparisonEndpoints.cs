using Locomotion.Api.Input;
using Locomotion.Api.Replies;
using Locomotion.Api.Storage;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Comparisons;

internal static class ComparisonEndpoints
{
    private static readonly RequestParameter<Guid[]> Ids = Parameters.Ids("runs", 2, 20, "Finished runs. The first is the baseline.");

    public static void MapComparisons(this IEndpointRouteBuilder routes) => routes.MapGet("/api/v1/comparisons", CompareAsync)
        .WithParameters(Ids)
        .ProducesProblem(StatusCodes.Status404NotFound)
        .ProducesProblem(StatusCodes.Status409Conflict)
        .ProducesProblem(StatusCodes.Status503ServiceUnavailable)
        .WithTags("Comparisons").WithName("compareRuns")
        .WithSummary("Compares finished runs: scores against the first, the settings that differ, and steps side by side.");

    private static async Task<Results<Ok<Comparison>, ProblemHttpResult>> CompareAsync(
        HttpRequest request, RunReader reader)
    {
        var runs = new List<FinishedRun>();
        foreach (var id in Ids.Of(request)!)
        {
            if (await reader.FindAsync(id) is not { } run)
            {
                return Problems.NoRun(id);
            }

            if (run.Result is null)
            {
                return Problems.Conflict(run, "Only finished runs have a result to compare.");
            }

            runs.Add(new(id, run.Settings, run.Result, (await reader.CourseAsync(run)).Stones, await reader.StepsAsync(run)));
        }

        return TypedResults.Ok(Comparison.Of(runs));
    }
}
