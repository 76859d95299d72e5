using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Walking;

/// <summary>
/// The route is only the controller's intent: it can change under way, and the scores do not follow it.
/// </summary>
public sealed class RouteTests
{
    private static readonly Vec2 Aside = new(0, 0.07);

    [Theory]
    [InlineData("""{"kind": "lookahead-mpc"}""")]
    [InlineData("""{"kind": "dcm-mpc", "ankleTorque": true}""")]
    public void ASwingUnderWayFollowsANewRouteAndIsScoredAgainstTheStones(string planner)
    {
        using var walk = Start("flat", planner);
        walk.TickUntil(() => walk.Gait.Step == 2 && walk.Gait.Elapsed > 0.05);

        Assert.True(walk.Gait.TryReroute(Moved(walk.Gait.Ahead)));

        Assert.Equal(Outcome.Missed, walk.Finish().Outcome);
        Assert.Equal([true, false, false, false], walk.Scorecard.Steps.Select(step => step.Inside));
        Assert.All(walk.Scorecard.Steps.Skip(1), step => Assert.Equal(Aside.Y, (step.Actual - step.Target).Y, 0.02));
    }

    [Fact]
    public void AWrongRouteThatIsPutRightInMidSwingCrossesTheGaps()
    {
        using var walk = Start("gaps");
        walk.TickUntil(() => walk.Gait.Step == 2);
        var right = walk.Gait.Ahead.ToArray();
        var wrong = Moved(right).Select(foothold => foothold with { Height = 0.04, Yaw = 0.3 });

        Assert.True(walk.Gait.TryReroute([.. wrong]));
        walk.TickUntil(() => walk.Gait.Elapsed > 0.1);
        Assert.True(walk.Gait.TryReroute(right));

        walk.TickUntil(() => walk.Gait.Step == 3);
        Assert.Equal(0, walk.Plant.State.Foot(walk.Gait.Stance).Rotation.Yaw, 0.02);
        Assert.Equal(Outcome.Completed, walk.Finish().Outcome);
        Assert.All(walk.Scorecard.Steps, step => Assert.InRange(step.Error, 0, 0.01));
    }

    [Fact]
    public void ARouteThatEndsEarlyDoesNotCompleteTheCourse()
    {
        using var walk = Start("flat");
        var last = walk.Gait.Ahead[0];

        Assert.True(walk.Gait.TryReroute([last]));

        Assert.Equal(new(Outcome.Missed, "Stayed up, but stopped before stone 1."), walk.Finish());
        Assert.False(walk.Gait.TryReroute([last with { Foot = last.Foot.Other() }]));
    }

    [Fact]
    public void AFootAboutToLandKeepsItsTarget()
    {
        using var walk = Start("gaps");
        walk.TickUntil(() => walk.Gait.Step == 2 && walk.Gait.TimeLeft < 0.05);

        Assert.False(walk.Gait.TryReroute(Moved(walk.Gait.Ahead)));

        Assert.Equal(Outcome.Completed, walk.Finish().Outcome);
    }

    [Fact]
    public void ARouteNeedsAStepAndFeetThatTakeTurns()
    {
        using var walk = Start("gaps");
        var ahead = walk.Gait.Ahead.ToArray();

        Assert.Throws<ArgumentException>(() => walk.Gait.TryReroute([]));
        Assert.Throws<ArgumentException>(() => walk.Gait.TryReroute(ahead.AsSpan(1)));
        Assert.Throws<ArgumentException>(() => walk.Gait.TryReroute([ahead[0], ahead[2]]));

        Assert.Equal(ahead, walk.Gait.Ahead.ToArray());
    }

    private static Walk Start(string ground, string planner = "{}") => new(new(
        TestRun.Settings($$"""
            {"course": {"profile": "I", "stepLength": 0.3, "count": 4, "ground": "{{ground}}"}, "planner": {{planner}}}
            """),
        Robot.Digit));

    private static Foothold[] Moved(ReadOnlySpan<Foothold> footholds) =>
    [
        .. footholds.ToArray()
            .Select(each => each with { Window = each.Window with { Centre = each.Window.Centre + Aside } }),
    ];
}
