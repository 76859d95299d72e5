using Locomotion.Api.Input;
using Locomotion.Api.Queueing;
using Locomotion.Api.Replies;
using Locomotion.Persistence.Queue;
using Locomotion.Persistence.Sweeps;
using Locomotion.Simulation.Robots;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Sweeps;

internal static class SweepEndpoints
{
    private const string Path = "/api/v1/sweeps";

    public static void MapSweeps(this IEndpointRouteBuilder routes)
    {
        var sweeps = routes.MapGroup(Path).WithTags("Sweeps").ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        sweeps.MapPost("", PostAsync).AsSubmission().WithName("postSweep")
            .WithSummary("Queues every combination of some settings, over a range of seeds. Single runs go before these.");
        sweeps.MapGet("", ListAsync).WithParameters(Paging.Limit, Paging.Cursor).WithName("listSweeps")
            .WithSummary("Lists sweeps, newest first.");

        var sweep = sweeps.MapGroup("{id:guid}").ProducesProblem(StatusCodes.Status404NotFound);
        sweep.MapGet("", GetAsync).WithParameters(Waiting.Parameter).WithName("getSweep")
            .WithSummary("Gives a sweep, with each group's success rate and step error so far.");
        sweep.MapPost("cancel", CancelAsync).WithName("cancelSweep")
            .WithSummary("Stops the runs of a sweep. Those that have ended keep their results.");
        sweep.MapDelete("", DeleteAsync).WithName("deleteSweep")
            .WithSummary("Removes a sweep and all its runs.");
    }

    private static async Task<Results<Accepted<Sweep>, ProblemHttpResult>> PostAsync(
        JsonBody<SweepRequest> body,
        HttpRequest request,
        RobotCatalog robots,
        Submissions submissions,
        SweepStore sweeps,
        Waiting waiting)
    {
        if (body is not { Value: { } value, Json: { } json }
            || new SweepExpansion(value, json, robots, body.Errors).Expand() is not { } runs)
        {
            return body.Refusal();
        }

        var submission = await submissions.AddAsync(runs, request);
        if (submission is not Submission.Stored(var id))
        {
            return Submissions.Refusal(submission, request.HttpContext.Response);
        }

        await waiting.UntilAsync(() => sweeps.HasEndedAsync(id), request);
        return await sweeps.FindAsync(id) is { } sweep ? TypedResults.Accepted($"{Path}/{id}", new Sweep(sweep)) : NoSweep(id);
    }

    private static async Task<SweepPage> ListAsync(HttpRequest request, SweepStore sweeps)
    {
        var page = await sweeps.ListAsync(Paging.Cursor.Of(request), Paging.LimitOf(request));
        return new([.. page.Items.Select(sweep => new SweepSummary(sweep))], page.NextCursor());
    }

    private static async Task<Results<Ok<Sweep>, ProblemHttpResult>> GetAsync(
        Guid id, HttpRequest request, SweepStore sweeps, Waiting waiting)
    {
        await waiting.UntilAsync(() => sweeps.HasEndedAsync(id), request);
        return await sweeps.FindAsync(id) is { } sweep ? TypedResults.Ok(new Sweep(sweep)) : NoSweep(id);
    }

    private static async Task<Results<Ok<Sweep>, ProblemHttpResult>> CancelAsync(Guid id, SweepStore sweeps)
    {
        await sweeps.CancelAsync(id);
        return await sweeps.FindAsync(id) is { } sweep ? TypedResults.Ok(new Sweep(sweep)) : NoSweep(id);
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> DeleteAsync(Guid id, SweepStore sweeps) =>
        await sweeps.DeleteAsync(id) ? TypedResults.NoContent() : NoSweep(id);

    private static ProblemHttpResult NoSweep(Guid id) => Problems.NotFound($"There is no sweep {id}. It may have been deleted.");
}
