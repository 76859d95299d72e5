using Locomotion.Simulation.MuJoCo;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.MuJoCo;

public sealed class BindingTests
{
    private const string BallOnFloor = """
        <mujoco>
          <worldbody>
            <geom type="plane" size="0 0 1"/>
            <body name="ball" pos="0 0 0.2"><freejoint/><geom size="0.1" mass="2"/></body>
          </worldbody>
        </mujoco>
        """;

    [Fact]
    public void ABallComesToRestWithItsWeightOnTheFloor()
    {
        using var model = MjModel.Compile(BallOnFloor);
        using var data = new MjData(model);

        while (data.Time < 2)
        {
            data.Step();
        }

        var wrench = new double[6];
        data.ContactForce(0, wrench);
        Assert.Equal(1, data.Contacts.Length);
        Assert.Equal(1, data.Contacts[0].Normal.Z, 1e-9);
        Assert.Equal(2 * 9.81, wrench[0], 1e-3);
        Assert.Null(data.Warning);
    }

    [Fact]
    public void ACopyOfAModelIsIndependent()
    {
        using var model = MjModel.Compile(BallOnFloor);
        using var copy = model.Copy();

        copy.GeomSize[3] = 0.5;

        Assert.Equal(0.1, model.GeomSize[3]);
        Assert.Equal("ball", copy.IdToName(MjObject.Body, model.NameToId(MjObject.Body, "ball")));
    }

    [Fact]
    public void ADivergedStateRaisesAWarningAndWritesNoLog()
    {
        using var model = MjModel.Compile(BallOnFloor);
        using var data = new MjData(model);

        data.Qvel[0] = double.NaN;
        data.Step();

        Assert.Equal(MjWarning.BadQvel, data.Warning);
        Assert.False(File.Exists("MUJOCO_LOG.TXT"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("<mujoco><worldbody><geom colour='red'/></worldbody></mujoco>")]
    [InlineData("<mujoco><worldbody><body><freejoint/></body></worldbody></mujoco>")]
    public void ABadModelIsAnExceptionAndNotTheEndOfTheProcess(string mjcf) =>
        Assert.NotEmpty(Assert.Throws<SimulationException>(() => MjModel.Compile(mjcf)).Message);

    [Fact]
    public void AMissingLibraryIsReportedWithTheMend()
    {
        using var folder = new TemporaryFolder();

        var error = Assert.Throws<SimulationException>(() => MuJoCoLibrary.Open(folder.Path));

        Assert.Contains(folder.Path, error.Message);
        Assert.Contains("apt-get install libmujoco2.2.2", error.Message);
        Assert.Contains("MUJOCO_PATH", error.Message);
    }

    [Fact]
    public void AnotherVersionIsRefusedByName()
    {
        using var folder = new TemporaryFolder();
        var library = Path.Combine(folder.Path, "libmujoco.so");
        CCompiler.Run("""const char* mj_versionString(void) { return "3.1.0"; }""", "-shared", "-fPIC", "-o", library);

        var error = Assert.Throws<SimulationException>(() => MuJoCoLibrary.Open(library));

        Assert.Contains("is MuJoCo 3.1.0, but MuJoCo 2.2.2 is needed", error.Message);
    }
}
