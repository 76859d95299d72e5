using Locomotion.Api.Input;
using Locomotion.Api.Replies;
using Locomotion.Api.Settings;
using Locomotion.Api.Text;
using Locomotion.Simulation.Robots;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Robots;

internal static class RobotEndpoints
{
    private const string Path = "/api/v1/robots";

    private static readonly RequestParameter<bool?> Shapes =
        Parameters.Flag("shapes", "Whether to give bodies and meshes. Default: true.");

    public static void AddRobots(this IServiceCollection services) => services
        .AddSingleton(provider => new RobotCatalog(provider.GetRequiredService<LocomotionOptions>().RobotsDirectory))
        .AddHostedService<HeapTrimmer>();

    public static void MapRobots(this IEndpointRouteBuilder routes)
    {
        var robots = routes.MapGroup(Path).WithTags("Robots");
        robots.MapGet("", List).WithParameters(Shapes).WithName("listRobots")
            .WithSummary("Lists the robots on offer with their shapes, and faulty robot folders with the cause.")
            .WithDescription("Giving shapes loads every robot, which can take seconds each. shapes=false loads none.");
        robots.MapGet("{name}", Get).WithParameters(Shapes).WithName("getRobot")
            .ProducesProblem(StatusCodes.Status404NotFound).ProducesProblem(StatusCodes.Status409Conflict)
            .WithSummary("Gives one robot, with its complete robot.json, what was assumed, and warnings.");
    }

    private static RobotListing[] List(HttpRequest request, RobotCatalog catalog)
    {
        var listings = WantsShapes(request)
            ? catalog.LoadAll().Select(RobotListing.WithShapes)
            : catalog.List().Select(RobotListing.WithoutShapes);
        return [.. listings.OrderBy(listing => listing.Error is not null)];
    }

    private static Results<Ok<RobotDetails>, ProblemHttpResult> Get(
        string name, HttpRequest request, RobotCatalog catalog) => catalog.Load(name) switch
        {
            null => Problems.NotFound($"There is no robot '{TextFile.Excerpt(name)}'. {Path}?shapes=false lists them."),
            { Robot: { } robot } => TypedResults.Ok(RobotDetails.Of(robot, WantsShapes(request))),
            var faulty => TypedResults.Problem(
                $"The robot '{name}' cannot run. {faulty.Error}", statusCode: StatusCodes.Status409Conflict),
        };

    private static bool WantsShapes(HttpRequest request) => Shapes.Of(request) ?? true;
}
