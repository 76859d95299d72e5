using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots.Specs;
using static System.FormattableString;

namespace Locomotion.Simulation.Requests;

/// <summary>The footstep planner. Each kind has defaults of its own, which a run's request shows.</summary>
public sealed record PlannerRequest
{
    /// <summary>Default: lookahead-mpc.</summary>
    public PlannerKind? Kind { get; init; }

    /// <summary>Steps of preview. dcm-qp has exactly 1.</summary>
    [Between(1, 8)]
    public int? Horizon { get; init; }

    /// <summary>Time between plans, in s.</summary>
    [Between(0.001, 0.2, "s")]
    public double? Period { get; init; }

    /// <summary>Height of the centre of mass, in m. Default: the robot's own, of which a run allows 0.5 to 1.2 times.</summary>
    [Between(0.1, 3, "m")]
    public double? ComHeight { get; init; }

    /// <summary>Whether the stance ankle moves the centre of pressure. Default: on for lookahead-mpc only.</summary>
    public bool? AnkleTorque { get; init; }

    /// <summary>For passive ankles. Default: tuned for dcm-mpc, else exact. The paper's method is none.</summary>
    public Forecast? Forecast { get; init; }

    public StepDurationRequest? StepDuration { get; init; }

    public WeightsRequest? Weights { get; init; }

    internal PlannerSettings Resolve(RobotSpec robot, FieldErrors errors)
    {
        // The rules have refused an unknown kind already. The default stands in, so that other errors are found too.
        var kind = Kind is { } asked && Enum.IsDefined(asked) ? asked : PlannerKind.LookaheadMpc;
        var defaults = PlannerSettings.Defaults(kind, ComHeight ?? robot.ComHeight, robot.StepDuration);
        if (Kind == PlannerKind.DcmQp && Horizon is not (null or 1))
        {
            errors.Add("horizon", $"Must be 1 for dcm-qp, not {Horizon}. Leave it out, or choose dcm-mpc.");
        }

        return defaults with
        {
            Horizon = Horizon ?? defaults.Horizon,
            Period = Period ?? defaults.Period,
            AnkleTorque = AnkleTorque ?? defaults.AnkleTorque,
            Forecast = Forecast,
            StepDuration = StepDuration?.Resolve(defaults.StepDuration, errors.Under("stepDuration")) ?? defaults.StepDuration,
            Weights = Weights?.Resolve(defaults.Weights) ?? defaults.Weights,
        };
    }
}

/// <summary>How long a step may take, with min ≤ nominal ≤ max. The defaults are the robot's.</summary>
public sealed record StepDurationRequest
{
    /// <summary>Shortest, in s.</summary>
    [Between(Limits.ShortestStep, Limits.LongestStep, "s")]
    public double? Min { get; init; }

    /// <summary>Preferred, in s. Default: the planner's own, kept within min and max.</summary>
    [Between(Limits.ShortestStep, Limits.LongestStep, "s")]
    public double? Nominal { get; init; }

    /// <summary>Longest, in s.</summary>
    [Between(Limits.ShortestStep, Limits.LongestStep, "s")]
    public double? Max { get; init; }

    internal StepDuration Resolve(StepDuration defaults, FieldErrors errors)
    {
        var (min, max) = (Min ?? defaults.Min, Max ?? defaults.Max);
        if (min > max)
        {
            errors.Add(Min is null ? "max" : "min", Invariant($"min ({min} s) must not exceed max ({max} s)."));
            return defaults;
        }

        if (Nominal < min || Nominal > max)
        {
            errors.Add("nominal", Invariant($"Must be from min to max, {min} to {max} s, not {Nominal}."));
        }

        return new(min, Nominal ?? Math.Clamp(defaults.Nominal, min, max), max);
    }
}

/// <summary>The weights of the planner's cost.</summary>
public sealed record WeightsRequest
{
    /// <summary>On the DCM at the start of each step, in 1/m².</summary>
    [Between(Limits.SmallestWeight, Limits.LargestWeight)]
    public double? Dcm { get; init; }

    /// <summary>On σ = e^(λT), which stands for the step's duration T.</summary>
    [Between(Limits.SmallestWeight, Limits.LargestWeight)]
    public double? Duration { get; init; }

    /// <summary>On the distance of a foothold from its stone's centre, in 1/m².</summary>
    [Between(Limits.SmallestWeight, Limits.LargestWeight)]
    public double? Position { get; init; }

    /// <summary>Each step counts this many times less than the one before.</summary>
    [Between(1, 100)]
    public double? Decay { get; init; }

    internal PlannerWeights Resolve(PlannerWeights defaults) =>
        new(Dcm ?? defaults.Dcm, Duration ?? defaults.Duration, Position ?? defaults.Position, Decay ?? defaults.Decay);
}
