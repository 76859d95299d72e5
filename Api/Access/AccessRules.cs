using Locomotion.Api.Settings;
using Microsoft.OpenApi;

namespace Locomotion.Api.Access;

/// <summary>Who may use the service: this machine's user by default, and otherwise whoever has the key.</summary>
internal static class AccessRules
{
    public static void AddAccessRules(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<IHttpContextFactory, QueryTokenMover>();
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

    /// <summary>Puts everything that follows, except the health probes, behind the key, if there is one.</summary>
    public static void UseApiKey(this WebApplication app)
    {
        if (app.Services.GetRequiredService<LocomotionOptions>().HasApiKey)
        {
            app.UseMiddleware<ApiKeyCheck>();
        }
    }
}
