using System.Text.Json.Serialization;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Courses;

/// <summary>A solid box with a level top, in world coordinates.</summary>
/// <param name="X">Centre of the top, in m.</param>
/// <param name="Y">Centre of the top, in m.</param>
/// <param name="Z">Height of the top, in m.</param>
/// <param name="Yaw">Heading, in rad.</param>
/// <param name="Length">Size along the heading, in m.</param>
/// <param name="Width">Size across the heading, in m.</param>
/// <param name="Depth">How far it reaches below its top, in m.</param>
public sealed record Block(double X, double Y, double Z, double Yaw, double Length, double Width, double Depth)
{
    /// <summary>The first step in which it is there, as frames count steps. Left out: from the start.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? SolidFromStep { get; init; }

    /// <summary>The last step in which it is there. Left out: to the end.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? SolidUntilStep { get; init; }

    internal Rectangle Outline => new(new(X, Y), new(Length / 2, Width / 2), Yaw);

    internal bool IsSolidIn(int step) => !(step < SolidFromStep || step > SolidUntilStep);
}

/// <summary>Everything solid that the robot can touch. Stones that lie level with the floor are marks, not blocks.</summary>
/// <param name="FloorHeight">Height of the endless floor, in m.</param>
/// <param name="Platforms">The platforms before and behind the stones, where they stand above the floor.</param>
/// <param name="Stones">The stones that stand above the floor, at their true heights.</param>
/// <param name="Friction">Coefficient of sliding friction of all of it.</param>
public sealed record Terrain(double FloorHeight, IReadOnlyList<Block> Platforms, IReadOnlyList<Block> Stones, double Friction);
