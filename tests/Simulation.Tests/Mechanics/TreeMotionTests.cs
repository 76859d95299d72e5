using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Tests.Mechanics;

/// <summary>Against central differences of MuJoCo's forward kinematics, in a random pose and motion.</summary>
public sealed class TreeMotionTests : IDisposable
{
    private const double Step = 1e-5, Tolerance = 1e-6;

    private readonly MjData data = new(Robot.Digit.Scene.Model);
    private readonly RobotState state;
    private readonly double[] pose = [.. Robot.Digit.Scene.Posture];
    private readonly double[] velocity;

    public TreeMotionTests()
    {
        var random = new SeededRandom(1, 0);
        double[] RandomMotion() => [.. Enumerable.Range(0, data.Model.Nv).Select(_ => random.Uniform(-2, 2))];
        data.Model.IntegratePos(pose, RandomMotion(), 0.2);
        velocity = RandomMotion();
        state = new(data, Robot.Digit.Scene.Anatomy);
    }

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData(Side.Left)]
    [InlineData(Side.Right)]
    public void AFootsJacobianIsTheDerivativeOfItsPose(Side side)
    {
        for (var dof = 0; dof < velocity.Length; dof++)
        {
            double[] direction = [.. velocity.Select((_, index) => index == dof ? 1.0 : 0)];
            var (before, after) = (After(-Step, direction).Foot(side), After(Step, direction).Foot(side));
            var expected = 0.5 / Step * new Spatial(before.Rotation.ErrorTo(after.Rotation), after.Position - before.Position);

            var foot = After(0, direction).Foot(side);

            AssertClose(expected, state.Tree.Chain(foot.Body).Contains(dof) ? state.Tree.Column(dof, foot.Position) : default);
            AssertClose(expected, foot.Velocity);
        }
    }

    [Fact]
    public void RowsAndColumnsAreOfTheSameJacobian()
    {
        var foot = After(0, velocity).Foot(Side.Left);
        var chain = state.Tree.Chain(foot.Body);
        var (row, direction) = (new double[chain.Length], new Spatial(new(1, -2, 3), new(-4, 5, 6)));

        state.Tree.Row(row, chain, foot.Position, direction);

        Assert.All(chain.Zip(row), entry =>
            Assert.Equal(direction.Dot(state.Tree.Column(entry.First, foot.Position)), entry.Second, 1e-12));
    }

    [Fact]
    public void EveryBodysBiasIsTheDerivativeOfItsVelocity()
    {
        for (var body = 1; body < data.Model.Nbody; body++)
        {
            Vec3 Point(double time) => After(time, velocity).Tree.Locate(body, new(0.1, -0.2, 0.3));
            var (before, after) = (state.Tree.Velocity(body, Point(-Step)), state.Tree.Velocity(body, Point(Step)));

            AssertClose(0.5 / Step * (after + (-1 * before)), state.Tree.Bias(body, Point(0)));
        }
    }

    [Fact]
    public void MomentumAgreesWithTheMotionOfTheCentreOfMassAndTheMassMatrix()
    {
        var comVelocity = (After(Step, velocity).Com - After(-Step, velocity).Com) / (2 * Step);
        After(0, velocity);
        var mass = new double[velocity.Length * velocity.Length];
        data.FullM(mass);
        double Generalised(int dof) => mass.Skip(dof * velocity.Length).Zip(velocity, (entry, rate) => entry * rate).Sum();
        var aboutBase = state.Base.Rotation * new Vec3(Generalised(3), Generalised(4), Generalised(5));

        AssertClose(new(aboutBase, state.Mass * comVelocity), state.Momentum.WrenchAt(state.Base.Position - state.Com));
    }

    private static void AssertClose(Spatial expected, Spatial actual)
    {
        var error = actual + (-1 * expected);
        Assert.True(Math.Sqrt(error.Dot(error)) < Tolerance, $"Expected {expected}, but found {actual}.");
    }

    /// <summary>The state after moving at constant joint rates.</summary>
    private RobotState After(double time, double[] rates)
    {
        pose.CopyTo(data.Qpos);
        rates.CopyTo(data.Qvel);
        data.Model.IntegratePos(data.Qpos, rates, time);
        data.Step1();
        state.Update();
        return state;
    }
}
