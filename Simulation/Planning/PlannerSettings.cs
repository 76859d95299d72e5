using System.Text.Json.Serialization;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Planning;

/// <summary>The footstep planner: ours, the paper's, or the paper's one-step baseline.</summary>
public enum PlannerKind
{
    [JsonStringEnumMemberName("lookahead-mpc")]
    LookaheadMpc,
    [JsonStringEnumMemberName("dcm-mpc")]
    DcmMpc,
    [JsonStringEnumMemberName("dcm-qp")]
    DcmQp,
}

/// <summary>
/// The DCM that a planner with passive ankles is given. <c>none</c>: as measured, which is the paper's method.
/// <c>exact</c>: corrected for the legs and the springs. <c>tuned</c>: with a bias of 2% too.
/// </summary>
public enum Forecast
{
    None,
    Exact,
    Tuned,
}

/// <summary>The shortest, preferred and longest time that a step takes, in s.</summary>
public sealed record StepDuration(double Min, double Nominal, double Max);

/// <summary>The weights of the planner's cost.</summary>
/// <param name="Dcm">On the DCM at the start of each step, in 1/m².</param>
/// <param name="Duration">On σ = e^(λT).</param>
/// <param name="Position">On the distance of a foothold from its stone's centre, in 1/m².</param>
/// <param name="Decay">Each step counts this many times less than the one before.</param>
public sealed record PlannerWeights(double Dcm, double Duration, double Position, double Decay);

/// <summary>Planner settings with every default filled in.</summary>
/// <param name="Horizon">Steps of preview.</param>
/// <param name="Period">Time between plans, in s.</param>
/// <param name="ComHeight">Height of the centre of mass above level ground, in m.</param>
/// <param name="AnkleTorque">Whether the stance ankle moves the centre of pressure.</param>
public sealed record PlannerSettings(
    PlannerKind Kind, int Horizon, double Period, double ComHeight, bool AnkleTorque, StepDuration StepDuration, PlannerWeights Weights)
{
    /// <summary>It acts with passive ankles only. With ankle torque it is null, unless one was asked for.</summary>
    public Forecast? Forecast
    {
        get => field ?? (AnkleTorque ? null : UsualForecast);
        init;
    }

    private Forecast UsualForecast => Kind == PlannerKind.DcmMpc ? Planning.Forecast.Tuned : Planning.Forecast.Exact;

    /// <summary>The preferred duration of the step onto a foothold, in s.</summary>
    internal double NominalDuration(in Foothold foothold) =>
        foothold.Duration is { } own ? Math.Clamp(own, StepDuration.Min, StepDuration.Max) : StepDuration.Nominal;

    /// <summary>The defaults of a planner, for a robot that walks with its centre of mass at the given height.</summary>
    /// <param name="times">The robot's own. Default: Digit's.</param>
    internal static PlannerSettings Defaults(PlannerKind kind, double comHeight, StepTimes? times = null)
    {
        var (min, nominal, max) = times ?? Proportions.Digit.StepDuration;
        var durations = Within(min, nominal * Slowness(kind), max);
        var paper = new PlannerSettings(kind, 4, 0.02, comHeight, false, durations, new(1e4, 1, 2e4, 10));
        return kind switch
        {
            PlannerKind.DcmMpc => paper,
            PlannerKind.DcmQp => paper with { Horizon = 1, Weights = paper.Weights with { Dcm = 1e5, Duration = 30 } },
            PlannerKind.LookaheadMpc => paper with { AnkleTorque = true, Weights = paper.Weights with { Decay = 2 } },
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of planner."),
        };
    }

    /// <summary>
    /// The default planner's, at the robot's usual pace unless these ask for a quicker or a slower one. Each kind's
    /// defaults thus give the same run-up.
    /// </summary>
    internal PlannerSettings ForRunUp(StepTimes usual)
    {
        var (min, nominal, max) = StepDuration;
        var pace = Math.Clamp(usual.Nominal, nominal / Slowness(Kind), nominal);
        return Defaults(PlannerKind.LookaheadMpc, ComHeight) with { StepDuration = Within(min, pace, max) };
    }

    /// <summary>The paper's steps take 0.5 s where ours take 0.42 s.</summary>
    private static double Slowness(PlannerKind kind) => kind == PlannerKind.LookaheadMpc ? 1 : 0.5 / 0.42;

    private static StepDuration Within(double min, double nominal, double max) =>
        new(min, Math.Clamp(Math.Round(nominal, 3), min, max), max);
}
