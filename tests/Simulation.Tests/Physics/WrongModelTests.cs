using Locomotion.Simulation.Physics;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Physics;

/// <summary>The world differs from the controller's model as asked, and the controller is not told.</summary>
public sealed class WrongModelTests
{
    private static readonly double Mass = Robot.Digit.Description.Mass;

    [Fact]
    public void TheGroundBearsThePayloadThatTheControllerDoesNotKnowOf()
    {
        var setup = Setup("""{"payload": 15}""");
        using var walk = new Walk(setup);
        using var sensors = new Sensors(walk.Plant, Robot.Digit.Scene, setup.Settings.Noise.OfSensors());

        var run = new TestRun(setup.Settings);

        run.AssertCompleted(maxErrorRms: 0.003);
        Assert.Equal(
            Mass + 15, run.Frames.Skip(1).Average(frame => (frame.LeftForce + frame.RightForce).Z) / 9.81, 0.2);
        Assert.Equal(Mass + 15, walk.Plant.State.Mass, 1e-9);
        Assert.Equal(Mass, sensors.State.Mass, 1e-9);
    }

    [Fact]
    public void EachLinkHasItsOwnErrorInMassAndInertiaAlike()
    {
        using var walk = new Walk(Setup("""{"mass": 0.1}"""));

        var (real, believed) = (walk.Plant.Data.Model, Robot.Digit.Scene.Model);
        var factors =
            Enumerable.Range(1, real.Nbody - 1).Select(body => real.BodyMass[body] / believed.BodyMass[body]).ToList();
        Assert.Distinct(factors);
        Assert.InRange(factors.Min(), 0.9, 0.93);
        Assert.InRange(factors.Max(), 1.07, 1.1);
        Assert.All(factors.Index(), each =>
            Assert.Equal(
                each.Item, real.BodyInertia[3 * (each.Index + 1)] / believed.BodyInertia[3 * (each.Index + 1)], 1e-12));
    }

    [Fact]
    public void WeakMotorsGiveTheirShareOfTheCommand()
    {
        using var walk = new Walk(Setup("""{"motorStrength": 0.8}"""));
        walk.TickUntil(() => walk.Plant.Time > 0.5);
        var commanded = walk.Torques.ToArray();

        walk.Tick();

        Assert.All(walk.Plant.Drivetrain.Motors.Index(), motor =>
            Assert.Equal(0.8 * commanded[motor.Index], walk.Plant.Data.QfrcActuator[motor.Item.Dof], 1e-9));
    }

    [Fact]
    public void StrongMotorsAreReportedWithTheTorqueThatTheyGave()
    {
        using var walk = new Walk(Setup("""{"motorStrength": 1.5}"""));
        var (plant, motors) = (walk.Plant, walk.Plant.Drivetrain.Motors);

        plant.Act([.. motors.Select(motor => 0.9 * motor.MaxTorque)], default);

        Assert.Equal(motors.Select(motor => motor.MaxTorque), plant.Torques.ToArray());
        Assert.Equal(motors.Select(motor => plant.Data.QfrcActuator[motor.Dof]), plant.Torques.ToArray());
    }

    [Theory]
    [InlineData("gaps")]
    [InlineData("flat")]
    public void FeetGoWhereTheyAreToldAndAreScoredByTheTrueStones(string ground)
    {
        var setup = Setup("""{"stonePosition": 0.02}""", ground);

        var run = new TestRun(setup.Settings);

        var shifts = run.Steps.Zip(setup.Stones, (step, told) => (step.Target - told.Centre).XY).ToList();
        Assert.InRange(shifts.Max(shift => Math.Max(Math.Abs(shift.X), Math.Abs(shift.Y))), 0.01, 0.02);
        Assert.All(run.Steps.Zip(shifts), each => Assert.Equal(each.Second.Length, each.First.Error, 0.002));
        Assert.Equal(
            ground == "gaps" ? run.Steps.Select(step => step.Target.X) : [],
            setup.Terrain.Stones.Select(block => block.X));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AllErrorsAtOnceAreWalked(int seed) => new TestRun($$$"""
        {"course": {"seed": {{{seed}}}, "count": 12},
         "noise": {"seed": {{{seed}}}, "payload": 10, "mass": 0.1, "motorStrength": 0.9, "stonePosition": 0.01}}
        """).AssertCompleted();

    private static RunSetup Setup(string noise, string ground = "gaps") =>
        new(
            TestRun.Settings($$"""{"course": {"count": 4, "ground": "{{ground}}"}, "noise": {{noise}}}"""),
            Robot.Digit);
}
