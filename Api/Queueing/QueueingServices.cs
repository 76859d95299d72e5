using Locomotion.Api.Input;
using Locomotion.Api.Replies;

namespace Locomotion.Api.Queueing;

internal static class QueueingServices
{
    public static void AddQueueing(this IServiceCollection services) =>
        services.AddSingleton<QueueSignal>().AddSingleton<Submissions>();

    /// <summary>What a POST that queues work takes, and the ways in which it is refused.</summary>
    public static RouteHandlerBuilder AsSubmission(this RouteHandlerBuilder route) => route
        .WithParameters(Waiting.Parameter, Submissions.IdempotencyKey)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
        .ProducesProblem(StatusCodes.Status429TooManyRequests);
}
