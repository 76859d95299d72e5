using System.Globalization;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.Walking;

/// <summary>
/// What plans from elsewhere ask: either foot first, sharp turns, narrow steps, and closing the feet.
/// </summary>
public sealed class RealPlanTests
{
    private static readonly Stride Plain = new(0.22, 0.24, 0, 0);

    /// <summary>Walking them all takes minutes, and is left to <c>scripts/results.py --plans</c>.</summary>
    [Fact]
    public void EveryFourthPlanOfLearningHumanoidWalkingIsWalkedAsGiven()
    {
        var plans = File.ReadAllText(Repository.Shared("plans/footstep_plans.txt"))
            .Split("---", StringSplitOptions.RemoveEmptyEntries)
            .Select(plan => new CourseRequest { Stones = [.. Lines(plan).Select(ToStone)] }.AsRun())
            .ToList();

        Assert.Equal(55, plans.Count);
        Assert.All(plans.Chunk(4), four => new TestRun(four[0]).AssertCompleted(maxErrorRms: 0.01));

        static string[] Lines(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

        static StoneRequest ToStone(string line)
        {
            var numbers = Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture));
            return new() { X = numbers[0], Y = numbers[1], Yaw = numbers[2] };
        }
    }

    [Theory]
    [InlineData(0, 0.13, 0, 0)]
    [InlineData(0.6, 0.28, 0, 0)]
    [InlineData(-0.3, 0.28, 0, 0)]
    [InlineData(0, 0.5, 0, 0)]
    [InlineData(0, 0.2, -0.15, 0)]
    [InlineData(0.16, 0.07, 0, 0.69)]
    [InlineData(0.1, 0.24, 0, -0.69)]
    public void TheRobotStartsWithAndStopsAfterAnyReasonableStep(double forward, double width, double rise, double turn)
    {
        var step = new Stride(forward, width, rise, turn);

        AssertClean(new(Trail.Of([step, Plain, step]).AsRun()));
    }

    [Fact]
    public void TheHocksDoNotMeetInATurnWithTheToesOut() =>
        AssertClean(new(Trail.Of([Plain, Plain, new(0, 0.23, 0, 0.69), Plain, new(0, 0.23, 0, 0.69), Plain]).AsRun()));

    [Fact]
    public void OnStonesInLineTheSwingGoesRoundTheStanceFoot()
    {
        var course = Trail.Of(Enumerable.Repeat(new Stride(0.4, 0, 0, 0), 4));

        var run = new TestRun(course.AsRun());

        AssertClean(run);
        var passing = run.Frames.Where(
            frame => frame.Step is >= 3 and <= 5 && Math.Abs((frame.LeftFoot - frame.RightFoot).X) < 0.2);
        Assert.InRange(passing.Min(frame => (frame.LeftFoot - frame.RightFoot).Y), 0.1, 0.2);
    }

    [Fact]
    public void BothFeetStayDownAsTheRobotComesToRest()
    {
        var run = new TestRun("""{"course": {"count": 2}}""");

        var resting = run.Frames.Where(frame => frame.Step > 0 && frame.Support == Support.Both);
        Assert.InRange(resting.Max(frame => Math.Max(frame.LeftFoot.Z, frame.RightFoot.Z)), -0.001, 0.015);
    }

    [Theory]
    [InlineData(Side.Left, 0.35, 0)]
    [InlineData(Side.Right, 0.35, 0)]
    [InlineData(Side.Left, -0.25, 0)]
    [InlineData(Side.Left, 0.2, 3)]
    [InlineData(Side.Right, 0.2, 3)]
    public void TheFootThatDoesNotCrossGoesFirst(Side first, double forward, double yaw)
    {
        var course = Trail.Of(Enumerable.Repeat(new Stride(forward, 0.28, 0, 0.1), 4), first, yaw);

        Assert.Equal(first, course.AsRun().Course.FirstFoot);
        Assert.Equal(first.Other(), (course with { FirstFoot = first.Other() }).AsRun().Course.FirstFoot);
    }

    [Fact]
    public void TheFootOfAnyStoneSettlesTheFirst() => Assert.Equal(Side.Left, TestRun.Settings("""
        {"course": {"stones": [{"x": 0, "y": 0}, {"x": 0.4, "y": 0, "foot": "right"}]}}
        """).Course.FirstFoot);

    [Theory]
    [InlineData(PlannerKind.LookaheadMpc, 0.012)]
    [InlineData(PlannerKind.DcmMpc, 0.03)]
    public void StepsTakeTheDurationsOfTheirStones(PlannerKind kind, double tolerance)
    {
        double[] durations = kind == PlannerKind.LookaheadMpc ? [0.6, 0.6, 0.35, 0.5, 0.7] : [0.6, 0.6, 0.6, 0.6, 0.6];
        var stones = Trail.Of(Enumerable.Repeat(Plain with { Width = 0.28 }, 4)).Stones!;
        var course =
            new CourseRequest { Stones = [.. stones.Zip(durations, (stone, time) => stone with { Duration = time })] };

        var run = new TestRun(course.AsRun(new() { Kind = kind, AnkleTorque = true }));

        run.AssertCompleted();
        Assert.All(run.Steps.Skip(1), step => Assert.Equal(durations[step.Index - 1], step.Duration, tolerance));
    }

    [Fact]
    public void ADurationThatThePlannerMayNotTakeIsWarnedOf()
    {
        var settings =
            TestRun.Settings("""{"course": {"stones": [{"x": 0, "y": 0}, {"x": 0.2, "y": 0.28, "duration": 1}]}}""");

        Assert.Equal(
            ["Stone 2 asks for a step of 1 s, which is kept within planner.stepDuration, 0.3 to 0.7 s."],
            new RunSetup(settings, Robot.Digit).FindWarnings());
        Assert.Equal(0.7, new TestRun(settings).Steps[1].Duration, 0.012);
    }

    private static void AssertClean(TestRun run)
    {
        run.AssertCompleted();
        Assert.DoesNotContain(run.Events, spell => spell.Detail == "One leg hit the other.");
    }
}
