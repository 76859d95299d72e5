using Locomotion.Api.Settings;
using Locomotion.Simulation.Robots;

namespace Locomotion.Api.Robots;

internal static class RobotEndpoints
{
    public static void AddRobots(this IServiceCollection services) =>
        services.AddSingleton(provider => new RobotCatalog(provider.GetRequiredService<LocomotionOptions>().RobotsDirectory));

    public static void MapRobots(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/api/v1/robots", List).WithTags("Robots").WithName("listRobots")
            .WithSummary("Lists the robots on offer with their shapes, and faulty robot folders with the cause.");

    private static RobotListing[] List(RobotCatalog catalog) =>
        [.. catalog.Robots.Select(robot => RobotListing.Of(robot.Description)), .. catalog.Faults.Select(RobotListing.Of)];
}
