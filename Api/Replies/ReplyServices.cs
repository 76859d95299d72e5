using Locomotion.Simulation;

namespace Locomotion.Api.Replies;

/// <summary>The form that every route's replies share.</summary>
internal static class ReplyServices
{
    public static void AddReplies(this IServiceCollection services)
    {
        services.AddProblemDetails();
        services.ConfigureHttpJsonOptions(json => SimulationJson.Configure(json.SerializerOptions));
        services.AddSingleton<Waiting>();
    }

    /// <summary>Gives every error a problem-details body.</summary>
    public static void UseProblemReplies(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            StatusCodeSelector = fault =>
                (fault as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status500InternalServerError,
        });
        app.UseStatusCodePages();
    }
}
