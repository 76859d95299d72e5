namespace Locomotion.Simulation.Geometry;

/// <summary>
/// A motion (angular and linear velocity) or a wrench (moment and force) at some point, in world axes. It is laid out as
/// MuJoCo's six-vectors are.
/// </summary>
internal readonly record struct Spatial(Vec3 Angular, Vec3 Linear)
{
    public double this[int index] => index < 3 ? Angular[index] : Linear[index - 3];

    public static Spatial operator +(in Spatial a, in Spatial b) => new(a.Angular + b.Angular, a.Linear + b.Linear);

    public static Spatial operator -(in Spatial a, in Spatial b) => new(a.Angular - b.Angular, a.Linear - b.Linear);

    public static Spatial operator *(double scale, in Spatial a) => new(scale * a.Angular, scale * a.Linear);

    public static Spatial About(Vec3 axis) => new(axis, default);

    public static Spatial Along(Vec3 axis) => new(default, axis);

    public static Spatial Unit(int index) => index < 3 ? About(Vec3.Unit(index)) : Along(Vec3.Unit(index - 3));

    public double Dot(in Spatial other) => Angular.Dot(other.Angular) + Linear.Dot(other.Linear);

    /// <summary>The same motion, at a point that is <paramref name="offset"/> away.</summary>
    public Spatial MotionAt(Vec3 offset) => new(Angular, Linear + Angular.Cross(offset));

    /// <summary>The same wrench, about a point that is <paramref name="offset"/> away.</summary>
    public Spatial WrenchAt(Vec3 offset) => new(Angular + Linear.Cross(offset), Linear);

    public void Write(Span<double> six)
    {
        Angular.Write(six);
        Linear.Write(six, 1);
    }
}
