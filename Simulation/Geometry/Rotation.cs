namespace Locomotion.Simulation.Geometry;

/// <summary>A rotation, as the directions in which it leaves the three axes.</summary>
internal readonly record struct Rotation(Vec3 Forward, Vec3 Left, Vec3 Up)
{
    /// <summary>The heading of the forward axis, in rad.</summary>
    public double Yaw => Math.Atan2(Forward.Y, Forward.X);

    /// <summary>With the same forward axis, and the left one level.</summary>
    public Rotation Unrolled
    {
        get
        {
            var left = Level(Yaw).Left;
            return new(Forward, left, Forward.Cross(left));
        }
    }

    public Rotation Inverse =>
        new(new(Forward.X, Left.X, Up.X), new(Forward.Y, Left.Y, Up.Y), new(Forward.Z, Left.Z, Up.Z));

    public static Vec3 operator *(in Rotation rotation, Vec3 v) =>
        (v.X * rotation.Forward) + (v.Y * rotation.Left) + (v.Z * rotation.Up);

    public static Rotation operator *(in Rotation outer, in Rotation inner) =>
        new(outer * inner.Forward, outer * inner.Left, outer * inner.Up);

    /// <summary>Entry <paramref name="index"/> of an array of packed row-major matrices.</summary>
    public static Rotation Read(ReadOnlySpan<double> matrices, int index = 0)
    {
        var m = matrices.Slice(9 * index, 9);
        return new(new(m[0], m[3], m[6]), new(m[1], m[4], m[7]), new(m[2], m[5], m[8]));
    }

    /// <param name="quaternion">w, x, y, z. It need not be of unit length.</param>
    public static Rotation FromQuaternion(ReadOnlySpan<double> quaternion)
    {
        var (w, v) = (quaternion[0], Vec3.Read(quaternion[1..]));
        var scale = 2 / ((w * w) + v.Dot(v));
        Vec3 Turned(Vec3 axis) => axis + (scale * v.Cross(v.Cross(axis) + (w * axis)));
        return new(Turned(new(1, 0, 0)), Turned(new(0, 1, 0)), Turned(new(0, 0, 1)));
    }

    /// <summary>w, x, y, z.</summary>
    public double[] ToQuaternion()
    {
        // Each row is the quaternion times four times one of its entries. That with the largest is the most exact.
        var (f, l, u) = this;
        double[][] rows =
        [
            [1 + f.X + l.Y + u.Z, l.Z - u.Y, u.X - f.Z, f.Y - l.X],
            [l.Z - u.Y, 1 + f.X - l.Y - u.Z, f.Y + l.X, u.X + f.Z],
            [u.X - f.Z, f.Y + l.X, 1 - f.X + l.Y - u.Z, l.Z + u.Y],
            [f.Y - l.X, u.X + f.Z, l.Z + u.Y, 1 - f.X - l.Y + u.Z],
        ];
        var best = Enumerable.Range(0, 4).MaxBy(i => rows[i][i]);
        return Array.ConvertAll(rows[best], entry => entry / (2 * Math.Sqrt(rows[best][best])));
    }

    public static Rotation Level(double yaw)
    {
        var (sin, cos) = Math.SinCos(yaw);
        return new(new(cos, sin, 0), new(-sin, cos, 0), new(0, 0, 1));
    }

    /// <summary>Nose down by an angle.</summary>
    public static Rotation Pitched(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(new(cos, 0, -sin), new(0, 1, 0), new(sin, 0, cos));
    }

    /// <summary>Writes <see cref="Level"/> as a quaternion w, x, y, z.</summary>
    public static void WriteLevelQuaternion(double yaw, Span<double> quaternion) =>
        (quaternion[0], quaternion[1], quaternion[2], quaternion[3]) = (Math.Cos(yaw / 2), 0, 0, Math.Sin(yaw / 2));

    /// <summary>The axis that turns this rotation into another, in world axes, times the sine of the angle.</summary>
    public Vec3 ErrorTo(in Rotation target) =>
        0.5 * (Forward.Cross(target.Forward) + Left.Cross(target.Left) + Up.Cross(target.Up));

    /// <summary>The shorter turn between two headings.</summary>
    public static double Turn(double from, double to) => Math.IEEERemainder(to - from, Math.Tau);
}
