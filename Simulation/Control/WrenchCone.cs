using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Control;

/// <summary>
/// The wrenches that level ground can put on a rectangular sole without it sliding, tipping or twisting (Caron, Pham and
/// Nakamura, 2015), but with MuJoCo's friction pyramid, which there is |F_x| + |F_y| ≤ μ F_z.
/// </summary>
internal static class WrenchCone
{
    public const int FaceCount = 16;

    /// <summary>The share of the friction that is counted on. Against twist it is less: the corners' pyramids are not boxes.</summary>
    private const double SlidingShare = 0.9, TwistingShare = 0.72;

    /// <summary>In m. With none, a line's two sides would be one limit twice, which the solver cannot tell apart.</summary>
    private const double LineHalfWidth = 0.0005;

    private static ReadOnlySpan<double> Signs => [-1, 1];

    /// <summary>A wrench about the foot point is in the cone if its dot product with every face is at least zero.</summary>
    public static void Faces(Span<Spatial> faces, in Rectangle area, Vec2 footPoint, double friction)
    {
        var (forward, left, up) = (area.Forward.At(0), area.Left.At(0), Vec3.Unit(2));
        var (x, y, grip) = (area.HalfSize.X, Math.Max(area.HalfSize.Y, LineHalfWidth), TwistingShare * friction);
        var count = 0;
        foreach (var a in Signs)
        {
            faces[count++] = new(a * left, x * up);
            faces[count++] = new(a * forward, y * up);
            foreach (var b in Signs)
            {
                var (tilt, shear) = (grip * ((a * forward) + (b * left)), (a * y * forward) + (b * x * left));
                faces[count++] = Spatial.Along(new(a, b, SlidingShare * friction));
                faces[count++] = new(tilt - up, (grip * (x + y) * up) + shear);
                faces[count++] = new(tilt + up, (grip * (x + y) * up) - shear);
            }
        }

        foreach (ref var face in faces)
        {
            face = face.MotionAt((footPoint - area.Centre).At(0));
        }
    }
}
