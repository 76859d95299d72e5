using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Control;

/// <summary>
/// The wrenches that level ground can put on a rectangular sole without it sliding, tipping or twisting (Caron, Pham and
/// Nakamura, 2015), but with MuJoCo's friction pyramid, which there is |F_x| + |F_y| ≤ μ F_z.
/// </summary>
internal static class WrenchCone
{
    public const int MaxFaces = 20;

    /// <summary>The share of the friction that is counted on. Against twist it is less: the corners' pyramids are not boxes.</summary>
    private const double SlidingShare = 0.9, TwistingShare = 0.72;

    /// <summary>The same, for a sole that must not twist at all.</summary>
    private const double FirmShare = 0.78;

    /// <summary>
    /// In m. With none, a line's two sides would be one limit twice, which the solver cannot tell apart.
    /// </summary>
    private const double LineHalfWidth = 0.0005;

    private static ReadOnlySpan<double> Signs => [-1, 1];

    /// <summary>A wrench about the foot point is in the cone if its dot product with every face is at least zero.</summary>
    /// <param name="isFirm">
    /// In the pyramid, a forward force uses up friction that would hold the twist: |τ_z| + (X − Y)|F_x| ≤ μ X F_z.
    /// Without this limit a sole turns a little in long steps, which helps a plate against a push, but takes studs off
    /// their stone.
    /// </param>
    /// <returns>The part of the buffer that holds the faces.</returns>
    public static Span<Spatial> Faces(
        Span<Spatial> faces, in Rectangle area, Vec2 footPoint, double friction, bool isFirm)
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
                if (isFirm)
                {
                    var push = b * Math.Max(x - y, 0) * forward;
                    faces[count++] = new(a * up, push + (FirmShare * friction * Math.Max(x, y) * up));
                }
            }
        }

        foreach (ref var face in faces[..count])
        {
            face = face.MotionAt((footPoint - area.Centre).At(0));
        }

        return faces[..count];
    }
}
