using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Courses;

/// <summary>A place for a foot as the controller knows it: a stone, or a spot on a platform.</summary>
/// <param name="Window">Where the foot point must land.</param>
/// <param name="Surface">The level ground around it that bears weight.</param>
internal readonly record struct Foothold(Side Foot, Rectangle Window, Rectangle Surface, double Height, double Yaw)
{
    public bool IsStone { get; private init; }

    /// <inheritdoc cref="Stone.Duration"/>
    public double? Duration { get; private init; }

    public Vec3 Centre => Window.Centre.At(Height);

    public static Foothold On(Stone stone) =>
        new(stone.Foot, stone.Outline, stone.Outline, stone.Z, stone.Yaw) { IsStone = true, Duration = stone.Duration };

    /// <summary>For a sole that needs ground this far around its foot point.</summary>
    public Foothold Narrowed(Vec2 arch) => this with { Window = Window.Overlap(Surface.Inset(arch)) };
}
