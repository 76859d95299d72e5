using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Physics;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Physics;

/// <summary>The robot moves by its motors and the ground alone.</summary>
public sealed class HonestPhysicsTests
{
    private const double Gravity = 9.81;

    private static readonly RunSettings Short = TestRun.Settings("""{"course": {"count": 4}}""");

    [Theory]
    [InlineData("[]")]
    [InlineData("""[{"step": 1, "force": [900, 500, 0]}]""")]
    public void TorquesStayWithinTheirLimitsAtEveryTickEvenInAFall(string pushes)
    {
        var settings = TestRun.Settings($$"""{"course": {"count": 4}, "pushes": {{pushes}}}""");
        using var walk = new Walk(new(settings, Robot.Digit));
        var highestShare = 0.0;
        while (walk.Verdict is null)
        {
            walk.Tick();
            for (var m = 0; m < walk.Torques.Length; m++)
            {
                var torque = Math.MaxMagnitude(walk.Torques[m], walk.Plant.Data.QfrcActuator[walk.Plant.Drivetrain.Motors[m].Dof]);
                highestShare = Math.Max(highestShare, Math.Abs(torque) / Robot.Digit.Description.Motors[m].MaxTorque);
            }
        }

        Assert.InRange(highestShare, 0.3, 1);
    }

    [Fact]
    public void TheGroundForceAveragesTheWeightAndStaysWithinFriction()
    {
        var forces = new TestRun(Short).Frames.Skip(1).Select(frame => frame.LeftForce + frame.RightForce).ToList();

        Assert.Equal(1, forces.Average(force => force.Z) / (Robot.Digit.Description.Mass * Gravity), 0.002);
        Assert.Equal(0, forces.Average(force => force.X), 1.0);
        Assert.All(forces, force => Assert.InRange(force.XY.Length, 0, Short.Course.Friction * force.Z));
    }

    [Fact]
    public void TheTorquesAloneRepeatTheWalk()
    {
        using var walk = new Walk(new(Short, Robot.Digit));
        using var replay = StandingPlant();
        while (walk.Verdict is null)
        {
            replay.Act(walk.Torques, default);
            replay.Sense();
            walk.Tick();
        }

        Assert.Equal(Outcome.Completed, walk.Verdict.Outcome);
        Assert.Equal(walk.Plant.Data.Qpos, replay.Data.Qpos);
    }

    [Fact]
    public void TheRobotCollapsesWithItsMotorsOff()
    {
        using var plant = StandingPlant();
        while (plant.Time < 1.5)
        {
            plant.Act(new double[plant.Drivetrain.Motors.Length], default);
            plant.Sense();
        }

        Assert.InRange(plant.State.Com.Z, -0.5, 0.4);
    }

    [Fact]
    public void APushActsAtThePelvis()
    {
        using var plant = StandingPlant();
        plant.Data.Qpos[2] += 2;
        plant.Sense();
        var push = new Vec3(100, -50, 0);
        var moment = (plant.State.Base.Position - plant.State.Com).Cross(push);

        plant.Act(new double[plant.Drivetrain.Motors.Length], push);
        plant.Sense();

        Assert.Equal(0, ((plant.State.Momentum.Linear / plant.Time) - push).XY.Length, 0.1);
        Assert.Equal(0, ((plant.State.Momentum.Angular / plant.Time) - moment).Length, 0.1);
    }

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(0, 1e15)]
    public void AWarningFromMuJoCoNeverPassesForAResult(double torque, double push)
    {
        using var plant = StandingPlant();

        var error = Assert.Throws<SimulationException>(() => plant.Act([.. plant.Drivetrain.Motors.Select(_ => torque)], new(push, 0, 0)));

        Assert.Contains("MuJoCo became unstable", error.Message, StringComparison.Ordinal);
    }

    private static Plant StandingPlant()
    {
        var layout = new RunSetup(Short, Robot.Digit).Layout;
        var (one, other) = (layout.Footholds[0], layout.Footholds[1]);
        var start = new StartPose(one.Centre, other.Centre, one.Yaw, Short.Planner.ComHeight);
        var plant = new Plant(Robot.Digit, layout.Terrain, start, Noise.None.OfModel());
        plant.Sense();
        return plant;
    }
}
