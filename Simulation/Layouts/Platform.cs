using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Layouts;

/// <summary>The level ground before or behind the stones, on which the robot gathers speed or comes to rest.</summary>
/// <param name="Footholds">In the order of walking.</param>
internal sealed record Platform(Rectangle Outline, double Height, double Yaw, IReadOnlyList<Foothold> Footholds)
{
    /// <summary>What only touches, to within this many m, does not overlap.</summary>
    private const double Tolerance = 1e-6;

    public bool Overlaps(Rectangle area) => Outline.GapTo(area) < -Tolerance;

    /// <summary>Whether it reaches into the box round two areas, and so may lie under a step between them.</summary>
    public bool Meets(Rectangle from, Rectangle to) => !IsBeside(from, to, 0) && !IsBeside(from, to, 1);

    private bool IsBeside(Rectangle one, Rectangle other, int axis)
    {
        var (direction, edge) = (Outline.Axis(axis), Outline.HalfSize[axis] - Tolerance);
        return Math.Min(Near(one, direction), Near(other, direction)) > edge
            || Math.Min(Near(one, -direction), Near(other, -direction)) > edge;

        double Near(Rectangle area, Vec2 way) => way.Dot(area.Centre - Outline.Centre) - area.Extent(way);
    }
}
