using System.Text.Json;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Locomotion.Simulation.Tests.Robots;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.Walking;

/// <summary>Robots that are not built like Digit cross random stones, with all their settings inferred.</summary>
public sealed class OtherRobotTests
{
    [Fact]
    public void ServosWalkAsMotorsDo()
    {
        var robot = new WrenVariant().WithServos().Load();

        var run = Cross(robot);

        run.AssertCompleted(maxErrorRms: 0.002);
        Assert.Equal(Cross(new WrenVariant().Load()).Result.StepErrorRms, run.Result.StepErrorRms, 1e-9);
        Assert.StartsWith("12 servos", Assert.Single(new RunSetup(Defaults(robot), robot).FindWarnings()));
    }

    [Fact]
    public void SphereFeetWalk() => Cross(new WrenVariant().WithStuds().Load()).AssertCompleted(maxErrorRms: 0.002);

    [Fact]
    public void FiveJointLegsWalk() =>
        Cross(new WrenVariant().WithoutAnkleRoll().Load()).AssertCompleted(maxErrorRms: 0.005);

    [Fact]
    public void SoftSpringsWalk() =>
        Cross(new WrenVariant().WithSprings(400).Load()).AssertCompleted(maxErrorRms: 0.005);

    [Fact]
    public void AWaistBelowTheBaseWalks() =>
        Cross(new WrenVariant().WithWaist().Load()).AssertCompleted(maxErrorRms: 0.002);

    [Fact]
    public void AWeakFingerTroublesNeitherTheWalkNorItsReport()
    {
        var run = Cross(new WrenVariant().WithFinger().Load());

        run.AssertCompleted(maxErrorRms: 0.002);
        Assert.DoesNotContain(run.Events, spell => spell.Detail.Contains("finger", StringComparison.Ordinal));
    }

    [Fact]
    public void AUrdfWalks()
    {
        var folder = Path.Combine(Repository.Root, "tests", "Simulation.Tests", "Robots", "Models", "urdf-biped");

        Cross(RobotCatalog.LoadFolder(folder).Robot!).AssertCompleted(maxErrorRms: 0.002);
    }

    [Fact]
    public void AnklesWithLittleTravelStayOffTheirStops()
    {
        var free = new WrenVariant().Load();
        var cramped = new WrenVariant().With("joint", "ankle_pitch", "range", "-38 45").Load();

        var run = Cross(cramped);

        run.AssertCompleted(maxErrorRms: 0.005);
        Assert.Empty(run.EventsOf(EventKind.JointLimit));
        Assert.InRange(Lean(cramped), 0.1, 0.4);
        Assert.Equal(0, Lean(free));

        static double Lean(Robot robot) =>
            Stoop.Lean(new RunSetup(Defaults(robot), robot).Layout.Footholds, robot.Spec.ComHeight, robot);
    }

    [Theory]
    [InlineData("unitree_g1", 0.64)]
    [InlineData("pal_talos", 0.88)]
    [InlineData("booster_t1", 0.55)]
    [InlineData("unitree_h1", 0.94)]
    [InlineData("agility_cassie", 0.92)]
    public void AFolderOfMenagerieWalksAtItsOwnScale(string name, double scale)
    {
        var robots = new RobotCatalog(Repository.Shared("robots"));
        var request = $$$"""{"robot": "{{{name}}}", "course": {"count": 8}}""";
        var settings = JsonSerializer.Deserialize<RunRequest>(request, SimulationJson.Options)!.Resolve(robots, new())!;

        new TestRun(settings, robots.Find(name)).AssertCompleted(maxErrorRms: 0.005);
        Assert.Equal(scale, settings.Course.Scale);
    }

    private static TestRun Cross(Robot robot) => new(Defaults(robot), robot);

    private static RunSettings Defaults(Robot robot) => TestRun.Settings("{}") with
    {
        Course = new CourseRequest { Count = 10 }.Resolve(robot.Spec, new()),
        Planner = new PlannerRequest().Resolve(robot.Spec, new()),
    };
}
