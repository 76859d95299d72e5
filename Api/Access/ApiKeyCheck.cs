using System.Security.Cryptography;
using System.Text;
using Locomotion.Api.Settings;

namespace Locomotion.Api.Access;

/// <summary>Lets a request pass only with the key as its bearer token.</summary>
internal sealed class ApiKeyCheck(RequestDelegate next, LocomotionOptions options)
{
    public const string Scheme = "Bearer ";

    private readonly byte[] keyHash = Hash(options.ApiKey!);

    public Task InvokeAsync(HttpContext context)
    {
        var header = context.Request.Headers.Authorization.ToString();
        var token = header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..] : null;
        if (context.Request.Path.StartsWithSegments("/health")
            || (token is not null && CryptographicOperations.FixedTimeEquals(Hash(token), keyHash)))
        {
            return next(context);
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        var cause = token is null ? "This service needs its key, sent as 'Authorization: Bearer <key>'." : "The key is wrong.";
        return TypedResults.Problem(cause, statusCode: StatusCodes.Status401Unauthorized).ExecuteAsync(context);
    }

    /// <summary>Comparing hashes hides the key's length too.</summary>
    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key.Trim()));
}
