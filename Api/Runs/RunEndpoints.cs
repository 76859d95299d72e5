using Locomotion.Api.Input;
using Locomotion.Api.Queueing;
using Locomotion.Api.Replies;
using Locomotion.Api.Storage;
using Locomotion.Persistence.Queue;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.OpenApi;

namespace Locomotion.Api.Runs;

internal static class RunEndpoints
{
    private const string Path = "/api/v1/runs";

    private static readonly RequestParameter<RunStatus[]> Status = Parameters.Choices<RunStatus>("status", "Any of these statuses.");
    private static readonly RequestParameter<Outcome[]> Outcome = Parameters.Choices<Outcome>("outcome", "Any of these outcomes.");
    private static readonly RequestParameter<PlannerKind[]> Planner =
        Parameters.Choices<PlannerKind>("planner", "Any of these planners.");
    private static readonly RequestParameter<string> Tag =
        Parameters.Text("tag", Limits.NameLength, "With this tag.", ParameterLocation.Query);
    private static readonly RequestParameter<Guid?> Sweep = Parameters.Id("sweep", "Of the sweep with this id.");
    private static readonly RequestParameter<int?> Group =
        Parameters.Integer("group", 0, int.MaxValue, "Of the sweep's group with this index.");

    public static void MapRuns(this IEndpointRouteBuilder routes)
    {
        var runs = routes.MapGroup(Path).WithTags("Runs").ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        runs.MapPost("", PostAsync).AsSubmission().WithName("postRun")
            .WithSummary("Queues a run. Every field is optional, and a 202 means that it is stored.");
        runs.MapGet("", ListAsync).WithParameters(Status, Outcome, Planner, Tag, Sweep, Group, Paging.Limit, Paging.Cursor)
            .WithName("listRuns").WithSummary("Lists runs, newest first.");

        var run = runs.MapGroup("{id:guid}").ProducesProblem(StatusCodes.Status404NotFound);
        run.MapGet("", GetAsync).WithParameters(Waiting.Parameter).WithName("getRun")
            .WithSummary("Gives a run, with its result once it has finished.");
        run.MapPost("cancel", CancelAsync).WithName("cancelRun")
            .WithSummary("Stops a run, keeping what it has recorded. One that has ended stays as it is.");
        run.MapDelete("", DeleteAsync).WithName("deleteRun")
            .WithSummary("Removes a run, stopping it if need be.");
        run.MapRecordings();
    }

    private static async Task<Results<Accepted<Run>, ProblemHttpResult>> PostAsync(
        JsonBody<RunRequest> body, HttpRequest request, RobotCatalog robots, Submissions submissions, RunReader reader, Waiting waiting)
    {
        if (body.Value?.Resolve(robots, body.Errors) is not { } settings)
        {
            return body.Refusal();
        }

        var submission = await submissions.AddAsync(Submissions.Describe(settings, robots.Find(settings.Robot)), request);
        if (submission is not Submission.Stored(var id))
        {
            return Submissions.Refusal(submission, request.HttpContext.Response);
        }

        await waiting.UntilAsync(() => reader.HasEndedAsync(id), request);
        return await Run.FindAsync(id, reader) is { } run
            ? TypedResults.Accepted($"{Path}/{id}", run)
            : Problems.NoRun(id);
    }

    private static async Task<RunPage> ListAsync(HttpRequest request, RunStore runs)
    {
        var filter = new RunFilter(
            Status.Of(request) ?? [],
            Outcome.Of(request) ?? [],
            Planner.Of(request) ?? [],
            Tag.Of(request),
            Sweep.Of(request),
            Group.Of(request));
        var page = await runs.ListAsync(filter, Paging.Cursor.Of(request), Paging.LimitOf(request));
        return new([.. page.Items.Select(run => new RunSummary(run))], page.NextCursor());
    }

    private static async Task<Results<Ok<Run>, ProblemHttpResult>> GetAsync(
        Guid id, HttpRequest request, RunReader reader, Waiting waiting)
    {
        await waiting.UntilAsync(() => reader.HasEndedAsync(id), request);
        return await Run.FindAsync(id, reader) is { } run ? TypedResults.Ok(run) : Problems.NoRun(id);
    }

    private static async Task<Results<Ok<Run>, ProblemHttpResult>> CancelAsync(Guid id, RunStore runs, RunReader reader)
    {
        await runs.CancelAsync(id);
        return await Run.FindAsync(id, reader) is { } run ? TypedResults.Ok(run) : Problems.NoRun(id);
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> DeleteAsync(Guid id, RunStore runs) =>
        await runs.DeleteAsync(id) ? TypedResults.NoContent() : Problems.NoRun(id);
}
