using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Requests;

/// <summary>What the controller gets wrong about the world; by default, nothing. Scores use the true state.</summary>
public sealed record NoiseRequest
{
    /// <summary>Chooses the errors. Default: 1.</summary>
    [Between(0, Limits.Seed)]
    public long? Seed { get; init; }

    /// <summary>Standard deviation of the measured base position, in m.</summary>
    [Between(0, 0.1, "m")]
    public double? Position { get; init; }

    /// <summary>Standard deviation of the measured base velocity, in m/s.</summary>
    [Between(0, 1, "m/s")]
    public double? Velocity { get; init; }

    /// <summary>Age of every measurement, in s.</summary>
    [Between(0, 0.05, "s")]
    public double? Delay { get; init; }

    /// <summary>Each stone is U[−e, e] higher than the controller is told, in m.</summary>
    [Between(0, 0.2, "m")]
    public double? StoneHeight { get; init; }

    /// <summary>Each stone lies U[−e, e] from where the controller is told, in x and in y, in m.</summary>
    [Between(0, 0.2, "m")]
    public double? StonePosition { get; init; }

    /// <summary>On the base, and unknown to the controller, in kg.</summary>
    [Between(0, 100, "kg")]
    public double? Payload { get; init; }

    /// <summary>Each link's mass and inertia are U[1 − e, 1 + e] times what the controller believes.</summary>
    [Between(0, 0.5)]
    public double? Mass { get; init; }

    /// <summary>The share of the commanded torque that the motors give. Default: 1.</summary>
    [Between(0.1, 1.5)]
    public double? MotorStrength { get; init; }

    internal Noise Resolve() => new(Seed ?? Noise.None.Seed, Position ?? 0, Velocity ?? 0, Delay ?? 0, StoneHeight ?? 0)
    {
        StonePosition = StonePosition ?? 0,
        Payload = Payload ?? 0,
        Mass = Mass ?? 0,
        MotorStrength = MotorStrength ?? Noise.None.MotorStrength,
    };
}
