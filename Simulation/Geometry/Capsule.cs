namespace Locomotion.Simulation.Geometry;

/// <summary>All points within a radius of the line from one end to the other.</summary>
internal readonly record struct Capsule(Vec3 Start, Vec3 End, double Radius)
{
    /// <summary>Keeps the nearest points of parallel lines, and of lines without length, well defined.</summary>
    private const double Tiny = 1e-12;

    /// <summary>The points of the two centre lines that are nearest to each other.</summary>
    public (Vec3 Own, Vec3 Others) NearestPoints(in Capsule other)
    {
        // The squared distance between the points at shares s and t of the lines is a s² − 2b st + c t² + 2d s − 2e t.
        var (own, others, offset) = (End - Start, other.End - other.Start, Start - other.Start);
        var (a, b, c) = (own.Dot(own) + Tiny, own.Dot(others), others.Dot(others) + Tiny);
        var (d, e) = (own.Dot(offset), others.Dot(offset));
        var s = Math.Clamp(((b * e) - (c * d)) / ((a * c) - (b * b)), 0, 1);
        var t = Math.Clamp(((b * s) + e) / c, 0, 1);
        s = Math.Clamp(((b * t) - d) / a, 0, 1);
        return (Start + (s * own), other.Start + (t * others));
    }
}
