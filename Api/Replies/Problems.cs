using Locomotion.Api.Text;
using Locomotion.Persistence.Runs;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Replies;

/// <summary>The refusals that the routes of runs, sweeps and comparisons share.</summary>
internal static class Problems
{
    public static string NoRunMessage(object id) => $"There is no run {id}. It may have been deleted.";

    public static ProblemHttpResult NoRun(Guid id) => NotFound(NoRunMessage(id));

    public static ProblemHttpResult NotFound(string detail) => TypedResults.Problem(detail, statusCode: StatusCodes.Status404NotFound);

    /// <summary>The run is not in a state to give what was asked.</summary>
    public static ProblemHttpResult Conflict(StoredRun run, string why) => TypedResults.Problem(
        $"Run {run.Id} has the status {Spelling.Name(run.Status)}. {why}", statusCode: StatusCodes.Status409Conflict);
}
