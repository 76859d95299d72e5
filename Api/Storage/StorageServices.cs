using Locomotion.Api.Settings;
using Locomotion.Persistence;
using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Queue;
using Locomotion.Persistence.Runs;
using Locomotion.Persistence.Sweeps;
using Microsoft.AspNetCore.Diagnostics;

namespace Locomotion.Api.Storage;

/// <summary>Chooses the database, opens it, and answers for it when it is away.</summary>
internal static partial class StorageServices
{
    public static void AddStorage(this IServiceCollection services, LocomotionOptions options)
    {
        services.AddSingleton(_ =>
            options.Postgres is { } server ? Database.Postgres(server) : Database.Sqlite(options.DataDirectory));
        services.AddSingleton(provider => new SubmissionStore(provider.GetRequiredService<Database>(), options.MaxQueuedRuns));
        services.AddSingleton<QueueStore>();
        services.AddSingleton<AttemptStore>();
        services.AddSingleton<RunStore>();
        services.AddSingleton<RecordingStore>();
        services.AddSingleton<SweepStore>();
        services.AddSingleton<RunReader>();
        services.AddExceptionHandler<UnavailableReply>();
    }

    public static async Task OpenStorageAsync(this WebApplication app)
    {
        var database = app.Services.GetRequiredService<Database>();
        await database.OpenAsync();
        LogOpened(app.Logger, database.Location);
    }

    [LoggerMessage(LogLevel.Warning, "{Cause}")]
    public static partial void LogUnavailable(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Information, "Runs are stored in {Location}")]
    private static partial void LogOpened(ILogger logger, string location);

    private sealed class UnavailableReply(ILogger<UnavailableReply> logger) : IExceptionHandler
    {
        public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
        {
            if (exception is not StorageUnavailableException)
            {
                return false;
            }

            LogUnavailable(logger, exception.Message);
            httpContext.Response.Headers.RetryAfter = "5";
            await TypedResults.Problem(
                exception.Message, statusCode: StatusCodes.Status503ServiceUnavailable).ExecuteAsync(httpContext);
            return true;
        }
    }
}
