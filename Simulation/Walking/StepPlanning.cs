using System.Diagnostics;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Walking;

/// <summary>Runs a planner while walking: decides when to plan, and tells it what the robot can still do in this step.</summary>
internal sealed class StepPlanning(
    IFootstepPlanner planner, PlannerSettings settings, WalkingModel model, DcmForecast forecast, double timestep)
{
    /// <summary>For this long before touchdown, in s, the plan stands: the foot could not follow a change.</summary>
    private const double FreezeTime = 0.1;

    /// <summary>
    /// The paper's planner gives the future little weight. Even on an ideal pendulum it is too fast after long steps and too slow
    /// after short ones, and falls on two in five courses of profile III. This bias in its forecast leans the other way.
    /// </summary>
    private const double TunedMargin = 0.02;

    private readonly int ticksPerPlan = Math.Max((int)Math.Round(settings.Period / timestep), 1);

    public PlannerSettings Settings => settings;

    /// <summary>The latest.</summary>
    public StepPlan Plan { get; private set; }

    public bool HasPlan => !Plan.Steps.IsEmpty;

    public int Count { get; private set; }

    public Stopwatch Clock { get; } = new();

    /// <summary>Drops the plan, which was for another step or other footholds. A new one is due at once.</summary>
    public void Restart() => Plan = default;

    /// <summary>Whether the swing foot could still follow a new plan.</summary>
    /// <param name="ticks">Since lift-off.</param>
    public bool IsOpen(int ticks, Swing swing) => !swing.IsDown && swing.Duration - (ticks * timestep) > FreezeTime;

    public bool IsDue(int ticks, Swing swing) => !HasPlan || (ticks % ticksPerPlan == 0 && IsOpen(ticks, swing));

    public void Solve(
        int ticks, Swing swing, Vec2 stance, Vec2 dcm, in Rectangle pressure, ReadOnlySpan<Foothold> ahead)
    {
        Clock.Start();
        var elapsed = ticks * timestep;
        var soonest = elapsed + Math.Max(FreezeTime, swing.TimeToLand(elapsed));
        soonest = Math.Min(soonest, Math.Min(swing.Duration, settings.StepDuration.Max));
        if (HasPlan)
        {
            dcm = Foresee(dcm, pressure, ahead, swing, elapsed);
        }

        Plan = planner.Solve(new(stance, pressure, dcm, elapsed, soonest, IsFirstSolve: !HasPlan), ahead);
        Count++;
        Clock.Stop();
    }

    /// <summary>
    /// An ankle absorbs the pendulum's errors, so only a passive one needs the forecast. Sideways, a line always is.
    /// </summary>
    private Vec2 Foresee(Vec2 dcm, in Rectangle pressure, ReadOnlySpan<Foothold> ahead, Swing swing, double elapsed)
    {
        if (!settings.AnkleTorque && settings.Forecast != Forecast.None)
        {
            var margin = settings.Forecast == Forecast.Tuned ? TunedMargin : 0;
            return forecast.Correct(dcm, Plan.Steps.Span, ahead, swing, elapsed, margin);
        }

        if (settings.AnkleTorque && model.PressureHalfSize.Y == 0)
        {
            var drift = forecast.Correct(dcm, Plan.Steps.Span, ahead, swing, elapsed, margin: 0) - dcm;
            return dcm + (drift.Dot(pressure.Left) * pressure.Left);
        }

        return dcm;
    }
}
