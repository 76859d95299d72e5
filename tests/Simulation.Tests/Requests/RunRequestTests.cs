using System.Text.Json;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Requests;

public sealed class RunRequestTests
{
    private static readonly RobotCatalog Robots = new(null);

    [Fact]
    public void EmptyRequestIsTheDefaultRun()
    {
        var run = Resolve("{}");
        var course = new CourseSettings { Scale = 1 };

        Assert.Equal(("digit", course, Noise.None, Pace.Fast), (run.Robot, run.Course, run.Noise, run.Pace));
        Assert.Equal(PlannerSettings.Defaults(PlannerKind.LookaheadMpc, 0.95), run.Planner);
    }

    [Fact]
    public void EachPlannerKeepsTheDefaultsThatAreNotGiven()
    {
        var defaults = PlannerSettings.Defaults(PlannerKind.DcmQp, 0.95);

        var planner = Resolve("""{"planner": {"kind": "dcm-qp", "weights": {"position": 5}}}""").Planner;

        Assert.Equal(defaults with { Weights = defaults.Weights with { Position = 5 } }, planner);
    }

    [Theory]
    [InlineData("""{"noise": {"payload": -1}}""", "noise.payload")]
    [InlineData("""{"noise": {"mass": 1}}""", "noise.mass")]
    [InlineData("""{"noise": {"motorStrength": 0}}""", "noise.motorStrength")]
    [InlineData("""{"noise": {"stonePosition": 0.3}}""", "noise.stonePosition")]
    [InlineData("""{"course": {"stones": [{"x": 0, "y": 0, "duration": 0}]}}""", "course.stones[0].duration")]
    public void AWrongModelOrDurationOutOfRangeIsNamed(string request, string field)
    {
        var errors = new FieldErrors();

        JsonSerializer.Deserialize<RunRequest>(request, SimulationJson.Options)!.Resolve(Robots, errors);

        Assert.StartsWith($"{field}: Must be from", errors.ToString());
    }

    [Fact]
    public void TheSameFootTwiceIsRefusedWithoutAdviceThatWouldSwapTheRest()
    {
        var errors = new FieldErrors();
        StoneRequest[] stones = [.. new[] { Side.Right, Side.Left, Side.Left }.Select(
            foot => new StoneRequest { X = 0, Y = 0, Foot = foot })];

        new CourseRequest { Stones = stones }.ResolveAsRun(Robots, errors);

        Assert.Equal(
            "stones[2].foot: Feet must alternate, and stone 2 makes this the right foot's turn. "
                + "Add the step that is missing, or correct the foot.",
            errors.ToString());
    }

    [Fact]
    public void NominalDurationFollowsNarrowBounds() =>
        Assert.Equal(
            new(0.6, 0.6, 0.65), Resolve("""{"planner": {"stepDuration": {"min": 0.6, "max": 0.65}}}""").Planner.StepDuration);

