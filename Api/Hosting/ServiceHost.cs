using Locomotion.Api.Access;
using Locomotion.Api.Health;
using Locomotion.Api.Settings;
using Locomotion.Persistence;
using Locomotion.Simulation;
using Locomotion.Simulation.MuJoCo;
using Microsoft.Extensions.Configuration.Memory;

namespace Locomotion.Api.Hosting;

/// <summary>The process that serves: its address, its settings, its role and how it stops.</summary>
internal static class ServiceHost
{
    private const string DefaultAddress = "http://localhost:5080";

    /// <summary>A worker serves only its probes, and any number of them may share a machine.</summary>
    private const string AnyFreePort = "http://127.0.0.1:0";

    public static WebApplicationBuilder CreateBuilder(string[] args, out LocomotionOptions options)
    {
        // The client and appsettings.json lie beside the binary, wherever the service is started from.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            Args = args,
            ContentRootPath = AppContext.BaseDirectory,
        });
        options = LocomotionOptions.From(builder.Configuration);
        var address = options.Role == ServiceRole.Worker ? AnyFreePort : DefaultAddress;
        var defaults = new MemoryConfigurationSource { InitialData = [new(WebHostDefaults.ServerUrlsKey, address)] };
        builder.Configuration.Sources.Insert(0, defaults);
        if (Loopback.Objection(builder.Configuration) is { } objection)
        {
            throw new StartupException(objection);
        }

        MuJoCoLibrary.Load();
        builder.Services.AddSingleton(options);

        // Workers hand their runs back while the last requests end, and a request that drags on is dropped.
        builder.Services.Configure<HostOptions>(host =>
        {
            host.ServicesStopConcurrently = true;
            host.ShutdownTimeout = TimeSpan.FromSeconds(4);
        });
        return builder;
    }

    /// <summary>Whether a fault at start-up lies with the set-up, so that its message says all that the user needs.</summary>
    public static bool IsRefusal(Exception fault) =>
        fault is StartupException or StorageException or SimulationException or IOException;

    /// <summary>Keeps a worker process to its probes.</summary>
    public static void UseRole(this WebApplication app, ServiceRole role) => app.Use((context, next) =>
        role != ServiceRole.Worker || context.Request.Path.StartsWithSegments(HealthEndpoints.Prefix)
            ? next(context)
            : TypedResults.Problem("This process is a worker, and serves only /health.", statusCode: StatusCodes.Status404NotFound)
                .ExecuteAsync(context));
}
