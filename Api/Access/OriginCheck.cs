using Locomotion.Api.Settings;

namespace Locomotion.Api.Access;

/// <summary>
/// Any page that the user visits can send requests to localhost. Browsers name that page in Origin, unless it has pointed its
/// own domain at this machine (DNS rebinding), and then the domain shows in Host.
/// </summary>
internal sealed class OriginCheck(RequestDelegate next, LocomotionOptions options)
{
    public Task InvokeAsync(HttpContext context)
    {
        context.Response.Headers.XFrameOptions = "DENY";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        return Objection(context.Request) is { } cause
            ? TypedResults.Problem(cause, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context)
            : next(context);
    }

    private static bool IsFromAnotherPage(HttpRequest request)
    {
        // The scheme is not compared, because a proxy may have ended TLS.
        if (request.Headers.Origin.ToString() is { Length: > 0 } origin)
        {
            return !origin.EndsWith($"://{request.Headers.Host}", StringComparison.OrdinalIgnoreCase);
        }

        // Images and scripts are fetched without an Origin. Links from elsewhere are welcome.
        return request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site"
            && request.Headers["Sec-Fetch-Mode"] != "navigate";
    }

    private string? Objection(HttpRequest request)
    {
        if (options.IsLocalOnly && !Loopback.Includes(new HostString(request.Headers.Host.ToString()).Host))
        {
            return $"The Host header must be localhost. To serve other names, {Loopback.HowToOpen}";
        }

        return IsFromAnotherPage(request)
            ? "Pages from another origin may not use this service. Behind a proxy, pass the Host header on unchanged."
            : null;
    }
}
