namespace Locomotion.Simulation.Geometry;

/// <summary>A horizontal rectangle, with half sizes along and across its heading.</summary>
internal readonly record struct Rectangle(Vec2 Centre, Vec2 HalfSize, Vec2 Forward)
{
    public Rectangle(Vec2 centre, Vec2 halfSize, double yaw)
        : this(centre, halfSize, new Vec2(1, 0).Rotated(yaw))
    {
    }

    public Vec2 Left => new(-Forward.Y, Forward.X);

    /// <summary>The direction of the heading (0) or of its left (1).</summary>
    public Vec2 Axis(int axis) => axis == 0 ? Forward : Left;

    /// <summary>A world vector's components along the rectangle's axes.</summary>
    public Vec2 ToLocal(Vec2 vector) => new(vector.Dot(Forward), vector.Dot(Left));

    public Vec2 ToWorld(Vec2 local) => (local.X * Forward) + (local.Y * Left);

    /// <summary>The point of the rectangle that is closest to another.</summary>
    public Vec2 Nearest(Vec2 point) => Centre + ToWorld(ToLocal(point - Centre).Clamped(-HalfSize, HalfSize));

    public bool Contains(Vec2 point)
    {
        var local = ToLocal(point - Centre);
        return Math.Abs(local.X) <= HalfSize.X && Math.Abs(local.Y) <= HalfSize.Y;
    }

    /// <summary>How far it reaches from its centre along a unit vector.</summary>
    public double Extent(Vec2 direction) =>
        Math.Abs(HalfSize.X * direction.Dot(Forward)) + Math.Abs(HalfSize.Y * direction.Dot(Left));

    /// <summary>The widest gap to another along any of their axes. If they overlap, minus the depth of that.</summary>
    public double GapTo(in Rectangle other) => Math.Max(
        Math.Max(GapAlong(Forward, other), GapAlong(Left, other)),
        Math.Max(GapAlong(other.Forward, other), GapAlong(other.Left, other)));

    /// <summary>The rectangle with its edges moved inwards, but not past the centre. A negative margin grows it.</summary>
    public Rectangle Inset(Vec2 margin) =>
        this with { HalfSize = new(Math.Max(HalfSize.X - margin.X, 0), Math.Max(HalfSize.Y - margin.Y, 0)) };

    /// <summary>The part that lies in another rectangle of nearly the same heading. It shrinks to an edge if there is none.</summary>
    public Rectangle Overlap(Rectangle other)
    {
        var offset = ToLocal(other.Centre - Centre);
        var low = (offset - other.HalfSize).Clamped(-HalfSize, HalfSize);
        var high = (offset + other.HalfSize).Clamped(-HalfSize, HalfSize);
        return new(Centre + ToWorld((low + high) / 2), (high - low) / 2, Forward);
    }

    private double GapAlong(Vec2 axis, in Rectangle other) =>
        Math.Abs(axis.Dot(other.Centre - Centre)) - Extent(axis) - other.Extent(axis);
}
