using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Judging;

public sealed class RefereeTests
{
    private static readonly RunSetup Setup =
        new(TestRun.Settings("""{"course": {"profile": "I", "stepLength": 0.3, "count": 4}}"""), Robot.Digit);

    [Fact]
    public void APlannerFromElsewhereIsScoredByWhereItsFeetLand()
    {
        using var walk = new Walk(Setup, (_, model) => new Metronome(model, duration: 0.4, offset: new(0.03, 0)));

        Assert.Equal(new(Outcome.Completed, null), walk.Finish());
        Assert.Equal(4, walk.Scorecard.StonesReached);
        Assert.All(walk.Scorecard.Steps, step => Assert.Equal(0.03, step.Error, 0.005));
        Assert.All(walk.Scorecard.Steps, step => Assert.Equal(0.4, step.Duration, 0.01));
    }

    [Fact]
    public void APlannerThatCallsItsPlansSolvedStillFalls()
    {
        using var walk = new Walk(Setup, (_, model) => new Metronome(model, duration: 1.5, offset: default));

        Assert.Equal(Outcome.Fell, walk.Finish().Outcome);
    }

    [Theory]
    [InlineData(1, nameof(Ending.StoppedShort))]
    [InlineData(5, nameof(Ending.Missed))]
    public void ARobotThatOnlySaysItHasCrossedHasNot(int claimedStep, string expected)
    {
        using var walk = new Walk(Setup);
        walk.Finish();

        // The robot now stands behind the stones, and a second referee has seen none of its steps.
        var referee = new Referee(walk.Plant, Setup.Stones, Setup.Settings.Planner.ComHeight);
        while (referee.Ruling is null)
        {
            walk.Tick();
            referee.Watch(new(claimedStep, IsLanding: false, TimeLeft: 0, IsFinished: true));
        }

        Assert.Equal(expected, referee.Ruling.ToString());
    }

    [Fact]
    public void ATouchdownThatIsCalledTooSoonCountsOnlyOnceTheFootIsDown()
    {
        using var walk = new Walk(Setup);
        walk.TickUntil(() => walk.Gait.Step == 1 && walk.Gait.Phase > 0.5);
        var referee = new Referee(walk.Plant, Setup.Stones, Setup.Settings.Planner.ComHeight);

        var movedOn = new StepCall(Step: 2, IsLanding: false, TimeLeft: 1, IsFinished: false);
        Footfall? seen = null;
        walk.TickUntil(() => (seen = referee.Watch(movedOn)) is not null);

        var step = walk.Scorecard.Step(1);
        Assert.Equal((1, step.Actual, step.TouchdownTime), (seen!.Value.Step, seen.Value.Position, seen.Value.Time));
    }

    /// <summary>
    /// Shares nothing with our optimiser: it steps to a fixed beat, and leaves the balance to the ankle.
    /// </summary>
    private sealed class Metronome(WalkingModel model, double duration, Vec2 offset) : IFootstepPlanner
    {
        public StepPlan Solve(in StepState state, ReadOnlySpan<Foothold> ahead)
        {
            var place = ahead[0].Window.Centre + offset;
            var dcm = model.PeriodicDcm(place - state.Stance, ahead[0].Foot.Sign(), model.Growth(duration));
            return new(PlanStatus.Solved, Cost: 0, new PlannedStep[] { new(place, duration, dcm) }, place + dcm);
        }
    }
}
