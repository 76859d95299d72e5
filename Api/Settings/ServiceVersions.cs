using System.Reflection;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Api.Settings;

/// <summary>The software in this process.</summary>
internal static class ServiceVersions
{
    public static RunVersions Current { get; } = new(
        typeof(ServiceVersions).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion,
        MuJoCoLibrary.Version);
}
