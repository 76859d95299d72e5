using System.Diagnostics;
using Locomotion.Api.Input;
using Locomotion.Persistence.Queue;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.OpenApi;

namespace Locomotion.Api.Queueing;

/// <summary>Puts runs and sweeps in the queue, and words its refusals.</summary>
internal sealed class Submissions(SubmissionStore store, QueueSignal signal)
{
    private const string RetryAfterSeconds = "30";

    public static RequestParameter<string> IdempotencyKey { get; } = Parameters.Text(
        "Idempotency-Key",
        255,
        "The same request with the same key gives the first one's id, and queues nothing.",
        ParameterLocation.Header);

    public static NewRun Describe(RunSettings settings, Robot? robot, int? group = null) =>
        new(settings, robot is null ? [] : new RunSetup(settings, robot).FindWarnings(), group);

    public static ProblemHttpResult Refusal(Submission submission, HttpResponse response)
    {
        switch (submission)
        {
            case Submission.KeyTaken(var id):
                return TypedResults.Problem(
                    $"This Idempotency-Key was used for another request, which has the id {id}. Use a new key.",
                    statusCode: StatusCodes.Status422UnprocessableEntity);
            case Submission.QueueFull(var waiting, var wanted, var capacity):
                response.Headers.RetryAfter = RetryAfterSeconds;
                return TypedResults.Problem(
                    $"The queue holds at most {capacity} runs. {waiting} are waiting, so there is no room for {wanted} more.",
                    statusCode: StatusCodes.Status429TooManyRequests);
            default:
                throw new UnreachableException();
        }
    }

    public Task<Submission> AddAsync(NewRun run, HttpRequest request) =>
        AnnounceAsync(store.AddAsync(run, IdempotencyKey.Of(request)));

    public Task<Submission> AddAsync(NewSweep sweep, HttpRequest request) =>
        AnnounceAsync(store.AddAsync(sweep, IdempotencyKey.Of(request)));

    private async Task<Submission> AnnounceAsync(Task<Submission> storing)
    {
        var submission = await storing;
        signal.Raise();
        return submission;
    }
}
