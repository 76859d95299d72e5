using System.Globalization;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Judging;

/// <summary>The scores and events, each held against what the frames show.</summary>
public sealed class ScoreTests
{
    private static readonly TestRun Even = new("""{"course": {"profile": "I", "stepLength": 0.3, "count": 8}}""");

    [Fact]
    public void AnEasyWalkHasNothingToReport()
    {
        Assert.Empty(Even.Events);
        Assert.Empty(Even.Warnings);
        Assert.Equal((0, 0.0), (Even.Result.StrayContacts, Even.Result.Saturation));
        Assert.All(Even.Steps, step => Assert.InRange(step.Slip!.Value, 0.0001, 0.005));
        Assert.Equal(Even.Steps.Max(step => step.Slip), Even.Result.SlipMax);
    }

    [Fact]
    public void SpeedAndEnergyCoverTheStonesAlone()
    {
        using var walk = new Walk(
            new(TestRun.Settings("""{"course": {"profile": "I", "stepLength": 0.3, "count": 8}}"""), Robot.Digit));
        var (start, end) = (Even.Steps[0].TouchdownTime - Even.Steps[0].Duration, Even.Steps[^1].TouchdownTime);
        walk.TickUntil(() => walk.Plant.Time > start - 0.0005);
        var work = 0.0;
        while (walk.Plant.Time < end - 0.0005)
        {
            var (torques, before) = (walk.Torques.ToArray(), walk.Plant.Data.Qpos.ToArray());
            walk.Tick();
            var angles =
                walk.Plant.Drivetrain.Motors.Select(m => walk.Plant.Data.Qpos[m.PoseIndex] - before[m.PoseIndex]);
            work += torques.Zip(angles, (torque, angle) => Math.Max(torque * angle, 0)).Sum();
        }

        Assert.Equal(8 * 0.3 / (end - start), Even.Result.Speed!.Value, 0.005);
        Assert.Equal(work, Even.Result.Energy!.Value, 1e-6);
        Assert.Equal(work / (Robot.Digit.Description.Mass * 9.81 * 8 * 0.3), Even.Result.CostOfTransport!.Value, 0.003);
    }

    [Fact]
    public void SpeedFollowsATurn()
    {
        var run = new TestRun("""{"course": {"profile": "I", "stepLength": 0.3, "turn": 0.5, "count": 12}}""");

        Assert.Equal(0.3 / run.Steps.Average(step => step.Duration), run.Result.Speed!.Value, 0.08);
    }

    [Fact]
    public void AFootThatSlidesOffItsStoneIsAMiss()
    {
        var run = new TestRun("""{"course": {"count": 8, "friction": 0.21}}""");

        Assert.Equal(Outcome.Missed, run.Result.Outcome);
        Assert.All(run.Steps, step => Assert.True(step.Inside));
        Assert.Matches(@"^Stayed up, but the right foot slid \d+ mm on stone 7, to \d+ mm beyond", run.Result.Reason);
        Assert.InRange(run.Steps[6].Slip!.Value, 0.06, 0.12);
        Assert.Single(
            run.EventsOf(EventKind.Slip), spell => spell.Detail.EndsWith("on stone 7.", StringComparison.Ordinal));
    }

    [Fact]
    public void AFootThatSlidesWithinItsStoneIsNot()
    {
        var run = new TestRun("""{"course": {"count": 8, "friction": 0.25, "stoneSize": [0.3, 0.3]}}""");

        run.AssertCompleted();
        Assert.InRange(run.Result.SlipMax!.Value, 0.01, 0.1);
        Assert.NotEmpty(run.EventsOf(EventKind.Slip));
    }

    [Fact]
    public void ALinkThatTouchesTheTreadBehindIsCounted()
    {
        var run = new TestRun(Trail.Stairs(0.28, -0.18));

        run.AssertCompleted();
        Assert.InRange(run.Result.StrayContacts!.Value, 5, 10);
        Assert.Equal(run.Result.StrayContacts, run.EventsOf(EventKind.StrayContact).Count());
        Assert.All(run.EventsOf(EventKind.StrayContact), spell =>
            Assert.Matches(
                $@"^The link (left|right)_tarsus touched stone ({spell.Step - 1}|{spell.Step - 2})\.$", spell.Detail));
    }

    [Fact]
    public void AFallOnShortTreadsIsBlamedOnTheTrip()
    {
        var result = new TestRun(Trail.Stairs(0.22, 0.18)).Result;

        Assert.Equal(Outcome.Fell, result.Outcome);
        Assert.Matches(@": the right foot tripped on the edge of stone 2, \d+ mm above stone 1, and ", result.Reason);
    }

    [Theory]
    [InlineData("""{"course": {"count": 8, "friction": 0.08}}""", @": the \w+ foot slid \d+ mm on ")]
    [InlineData(
        """{"course": {"count": 2}, "noise": {"motorStrength": 0.5}}""",
        @": the motor \w+_knee was at its limit of 100 N·m, ")]
    [InlineData(
        """{"course": {"count": 8}, "pushes": [{"step": 2, "force": [900, 0, 0]}]}""", ": after the push in step 2, ")]
    public void AFallIsBlamedOnItsFirstCause(string request, string expected)
    {
        var result = new TestRun(request).Result;

        Assert.Equal(Outcome.Fell, result.Outcome);
        Assert.Matches(expected, result.Reason);
    }

