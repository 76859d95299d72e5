using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Runs;

/// <summary>What the controller gets wrong about the world and the robot. Scores use the true state.</summary>
/// <param name="Position">Standard deviation of the measured base position, in m.</param>
/// <param name="Velocity">Standard deviation of the measured base velocity, in m/s.</param>
/// <param name="Delay">Age of every measurement, in s.</param>
/// <param name="StoneHeight">Each stone is U[−e, e] higher than the controller is told, in m.</param>
public sealed record Noise(long Seed, double Position, double Velocity, double Delay, double StoneHeight)
{
    /// <summary>Each has its own random stream. Those below 2 are the course's, which may have the same seed.</summary>
    private enum Source
    {
        StoneHeights = 2,
        Sensors = 3,
        StonePositions = 4,
        Masses = 5,
    }

    /// <summary>Each stone lies U[−e, e] from where the controller is told, in x and in y, in m.</summary>
    public double StonePosition { get; init; }

    /// <summary>On the base, and unknown to the controller, in kg.</summary>
    public double Payload { get; init; }

    /// <summary>Each link's mass and inertia are U[1 − e, 1 + e] times what the controller believes.</summary>
    public double Mass { get; init; }

    /// <summary>The share of the commanded torque that the motors give.</summary>
    public double MotorStrength { get; init; } = 1;

    internal static Noise None { get; } = new(1, 0, 0, 0, 0);

    /// <summary>Whether the seed changes anything.</summary>
    internal bool IsRandom => Position > 0 || Velocity > 0 || StoneHeight > 0 || StonePosition > 0 || Mass > 0;

    internal SensorNoise OfSensors() => new(Position, Velocity, Delay, Random(Source.Sensors));

    internal ModelError OfModel() => new(Payload, Mass, MotorStrength, Random(Source.Masses));

    /// <summary>Where the stones really are.</summary>
    internal Stone[] Displace(IEnumerable<Stone> told)
    {
        var (heights, positions) = (Random(Source.StoneHeights), Random(Source.StonePositions));
        return
        [
            .. told.Select(stone => stone with
            {
                X = stone.X + positions.Uniform(-StonePosition, StonePosition),
                Y = stone.Y + positions.Uniform(-StonePosition, StonePosition),
                Z = stone.Z + heights.Uniform(-StoneHeight, StoneHeight),
            }),
        ];
    }

    private SeededRandom Random(Source source) => new(Seed, (int)source);
}
