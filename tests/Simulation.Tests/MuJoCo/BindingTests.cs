using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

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
    public void TheSparseMassMatrixIsTheDenseOne()
    {
        var model = Robot.Digit.Scene.Model;
        using var data = new MjData(model);
        var (dense, sparse) = (new double[model.Nv * model.Nv], new double[model.Nv * model.Nv]);

        data.Kinematics();
        data.ComPos();
        data.Crb();
        data.FullM(dense);
        foreach (var (row, column, address) in model.MassEntries())
        {
            sparse[(row * model.Nv) + column] = sparse[(column * model.Nv) + row] = data.QM[address];
        }

        Assert.Equal(dense, sparse);
        Assert.Equal(model.BodySubtreemass[0], dense[0], 1e-9);
    }

    [Fact]
    public void AMotorIsFoundByItsName()
    {
        using var model = MjModel.Compile("""
            <mujoco>
              <worldbody><body><joint name="hip"/><geom size="0.1"/></body></worldbody>
              <actuator><motor name="weak" joint="hip"/><motor name="strong" joint="hip" gear="7"/></actuator>
            </mujoco>
            """);

        Assert.Equal(1, model.NameToId(MjObject.Actuator, "strong"));
        Assert.Equal("weak", model.IdToName(MjObject.Actuator, 0));
        Assert.Equal(7, model.ActuatorGear[6]);
    }
}