    [Fact]
    public void TroubleThatWasGotOverIsNotBlamed()
    {
        var inquest = new Inquest(new(new(TestRun.Settings("{}"), Robot.Digit)));

        inquest.Hear(
            [Spell(IncidentKind.Slip, step: 4), Spell(IncidentKind.Legs, 6), Spell(IncidentKind.Infeasible, 7)]);

        Assert.Equal("one leg hit the other, and ", inquest.Blame(8, []));
        Assert.Equal("", inquest.Blame(9, []));

        static Incident Spell(IncidentKind kind, int step) =>
            new(kind, step, step, Time: step, null) { LastStep = step, LastTime = step + 0.1, Size = 0.05 };
    }

    [Fact]
    public void LimitsAreThoseThatTheFramesShow()
    {
        var run = new TestRun("""{"course": {"count": 4}, "pushes": [{"step": 2, "force": [0, -900, 0]}]}""");

        var motors = Robot.Digit.Description.Motors;
        var saturated = run.Frames.Count(
            frame => motors.Index().Any(m => Math.Abs(frame.Torques[m.Index]) > m.Item.MaxTorque - 0.001));
        Assert.Equal((double)saturated / run.Frames.Count, run.Result.Saturation!.Value, 0.015);
        Assert.NotEmpty(run.EventsOf(EventKind.Saturation));
        Assert.NotEmpty(run.EventsOf(EventKind.Infeasible));

        var stop = run.EventsOf(EventKind.JointLimit).First(spell => spell.Duration > 0.04);
        var words = stop.Detail.Split(' ');
        var joint =
            Robot.Digit.Description.Bodies.SelectMany(body => body.Joints).Single(each => each.Name == words[2]);
        var angle = run.Frames.First(frame => frame.Time >= stop.Time).Pose[joint.PoseIndex];
        Assert.Equal(double.Parse(words[^2], CultureInfo.InvariantCulture), angle, 0.1);
    }

    [Fact]
    public void APushBetweenTwoFramesShowsInTheSecond()
    {
        var run = new TestRun("""
            {"course": {"count": 6}, "pushes": [{"step": 3, "start": 0.103, "force": [1000, 0, 0], "duration": 0.005}]}
            """);

        Assert.Equal(1000 * 0.005, run.Frames.Sum(frame => 0.02 * frame.Push.X), 1e-9);
        var push = Assert.Single(run.EventsOf(EventKind.Push));
        Assert.Equal((3, 0.005, "A push of 1000 N acted on the pelvis."), (push.Step, push.Duration, push.Detail));
        Assert.InRange(run.Frames.First(frame => frame.Push != default(Vec3)).Time - push.Time, 0, 0.02);
        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData(0.1, 10, @"^The run ended before push 1, of step 2, was over: it acted for [23]\.\d+ of 10 s\.$")]
    [InlineData(2, 0.1, @"^The run ended before push 1, of step 2, began\.$")]
    public void APushThatTheRunCutsShortIsWarnedOf(double start, double duration, string expected)
    {
        var settings = TestRun.Settings("""{"course": {"count": 2}}""");
        Push[] fall = start > 1 ? [new(1, 0, 0.1, new(2000, 0, 0))] : [];

        var run = new TestRun(settings with { Pushes = [new(2, start, duration, new(-25, 0, 0)), .. fall] });

        Assert.Matches(expected, Assert.Single(run.Warnings));
    }

    [Fact]
    public void EventsOfACommonKindAreCappedAndCrowdOutNoOthers()
    {
        var run = new TestRun("""
            {"course": {"profile": "I", "stepLength": 0.3, "count": 40}, "pushes": [{"step": 40, "force": [5, 0, 0]}],
             "noise": {"velocity": 0.07}}
            """);

        Assert.Equal(Recorder.MaxEventsOfAKind, run.EventsOf(EventKind.Saturation).Count());
        Assert.Single(run.EventsOf(EventKind.Push));
        Assert.Contains(
            "of the kind \"saturation\", and only the first 200",
            Assert.Single(run.Warnings),
            StringComparison.Ordinal);
    }

    [Fact]
    public void AShortPauseDoesNotEndASpell()
    {
        var (log, ended) = (new IncidentLog(), new List<Incident>());
        for (var tick = 0; tick < 400; tick++)
        {
            log.Advance(tick / 1000.0, step: 1);
            ended.AddRange(log.Ended);
            if (tick is 10 or 50 or 200)
            {
                log.Note(IncidentKind.Legs);
            }
        }

        Assert.Equal([(0.01, 0.05), (0.2, 0.2)], ended.Select(spell => (spell.Time, spell.LastTime)));
        Assert.Equal(2, log.StrayContacts);
    }
}
