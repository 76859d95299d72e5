using Locomotion.Api.Access;
using Locomotion.Api.Cli;
using Locomotion.Api.Comparisons;
using Locomotion.Api.Courses;
using Locomotion.Api.Health;
using Locomotion.Api.Hosting;
using Locomotion.Api.Live;
using Locomotion.Api.OpenApi;
using Locomotion.Api.Plans;
using Locomotion.Api.Presets;
using Locomotion.Api.Queueing;
using Locomotion.Api.Replies;
using Locomotion.Api.Robots;
using Locomotion.Api.Runs;
using Locomotion.Api.Storage;
using Locomotion.Api.Sweeps;
using Locomotion.Api.Workers;
using Locomotion.Simulation.MuJoCo;

MuJoCoLibrary.LoadAtStartup(Console.Error);
if (await CommandLine.TryRunAsync(args) is { } exitCode)
{
    return (int)exitCode;
}

try
{
    var builder = ServiceHost.CreateBuilder(args, out var options);
    builder.AddAccessRules();
    builder.AddTelemetry();
    builder.Services.AddReplies();
    builder.Services.AddApiDocument();
    builder.Services.AddRobots();
    builder.Services.AddStorage(options);
    builder.Services.AddQueueing();
    builder.Services.AddWorkers(options);
    builder.Services.AddLiveFrames(options);
    builder.Services.AddHealth();

    await using var app = builder.Build();
    app.UseProblemReplies();
    app.UseOriginCheck();
    app.UseRole(options.Role);
    app.UseBrowserClient();
    app.UseApiDocument();
    app.UseApiKey();

    var guarded = app.MapGroup("").RequireAuthorization();
    guarded.MapRuns();
    guarded.MapSweeps();
    guarded.MapComparisons();
    guarded.MapPreviews();
    guarded.MapPlans();
    guarded.MapPresets();
    guarded.MapRobots();
    guarded.MapLiveFrames();
    app.MapHealth();

    await app.OpenStorageAsync();
    await app.RunAsync();
    return 0;
}
catch (Exception fault) when (ServiceHost.IsRefusal(fault))
{
    await Console.Error.WriteLineAsync(fault.Message);
    return 1;
}
