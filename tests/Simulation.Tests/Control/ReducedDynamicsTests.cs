using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Locomotion.Simulation.Tests.Robots;

namespace Locomotion.Simulation.Tests.Control;

/// <summary>In the middle of a step, for random values of the variables.</summary>
public sealed class ReducedDynamicsTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheStanceFootStaysPutAndTheLoopsStayClosed(bool onBothFeet)
    {
        using var sample = new Sample(Robot.Digit, onBothFeet);
        var (foot, tree) = (sample.State.Foot(Side.Left), sample.State.Tree);

        Assert.All(Enumerable.Range(0, 6), i => Assert.Equal(0, sample.Acceleration(foot.Body, foot.Position, i), 1e-9));
        Assert.All(sample.Drivetrain.Loops, loop => Assert.All(Enumerable.Range(3, 3), i =>
        {
            var pin = tree.Locate(loop.First, loop.FirstAnchor);
            Assert.Equal(sample.Acceleration(loop.First, pin, i), sample.Acceleration(loop.Second, pin, i), 1e-6);
        }));
    }

    /// <summary>Newton's law for the whole robot: the ground's force less the weight accelerates the bodies' masses.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheGroundForceAcceleratesTheMass(bool onBothFeet)
    {
        using var sample = new Sample(Robot.Digit, onBothFeet);
        var data = sample.State.Data;
        for (var i = 3; i < 6; i++)
        {
            var needed = Enumerable.Range(1, data.Model.Nbody - 1).Sum(body =>
                data.Model.BodyMass[body] * (sample.Acceleration(body, Vec3.Read(data.Xipos, body), i) - data.Model.Gravity[i - 3]));

            var onRight = onBothFeet ? sample.Wrench(Side.Right, Spatial.Unit(i)) : 0;
            Assert.Equal(needed, sample.Wrench(Side.Left, Spatial.Unit(i)) + onRight, 1e-8);
        }
    }

    /// <summary>Without loops and springs, nothing is left out, and MuJoCo's inverse dynamics must give the same torques.</summary>
    [Fact]
    public void TorquesAreThoseOfInverseDynamics()
    {
        using var sample = new Sample(ExampleRobots.Wren, onBothFeet: false);
        var (data, motors, foot) = (sample.State.Data, sample.Drivetrain.Motors, sample.State.Foot(Side.Left));
        var (model, @base) = (data.Model, sample.State.Base);
        var bias = sample.State.Tree.Bias(@base.Body, @base.Position);
        var spin = new Vec3(Turn(0), Turn(1), Turn(2));
        double Turn(int i) => sample.Acceleration(@base.Body, @base.Position, i) - bias[i];
        new Vec3(Turn(3), Turn(4), Turn(5)).Write(data.Qacc);
        new Vec3(spin.Dot(@base.Rotation.Forward), spin.Dot(@base.Rotation.Left), spin.Dot(@base.Rotation.Up)).Write(data.Qacc, 1);
        foreach (var (motor, acceleration) in motors.Zip(sample.Variables))
        {
            data.Qacc[motor.Dof] = acceleration;
        }

        var forces = new double[model.Nv];
        data.Rne(withAcceleration: true, forces);

        Assert.All(motors.Index(), entry =>
        {
            var dof = entry.Item.Dof;
            var ground = sample.State.Tree.Chain(foot.Body).Contains(dof)
                ? sample.Wrench(Side.Left, sample.State.Tree.Column(dof, foot.Position))
                : 0;
            var expected = forces[dof] + (model.DofArmature[dof] * data.Qacc[dof]) - data.QfrcPassive[dof] - ground;
            Assert.Equal(expected, sample.Torque(entry.Index), model.DofFrictionloss[dof] + 1e-8);
        });
    }

    private sealed class Sample : IDisposable
    {
        private readonly Walk walk;
        private readonly ReducedDynamics dynamics;

        public Sample(Robot robot, bool onBothFeet)
        {
            walk = new(new(TestRun.Settings($$"""{"robot": "{{robot.Name}}"}"""), robot));
            while (walk.Plant.Time < 1.3)
            {
                walk.Tick();
            }

            dynamics = new(State, Drivetrain);
            dynamics.Update(Side.Left, onBothFeet);
            var random = new SeededRandom(1, 0);
            Variables = new AffineRows(1, dynamics.VariableCount)[0].ToArray();
            for (var i = 0; i < dynamics.VariableCount; i++)
            {
                Variables[i] = random.Uniform(-20, 20);
            }

            Variables[^1] = 1;
        }

        public RobotState State => walk.Plant.State;

        public Drivetrain Drivetrain => walk.Plant.Drivetrain;

        public double[] Variables { get; }

        public double Acceleration(int body, Vec3 point, int component) =>
            State.Tree.Bias(body, point)[component] + Evaluate(row => dynamics.AddAcceleration(row, body, point, Spatial.Unit(component)));

        public double Wrench(Side side, Spatial direction) => Evaluate(row => dynamics.AddWrench(row, side, direction));

        public double Torque(int motor) => Evaluate(row => dynamics.AddTorque(row, motor));

        public void Dispose() => walk.Dispose();

        private double Evaluate(Action<double[]> fill)
        {
            var row = new double[Variables.Length];
            fill(row);
            return Kernels.Dot(row, Variables);
        }
    }
}
