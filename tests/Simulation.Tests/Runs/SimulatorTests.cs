using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Runs;

public sealed class SimulatorTests
{
    [Fact]
    public void FramesAndStepsTellTheSameStory()
    {
        var run = new TestRun("""{"course": {"count": 5}}""");

        run.AssertCompleted();
        Assert.All(run.Frames.Index(), frame => Assert.Equal(0.02 * frame.Index, frame.Item.Time, 1e-9));
        Assert.Equal([Support.Both, Support.Both], [run.Frames[0].Support, run.Frames[^1].Support]);
        Assert.Equal(Enumerable.Range(-5, 16), run.Frames.Select(frame => frame.Step).Distinct());
        Assert.Equal([1, 2, 3, 4, 5], run.Steps.Select(step => step.Index));
        Assert.Equal(run.Steps.Max(step => step.Error), run.Result.StepErrorMax);
        Assert.All(run.Steps.Zip(run.Steps.Skip(1)), pair =>
            Assert.Equal(pair.Second.TouchdownTime - pair.First.TouchdownTime, pair.Second.Duration, 1e-9));
        Assert.All(run.Steps, step =>
        {
            var frame = run.Frames.First(frame => frame.Time >= step.TouchdownTime);
            Assert.InRange(((step.Index % 2 == 1 ? frame.RightFoot : frame.LeftFoot) - step.Actual).Length, 0, 0.005);
        });
    }

    [Fact]
    public async Task TheSameRequestGivesTheSameStepsBesideOtherRuns()
    {
        const string Request = """{"course": {"count": 3}, "noise": {"position": 0.002, "velocity": 0.02, "delay": 0.004}}""";
        string[] requests = [Request, """{"course": {"count": 3, "friction": 0.1}}""", Request];

        var alone = new TestRun(Request);
        var together = await Task.WhenAll(requests.Select(request => Task.Run(() => new TestRun(request))));

        Assert.Equal(3, alone.Steps.Count);
        Assert.Equal(alone.Steps, together[0].Steps);
        Assert.Equal(alone.Steps, together[2].Steps);
    }

    [Fact]
    public void EveryPlannerGetsTheSameRunUp()
    {
        IEnumerable<double> RunUp(string kind) => new TestRun($$$"""{"course": {"count": 1}, "planner": {"kind": "{{{kind}}}"}}""")
            .Frames.Last(frame => frame.Step == 0).Pose;

        Assert.Equal(RunUp("lookahead-mpc"), RunUp("dcm-mpc"));
    }

    [Fact]
    public void AGapOutOfReachEndsInAFallThatNamesTheStone()
    {
        var result = new TestRun("""
            {"course": {"stones": [{"x": 1, "y": -0.14}, {"x": 1.4, "y": 0.14}, {"x": 4, "y": -0.14}]}}
            """).Result;

        Assert.Equal((Outcome.Fell, 2), (result.Outcome, result.StonesReached));
        Assert.Contains("stone 3", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void AFootOutsideItsMarkIsAMissIfTheRobotStaysUp()
    {
        var run = new TestRun("""{"course": {"count": 3, "ground": "flat", "stoneSize": [0.01, 0.01]}, "noise": {"position": 0.1}}""");

        Assert.Equal(Outcome.Missed, run.Result.Outcome);
        Assert.Contains($"outside stone {run.Steps.First(step => !step.Inside).Index}", run.Result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void AHeightThatTheLegsCannotHoldIsExplained()
    {
        var error = Assert.Throws<SimulationException>(() => new TestRun("""{"planner": {"comHeight": 1.14}}"""));

        Assert.Contains("comHeight", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void APushDeliversItsImpulseEvenBetweenTicks()
    {
        var schedule = new PushSchedule([new(2, 0.0104, 0.0333, new(100, 0, 0))], 0.001);

        double[] forces = [.. Enumerable.Range(0, 200).Select(tick => schedule.Force(tick, step: 1 + (tick / 30)).X)];

        Assert.Equal(40, Array.FindIndex(forces, force => force > 0));
        Assert.Equal(3.33, 0.001 * forces.Sum(), 1e-9);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"planner": {"kind": "dcm-mpc", "horizon": 8}, "noise": {"delay": 0.002}, "pushes": [{"force": [10, 0, 0]}]}""")]
    [InlineData("""{"course": {"friction": 0.18, "count": 8}}""")]
    [InlineData("""{"course": {"turn": 0.4}, "noise": {"payload": 10, "motorStrength": 0.9}}""")]
    public void AWarmedUpTickAndItsPlansAllocateNothing(string request)
    {
        using var walk = new Walk(new(TestRun.Settings(request), Robot.Digit));
        long AllocatedUntil(double time)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            while (walk.Plant.Time < time)
            {
                walk.Tick();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedUntil(4);

        Assert.Equal(0, AllocatedUntil(5.5));
        Assert.InRange(walk.Scorecard.StonesReached, 4, 10);
    }
}
