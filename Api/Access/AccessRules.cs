using Locomotion.Api.Settings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.OpenApi;

namespace Locomotion.Api.Access;

/// <summary>Who may use the service: this machine's user by default, and otherwise whoever has the key.</summary>
internal static class AccessRules
{
    public static void AddAccessRules(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<IHttpContextFactory, QueryTokenMover>();
        builder.Services.AddApiKey();
        if (LocomotionOptions.From(builder.Configuration).HasApiKey)
        {
            builder.Services.ConfigureSwaggerGen(swagger =>
            {
                swagger.AddSecurityDefinition("apiKey", new OpenApiSecurityScheme
                {
                    Type = SecuritySchemeType.Http,
                    Scheme = "bearer",
                    Description = "The service's setting Locomotion:ApiKey.",
                });
                swagger.AddSecurityRequirement(document => new() { [new("apiKey", document)] = [] });
            });
        }
    }

    /// <summary>Keeps other web pages out of everything that follows.</summary>
    public static void UseOriginCheck(this WebApplication app) => app.UseMiddleware<OriginCheck>();

    /// <summary>
    /// Asks for the key from here on. What is served before this, the viewer and Swagger, needs none.
    /// </summary>
    public static void UseApiKey(this WebApplication app) => app.UseAuthentication().UseAuthorization();

    private static void AddApiKey(this IServiceCollection services)
    {
        // AddAuthentication would bring data protection too, which writes a key ring into the user's home.
        services.AddWebEncoders();
        services.AddAuthenticationCore(schemes => schemes.AddScheme<ApiKeyHandler>(ApiKeyHandler.SchemeName, null));
        services.AddAuthorizationBuilder().AddFallbackPolicy("unmarked", policy => policy.RequireAssertion(MayPass));
    }

    /// <summary>
    /// For unknown paths, and any route that forgot to require the key. Only the probes' paths are open, so that a
    /// mistyped one gets its 404.
    /// </summary>
    private static bool MayPass(AuthorizationHandlerContext context) =>
        context.User.Identity is { IsAuthenticated: true }
        || (context.Resource is HttpContext http && http.Request.Path.StartsWithSegments("/health"));
}