    [Fact]
    public void StonesImplyTheCustomProfileAndTakeTheCoursesSize()
    {
        var course = Resolve(
            """{"course": {"stoneSize": [0.3, 0.2], "stones": [{"x": 1000, "y": 2, "width": 0.5, "foot": "left"}]}}""").Course;

        Assert.Equal((CourseProfile.Custom, 1, Side.Left), (course.Profile, course.Count, course.FirstFoot));
        Assert.Equal([new StoneSettings(1000, 2, 0, 0, 0.3, 0.5)], course.Stones);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"name": "a", "tags": ["b"], "course": {"profile": "I", "turn": 0.1}, "planner": {"kind": "dcm-qp"}}""")]
    [InlineData("""{"course": {"stones": [{"x": 1, "y": 0}, {"x": 2.5, "y": 0.3}]}}""")]
    [InlineData("""{"pushes": [{"force": [1, 2, 3]}], "pace": "realtime"}""")]
    [InlineData("""{"course": {"count": 1000, "seed": 9007199254740991}, "noise": {"delay": 0.05}}""")]
    public void ResolvedRequestResolvesToItself(string request)
    {
        var once = JsonSerializer.Serialize(Resolve(request), SimulationJson.Options);

        Assert.Equal(once, JsonSerializer.Serialize(Resolve(once), SimulationJson.Options));
    }

    [Theory]
    [InlineData("""{"course": {"count": 1001}}""", "course.count", "from 1 to 1000, not 1001")]
    [InlineData("""{"course": {"seed": -1}}""", "course.seed", "from 0 to 9007199254740991")]
    [InlineData("""{"course": {"stoneSize": [0.2, 0]}}""", "course.stoneSize", "from 0.01 to 5 m")]
    [InlineData("""{"course": {"stepLength": 0.3}}""", "course.stepLength", "Only profile I")]
    [InlineData("""{"course": {"profile": "custom"}}""", "course.stones", "needs stones")]
    [InlineData("""{"course": {"profile": "II", "stones": [{"x": 1, "y": 0}]}}""", "course.stones", "Only profile custom")]
    [InlineData("""{"course": {"stones": []}}""", "course.stones", "from 1 to 1000")]
    [InlineData("""{"course": {"stones": [null]}}""", "course.stones[0]", "null")]
    [InlineData("""{"course": {"stones": [{"x": 1}]}}""", "course.stones[0].y", "required")]
    [InlineData("""{"course": {"stones": [{"x": 1, "y": 0}], "count": 2}}""", "course.count", "Must be 1")]
    [InlineData("""{"course": {"stones": [{"x": 1, "y": 0}], "turn": 0.1}}""", "course.turn", "yaw")]
    [InlineData(
        """{"course": {"firstFoot": "right", "stones": [{"x": 1, "y": 0}, {"x": 1, "y": 0, "foot": "right"}]}}""",
        "course.stones[1].foot",
        "alternate")]
    [InlineData("""{"planner": {"horizon": 9}}""", "planner.horizon", "from 1 to 8")]
    [InlineData("""{"planner": {"kind": "dcm-qp", "horizon": 4}}""", "planner.horizon", "Must be 1")]
    [InlineData("""{"planner": {"comHeight": 2}}""", "planner.comHeight", "from 0.475 to 1.14 m")]
    [InlineData("""{"planner": {"weights": {"dcm": 0}}}""", "planner.weights.dcm", "from 0.000001 to 1000000000")]
    [InlineData("""{"planner": {"stepDuration": {"min": 0.6, "max": 0.5}}}""", "planner.stepDuration.min", "must not exceed")]
    [InlineData("""{"planner": {"stepDuration": {"nominal": 1.9}}}""", "planner.stepDuration.nominal", "from min to max")]
    [InlineData("""{"course": {"count": 1000}, "planner": {"stepDuration": {"max": 1}}}""", "planner.stepDuration.max", "900 s")]
    [InlineData("""{"pushes": [{}, {"force": [0, 0, 10001]}]}""", "pushes[1].force", "from -10000 to 10000 N")]
    [InlineData("""{"pushes": [{"step": 33}]}""", "pushes[0].step", "from 1 to 32")]
    [InlineData("""{"robot": "atlas"}""", "robot", "digit")]
    [InlineData("""{"name": "a\u0000b"}""", "name", "control characters")]
    [InlineData("""{"tags": ["a", " "]}""", "tags[1]", "from 1 to 100")]
    public void BadFieldIsNamedWithItsRange(string request, string path, string message)
    {
        var errors = new FieldErrors();

        Assert.Null(Parse(request).Resolve(Robots, errors));

        var error = Assert.Single(errors.ToDictionary());
        Assert.Equal(path, error.Key);
        Assert.Contains(message, error.Value[0]);
    }

    [Fact]
    public void NumbersThatAreNotFiniteAreOutOfEveryRange()
    {
        var errors = new FieldErrors();
        var request = new RunRequest { Course = new() { Friction = double.NaN }, Noise = new() { Delay = double.PositiveInfinity } };

        Assert.Null(request.Resolve(Robots, errors));

        Assert.Equal(["course.friction", "noise.delay"], errors.ToDictionary().Keys);
    }

    [Fact]
    public void ChoicesThatDoNotExistAreNamedAndNotReplaced()
    {
        var errors = new FieldErrors();
        var request = new RunRequest
        {
            Course = new() { Profile = (CourseProfile)9, Ground = (Ground)9 },
            Planner = new() { Kind = (PlannerKind)9 },
            Pace = (Pace)9,
        };

        Assert.Null(request.Resolve(Robots, errors));

        Assert.Equal(["course.profile", "course.ground", "planner.kind", "pace"], errors.ToDictionary().Keys);
    }

    [Fact]
    public void AScaleShrinksTheStepsButNotTheStones()
    {
        var whole = CourseGenerator.Stones(Resolve("{}").Course);

        var half = CourseGenerator.Stones(Resolve("""{"course": {"scale": 0.5, "stepWidth": 0.2}}""").Course);

        Assert.All(whole.Zip(half), pair =>
        {
            var (large, small) = pair;
            Assert.Equal((large.X - 1) / 2, small.X - 1, 1e-8);
            Assert.Equal((large.Y - (0.14 * large.Foot.Sign())) / 2, small.Y - (0.1 * small.Foot.Sign()), 1e-8);
            Assert.Equal((0.2, 0.1), (small.Length, small.Width));
        });
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(0.6, 0.177)]
    public void TheFeetAreTheRobotsWidthApartAtAnyScaleButOne(double scale, double? width)
    {
        var course = new CourseRequest { Scale = scale }.Resolve(Tests.Robots.ExampleRobots.Wren.Spec, new());

        Assert.Equal(width, course.StepWidth);
    }

    [Theory]
    [InlineData("""{"kind": "dcm-mpc"}""", 0.42)]
    [InlineData("""{"kind": "dcm-mpc", "stepDuration": {"nominal": 0.4}}""", 0.4)]
    [InlineData("""{"stepDuration": {"nominal": 0.65}}""", 0.65)]
    public void TheRunUpFollowsTheRequestsPace(string planner, double nominal)
    {
        var settings = Resolve($$"""{"planner": {{planner}}}""").Planner;

        Assert.Equal(nominal, settings.ForRunUp(Robot.Digit.Spec.StepDuration).StepDuration.Nominal);
    }

    private static RunRequest Parse(string json) => JsonSerializer.Deserialize<RunRequest>(json, SimulationJson.Options)!;

    private static RunSettings Resolve(string json)
    {
        var errors = new FieldErrors();
        return Parse(json).Resolve(Robots, errors) ?? throw new InvalidOperationException(errors.ToString());
    }
}
