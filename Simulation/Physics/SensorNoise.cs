using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Physics;

/// <summary>What is wrong with the readings of <see cref="Sensors"/>.</summary>
/// <param name="Position">Standard deviation of the base's position, in m.</param>
/// <param name="Velocity">Standard deviation of the base's velocity, in m/s.</param>
/// <param name="Delay">Age of every reading, in s.</param>
internal sealed record SensorNoise(double Position, double Velocity, double Delay, SeededRandom Random);
