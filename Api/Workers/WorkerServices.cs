using Locomotion.Api.Settings;

namespace Locomotion.Api.Workers;

internal static class WorkerServices
{
    public static void AddWorkers(this IServiceCollection services, LocomotionOptions options)
    {
        services.AddSingleton<RunMetrics>();
        services.AddSingleton<RunJournal>();
        services.AddSingleton<StorageRetry>();
        services.AddSingleton(_ => new WorkerSlots(options.Workers));
        services.AddSingleton<RunWorker>();
        if (options.Postgres is null)
        {
            services.AddHostedService<LocalRunQueue>();
        }
        else
        {
            services.AddHostedService<HangfireRunQueue>();
        }
    }
}
