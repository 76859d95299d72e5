using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Walking;

public sealed class ForecastTests
{
    [Theory]
    [InlineData("""{"kind": "dcm-mpc"}""", Forecast.Tuned)]
    [InlineData("""{"kind": "dcm-qp"}""", Forecast.Exact)]
    [InlineData("""{"ankleTorque": false}""", Forecast.Exact)]
    [InlineData("{}", null)]
    public void EachPlannerHasItsDefault(string planner, Forecast? expected) =>
        Assert.Equal(expected, Settings(planner).Planner.Forecast);

    [Theory]
    [InlineData("none", true)]
    [InlineData("exact", false)]
    public void WithNoneThePlannerIsGivenTheMeasuredDcm(string forecast, bool isAsMeasured)
    {
        Spy? spy = null;
        var settings = Settings($$"""{"kind": "dcm-mpc", "forecast": "{{forecast}}"}""");
        using var walk = new Walk(new(settings, Robot.Digit), (each, model) => spy = new(Planners.Create(each, model)));
        walk.TickUntil(() => spy!.Solves == 5);

        var state = walk.Plant.State;
        var error = (spy!.Told.Dcm - walk.Gait.Pendulum.Dcm(state, state.Foot(walk.Gait.Stance).Position)).Length;
        Assert.True(isAsMeasured == error < 1e-5, $"The planner's DCM is {error} m from the measured one.");
    }

    [Fact]
    public void TheBiasIsASettingAndNoTraitOfThePlanner()
    {
        List<StepRecord> Steps(string forecast) =>
            new TestRun(Settings($$"""{"kind": "dcm-mpc", "forecast": {{forecast}}}""")).Steps;

        Assert.Equal(Steps("null"), Steps("\"tuned\""));
        Assert.NotEqual(Steps("\"exact\""), Steps("\"tuned\""));
    }

    [Fact]
    public void AForecastBesideAnkleTorqueIsWarnedOf() => Assert.StartsWith(
        "planner.forecast changes nothing",
        Assert.Single(new RunSetup(Settings("""{"forecast": "none"}"""), Robot.Digit).FindWarnings()));

    private static RunSettings Settings(string planner) =>
        TestRun.Settings($$"""{"course": {"count": 2, "ground": "flat"}, "planner": {{planner}}}""");

    private sealed class Spy(IFootstepPlanner planner) : IFootstepPlanner
    {
        public int Solves { get; private set; }

        public StepState Told { get; private set; }

        public StepPlan Solve(in StepState state, ReadOnlySpan<Foothold> ahead)
        {
            (Solves, Told) = (Solves + 1, state);
            return planner.Solve(state, ahead);
        }
    }
}
