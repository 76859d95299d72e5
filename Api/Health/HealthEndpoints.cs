using Locomotion.Persistence.Databases;
using Locomotion.Simulation.MuJoCo;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Locomotion.Api.Health;

/// <summary>Live: the process answers. Ready: it can take a run.</summary>
internal static class HealthEndpoints
{
    public static readonly PathString Prefix = "/health";

    public static void AddHealth(this IServiceCollection services) => services.AddHealthChecks()
        .AddCheck<DatabaseCheck>("database")
        .AddCheck("mujoco", () => HealthCheckResult.Healthy($"MuJoCo {MuJoCoLibrary.LoadedVersion}"));

    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        routes.MapHealthChecks($"{Prefix}/live", new() { Predicate = _ => false, ResponseWriter = WriteAsync });
        routes.MapHealthChecks($"{Prefix}/ready", new() { ResponseWriter = WriteAsync });
    }

    /// <summary>Probes need no key, so the causes go to the log alone.</summary>
    private static Task WriteAsync(HttpContext context, HealthReport report) => context.Response.WriteAsJsonAsync(
        new
        {
            report.Status,
            Checks = report.Entries.ToDictionary(check => check.Key, check => check.Value.Status),
            Mujoco = MuJoCoLibrary.LoadedVersion,
        });

    private sealed class DatabaseCheck(Database database) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            await database.CheckWritableAsync();
            return HealthCheckResult.Healthy();
        }
    }
}
