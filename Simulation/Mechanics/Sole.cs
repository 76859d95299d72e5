using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Mechanics;

/// <summary>
/// The underside of a foot, in the frame of the foot's body. Its own x axis points forward and its z axis up.
/// </summary>
/// <param name="Body">Id of the foot's body.</param>
/// <param name="Position">The foot point, in m.</param>
/// <param name="Size">Length and width, in m.</param>
internal sealed record Sole(int Body, Vec3 Position, Rotation Axes, Vec2 Size)
{
    /// <summary>How far from the foot point the centre of pressure can go, in m. A line has no width.</summary>
    public Vec2 Bearing { get; init; } = Size / 2;

    /// <summary>
    /// How far from the foot point the ground must reach before it meets the foot on both sides, in m. It is zero for
    /// a plate, and half their spacing for studs.
    /// </summary>
    public Vec2 Arch { get; init; }

    /// <summary>Whether heel and toe touch the ground apart, with nothing between them.</summary>
    public bool HasStuds => Arch.X > Size.X / 4;

    /// <summary>Whether it rocks about its forward axis as the leg leans, for want of an ankle roll.</summary>
    public bool Rocks { get; init; }
}
