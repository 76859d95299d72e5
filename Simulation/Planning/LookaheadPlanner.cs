using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>
/// Our planner, <c>lookahead-mpc</c>. Every planned foothold lies on its stone, the wanted DCM prepares for the stones ahead,
/// long swings get the time that they need, and ankle torque, if allowed, is planned together with timing and placement.
/// </summary>
internal sealed class LookaheadPlanner(PlannerSettings settings, WalkingModel model) : IFootstepPlanner
{
    /// <summary>Stones beyond the horizon that shape the DCM reference. Each matters σ times less than the one before.</summary>
    private const int ExtraPreview = 3;

    /// <summary>Kept from a stone's edge, in m, for the swing foot's tracking error.</summary>
    private static readonly Vec2 EdgeMargin = new(0.012, 0.008);

    /// <summary>α_c as a share of α_u. It is small, so that the ankle acts before a foothold moves.</summary>
    private const double PressureShare = 0.02;

    /// <summary>Along and across the heading: the DCM's excess, in pendulum lengths, that the feet cope with alone.</summary>
    private static readonly Vec2 LeanThreshold = new(0.025, 0.025);

    /// <summary>Lean in rad for each pendulum length of excess beyond that, and its limit. Sideways the feet can do least.</summary>
    private static readonly Vec2 LeanGain = new(3, 15), MaxLean = new(0.5, 0.5);

    private readonly StepGoal[] goals = new StepGoal[settings.Horizon];
    private readonly StepSequence sequence =
        new(settings, model, settings.AnkleTorque ? PressureShare * settings.Weights.Position : 0);

    public StepPlan Solve(in StepState state, ReadOnlySpan<Foothold> ahead)
    {
        var count = Math.Min(goals.Length, ahead.Length);
        var last = Math.Min(count + ExtraPreview, ahead.Length) - 1;
        var end = ahead[last].Window;
        var lastStep = end.ToLocal(Step(state, ahead, last));
        var dcm = end.ToWorld(model.PeriodicDcm(lastStep, ahead[last].Foot.Sign(), NominalSigma(ahead[last])));
        for (var k = last; k >= 0; k--)
        {
            if (k < count)
            {
                goals[k] = Goal(state, ahead, k, dcm);
            }

            dcm = (dcm + Step(state, ahead, k)) / NominalSigma(ahead[k]);
        }

        var status = sequence.Solve(state, goals.AsSpan(0, count));
        var first = sequence.Steps.Span[0];
        var touchdownDcm = first.Position + first.Dcm;
        return new(status, sequence.Cost, sequence.Steps, touchdownDcm, LeanInto(touchdownDcm, ahead[0].Window));
    }

    /// <summary>
    /// The last resort against a push: throwing the torso towards the fall holds the centre of mass back. Straightening up gives
    /// the same distance back, but later, when the DCM's growth has made it cheaper.
    /// </summary>
    private Vec2 LeanInto(Vec2 touchdownDcm, in Rectangle stone)
    {
        var excess = stone.ToLocal(touchdownDcm - (stone.Centre + goals[0].Dcm)) / model.ComHeight;
        excess -= excess.Clamped(-LeanThreshold, LeanThreshold);
        return stone.ToWorld(new Vec2(LeanGain.X * excess.X, LeanGain.Y * excess.Y).Clamped(-MaxLean, MaxLean));
    }

    private StepGoal Goal(in StepState state, ReadOnlySpan<Foothold> ahead, int k, Vec2 dcm)
    {
        var window = ahead[k].Window.Inset(EdgeMargin) with { Centre = ahead[k].Window.Centre - state.Stance };
        var (side, sigma) = (ahead[k].Foot.Sign(), NominalSigma(ahead[k]));
        if (k == 0)
        {
            var now = state.Pressure with { Centre = state.Pressure.Centre - state.Stance };
            return new(window, IsRelative: false, side, dcm, sigma, state.EarliestTouchdown, now);
        }

        var swing = Step(state, ahead, k) + Step(state, ahead, k - 1);
        var sole = ahead[k - 1].Window with { HalfSize = model.PressureHalfSize };
        var pressure = sole.Overlap(ahead[k - 1].Surface);
        var minDuration = Math.Min(WalkingModel.TimeToSwing(swing.Length, speed: 0), settings.StepDuration.Max);
        pressure = pressure with { Centre = pressure.Centre - sole.Centre };
        return new(window, IsRelative: false, side, dcm, sigma, minDuration, pressure);
    }

    private double NominalSigma(in Foothold foothold) => model.Growth(settings.NominalDuration(foothold));

    private static Vec2 Step(in StepState state, ReadOnlySpan<Foothold> ahead, int k) =>
        ahead[k].Window.Centre - (k == 0 ? state.Stance : ahead[k - 1].Window.Centre);
}
