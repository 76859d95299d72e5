using System.Diagnostics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.MuJoCo;

public sealed class LayoutTests
{
    [Fact]
    public async Task TheLoadedVersionsLayoutIsWhatItsHeadersGive()
    {
        // Python's package, a conda environment or an archive, and then the system.
        var folder = Path.GetDirectoryName(TestProcess.MuJoCoFile)!;
        string[] places = [Path.Combine(folder, "include"), Path.Combine(folder, "..", "include"), "/usr/include"];
        var headers = places.First(place => File.Exists(Path.Combine(place, "mujoco", "mujoco.h")));
        var script = Path.Combine(Repository.Root, "scripts", "layout.py");

        using var check = Process.Start(new ProcessStartInfo("python3", [script, "--check", headers])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var faults = await check.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        var output = await check.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);

        Assert.True(output == $"Layout.{MuJoCoLibrary.LoadedVersion}.cs matches {headers}\n", output + faults);
    }
}
