using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using Locomotion.Api.Settings;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Locomotion.Api.Access;

/// <summary>Authenticates whoever has the key as their bearer token or, if the service has no key, anyone.</summary>
internal sealed class ApiKeyHandler(
    LocomotionOptions settings,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logger,
    UrlEncoder encoder) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    public const string SchemeName = "ApiKey";
    public const string TokenPrefix = "Bearer ";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(Authenticate());

    protected override async Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        var cause = (await HandleAuthenticateOnceAsync()).Failure?.Message
            ?? "This service needs its key, sent as 'Authorization: Bearer <key>'.";
        Response.Headers.WWWAuthenticate = "Bearer";
        await TypedResults.Problem(cause, statusCode: StatusCodes.Status401Unauthorized).ExecuteAsync(Context);
    }

    /// <summary>Comparing hashes hides the key's length too.</summary>
    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key.Trim()));

    private static AuthenticateResult Admit() =>
        AuthenticateResult.Success(new(new ClaimsPrincipal(new ClaimsIdentity(SchemeName)), SchemeName));

    private AuthenticateResult Authenticate()
    {
        if (!settings.HasApiKey)
        {
            return Admit();
        }

        var header = Request.Headers.Authorization.ToString();
        if (!header.StartsWith(TokenPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        var token = header[TokenPrefix.Length..];
        var isRight = CryptographicOperations.FixedTimeEquals(Hash(token), Hash(settings.ApiKey!));
        return isRight ? Admit() : AuthenticateResult.Fail("The key is wrong.");
    }
}
