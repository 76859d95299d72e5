using System.Text.Json.Serialization;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Courses;

/// <summary>The rectangle in which the centre of a sole must land, in world coordinates.</summary>
/// <param name="X">Centre, in m.</param>
/// <param name="Y">Centre, in m.</param>
/// <param name="Z">Height of the top, in m.</param>
/// <param name="Yaw">Heading, in rad.</param>
/// <param name="Length">Size along the heading, in m.</param>
/// <param name="Width">Size across the heading, in m.</param>
/// <param name="Foot">The foot that steps on it.</param>
public sealed record Stone(double X, double Y, double Z, double Yaw, double Length, double Width, Side Foot)
{
    /// <summary>The nominal duration of the step onto it, in s. Left out, the planner's settings give it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Duration { get; init; }

    internal Vec3 Centre => new(X, Y, Z);

    internal Rectangle Outline => new(new(X, Y), new(Length / 2, Width / 2), Yaw);
}
