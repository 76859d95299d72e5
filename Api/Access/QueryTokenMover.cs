using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace Locomotion.Api.Access;

/// <summary>
/// A browser's WebSocket cannot send headers, so SignalR puts the key in the URL, as <c>access_token</c>. This moves it to the
/// Authorization header. Middleware would come too late: by then the host has logged the URL.
/// </summary>
internal sealed class QueryTokenMover(IServiceProvider services) : IHttpContextFactory
{
    private const string Parameter = "access_token";

    private readonly DefaultHttpContextFactory factory = new(services);

    public HttpContext Create(IFeatureCollection featureCollection)
    {
        var request = featureCollection.GetRequiredFeature<IHttpRequestFeature>();
        if (QueryHelpers.ParseNullableQuery(request.QueryString) is { } query && query.Remove(Parameter, out var token))
        {
            request.QueryString = QueryString.Create(query).ToString();
            request.RawTarget = request.RawTarget.Split('?')[0] + request.QueryString;
            if (request.Path.StartsWith("/hubs/", StringComparison.OrdinalIgnoreCase))
            {
                request.Headers.Authorization = ApiKeyHandler.TokenPrefix + token;
            }
        }

        return factory.Create(featureCollection);
    }

    public void Dispose(HttpContext httpContext) => factory.Dispose(httpContext);
}
