using Locomotion.Simulation.MuJoCo;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.MuJoCo;

public sealed class LoadingTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Fact]
    public void AMissingLibraryIsReportedWithTheMend()
    {
        var message = Refusal();

        Assert.Contains(folder.Path, message);
        Assert.Contains("No such file or directory", message);
        Assert.Contains("-c conda-forge libmujoco=3.12.0", message);
        Assert.Contains("apt-get install libmujoco2.2.2", message);
        Assert.Contains("MUJOCO_PATH", message);
    }

    [Fact]
    public void AnotherVersionIsRefusedByName()
    {
        Build("libmujoco.so.3.1.0", """const char* mj_versionString(void) { return "3.1.0"; }""");

        Assert.Contains("is MuJoCo 3.1.0, which is not supported. MuJoCo 3.12.0 or 2.2.2 is needed.", Refusal());
    }

    [Fact]
    public void TheLoaderSaysWhatALibraryLacks()
    {
        Build("libmujoco.so.3.12.0", "extern int lost; int* find(void) { return &lost; }");

        Assert.Contains("undefined symbol: lost", Refusal());
    }

    [Fact]
    public void ABrokenLibraryIsPassedOverAndNamed()
    {
        var broken = Build("libmujoco.so.3.12.0", "int other;");
        var faults = new List<string>();

        var (_, layout) = MuJoCoLibrary.OpenFirst([broken, TestProcess.MuJoCoFile], faults);

        Assert.Same(MuJoCoLibrary.Layout, layout);
        Assert.StartsWith($"'{broken}' is not MuJoCo.", Assert.Single(faults));
    }

    public void Dispose() => folder.Dispose();

    private string Build(string name, string source)
    {
        var library = Path.Combine(folder.Path, name);
        CCompiler.Run(source, "-shared", "-fPIC", "-o", library);
        return library;
    }

    private string Refusal() =>
        Assert.Throws<SimulationException>(() => MuJoCoLibrary.OpenFirst([LibrarySearch.At(folder.Path)], [])).Message;
}
