using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Physics;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Runs;

/// <summary>Whether a run computes as fast as it can or keeps to the clock. The result is the same.</summary>
public enum Pace
{
    Fast,
    Realtime,
}

/// <summary>A force on the pelvis.</summary>
/// <param name="Step">The step in which it acts: step k ends on stone k.</param>
/// <param name="Start">Time after that step's lift-off, in s.</param>
/// <param name="Duration">In s.</param>
/// <param name="Force">In world axes, in N.</param>
public sealed record Push(int Step, double Start, double Duration, Vec3 Force);

/// <summary>What the controller gets wrong about the world. Scores use the true state.</summary>
/// <param name="Position">Standard deviation of the measured base position, in m.</param>
/// <param name="Velocity">Standard deviation of the measured base velocity, in m/s.</param>
/// <param name="Delay">Age of every measurement, in s.</param>
/// <param name="StoneHeight">Each stone is U[−e, e] higher than the controller is told, in m.</param>
public sealed record Noise(long Seed, double Position, double Velocity, double Delay, double StoneHeight)
{
    internal static Noise None { get; } = new(1, 0, 0, 0, 0);

    internal SensorNoise OfSensors() => new(Position, Velocity, Delay, Random(NoiseSource.Sensors));

    /// <summary>Without end: one for each stone in turn, in m.</summary>
    internal IEnumerable<double> StoneHeightErrors()
    {
        var random = Random(NoiseSource.StoneHeights);
        while (true)
        {
            yield return random.Uniform(-StoneHeight, StoneHeight);
        }
    }

    private SeededRandom Random(NoiseSource source) => new(Seed, (int)source);
}

/// <summary>Each has its own random stream. Those below 2 are the course's, which may have the same seed.</summary>
internal enum NoiseSource
{
    StoneHeights = 2,
    Sensors = 3,
}

/// <summary>A run request with every default filled in. Posted again, it gives the same run.</summary>
public sealed record RunSettings(
    string? Name,
    IReadOnlyList<string> Tags,
    string Robot,
    CourseSettings Course,
    PlannerSettings Planner,
    IReadOnlyList<Push> Pushes,
    Noise Noise,
    Pace Pace);
