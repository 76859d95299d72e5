using Locomotion.Api.Settings;
using Locomotion.Api.Workers;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Locomotion.Api.Hosting;

internal static class Telemetry
{
    /// <summary>Sends metrics to an OpenTelemetry collector, if the standard settings name one.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        string[] endpointSettings = ["OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"];
        if (endpointSettings.Any(key => !string.IsNullOrEmpty(builder.Configuration[key])))
        {
            Export(builder.Services);
        }
    }

    private static void Export(IServiceCollection services) => services.AddOpenTelemetry()
        .ConfigureResource(resource => resource
            .AddService("locomotion", serviceVersion: ServiceVersions.Service)
            .AddEnvironmentVariableDetector())
        .WithMetrics(metrics => metrics
            .AddMeter(RunMetrics.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime")
            .AddOtlpExporter());
}
