using Locomotion.Simulation.MuJoCo;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Hosting;

/// <summary>The program starts with nothing preloaded, and with the tests' library in only one place.</summary>
public sealed class MuJoCoSearchTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData("MUJOCO_PATH", "lib")]
    [InlineData("CONDA_PREFIX", "lib")]
    [InlineData("PYTHONPATH", "mujoco")]
    [InlineData("XDG_DATA_HOME", "locomotion-mujoco-3.12.0")]
    public async Task TheLibraryIsFoundAndLoaded(string variable, string subfolder)
    {
        var place = Directory.CreateDirectory(Path.Combine(folder.Path, "with a blank")).FullName;
        Directory.CreateSymbolicLink(Path.Combine(place, subfolder), Path.GetDirectoryName(TestProcess.MuJoCoFile)!);

        using var command = Version(variable, place);
        await command.ExitsWith(0);

        Assert.EndsWith($", for MuJoCo {MuJoCoLibrary.LoadedVersion}", command.Output);
        Assert.Empty(command.Error);
    }

    [Fact]
    public async Task TheVersionIsPrintedWithoutALibraryToo()
    {
        using var command = Version("MUJOCO_PATH", folder.Path);
        await command.ExitsWith(0);

        Assert.EndsWith(", without MuJoCo", command.Output);
        Assert.Contains("cannot open shared object file", command.Error);
    }

    public void Dispose() => folder.Dispose();

    private ChildProcess Version(string variable, string value) =>
        new([.. ChildProcess.Locomotion, "--version"], environment: new()
        {
            ["LD_PRELOAD"] = "",
            ["MUJOCO_PATH"] = "",
            ["CONDA_PREFIX"] = "",
            ["XDG_DATA_HOME"] = folder.Path,
            [variable] = value,
        });
}
