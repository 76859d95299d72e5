using System.Net;
using Locomotion.Api.Settings;

namespace Locomotion.Api.Access;

/// <summary>The addresses that only this machine can reach.</summary>
internal static class Loopback
{
    public const string HowToOpen =
        "set Locomotion:ApiKey, or set Locomotion:AllowAnonymous=true to let in anyone who can reach it.";

    public static bool Includes(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Why the service must not listen where it is told to; null if it may.</summary>
    public static string? Objection(IConfiguration configuration)
    {
        var urls = (configuration[WebHostDefaults.ServerUrlsKey] ?? "")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Concat(configuration.GetSection("Kestrel:Endpoints").GetChildren()
                .Select(endpoint => endpoint["Url"]).OfType<string>());
        return LocomotionOptions.From(configuration).IsLocalOnly && urls.FirstOrDefault(IsExposed) is { } exposed
            ? $"Other machines could reach {exposed}. To listen there, {HowToOpen}"
            : null;
    }

    private static bool IsExposed(string url) =>
        BindingAddress.Parse(url) is { IsUnixPipe: false, IsNamedPipe: false } address && !Includes(address.Host);
}
