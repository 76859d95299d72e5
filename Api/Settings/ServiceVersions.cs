using System.Reflection;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Api.Settings;

/// <summary>The software in this process.</summary>
internal static class ServiceVersions
{
    public static string Service { get; } = typeof(ServiceVersions).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>Asking loads MuJoCo.</summary>
    public static RunVersions Current => new(Service, MuJoCoLibrary.LoadedVersion);
}
