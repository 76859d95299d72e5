using Locomotion.Simulation.Control;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Walking;

/// <summary>The outward bow that takes a swing round the stance foot, where the straight way would meet it.</summary>
/// <param name="Bow">The offset from the straight way at mid-swing, in m.</param>
internal readonly record struct Detour(Vec2 Bow)
{
    private const int Samples = 16;

    /// <summary>Kept between the soles as they pass, as a share of their width.</summary>
    private const double Clearance = 0.6;

    /// <summary>
    /// The foot is too near its ends for a bow to help where that has less than this share of its size.
    /// </summary>
    private const double MinShare = 0.4;

    /// <param name="stance">The stance foot's sole.</param>
    /// <param name="side">+1 if the left foot swings, else −1.</param>
    public static Detour Round(in Rectangle stance, int side, Vec2 from, Vec2 to, in SwingShape shape)
    {
        var (travel, size) = (new Quintic(default, 1, shape.Departure, shape.Arrival), 0.0);
        var width = 2 * stance.HalfSize.Y * (1 + Clearance);
        for (var sample = 1; sample < Samples; sample++)
        {
            var phase = (double)sample / Samples;
            var place = stance.ToLocal(from + (travel.At(phase).Position * (to - from)) - stance.Centre);
            if (Share(phase).Position is > MinShare and var share && Math.Abs(place.X) < 2 * stance.HalfSize.X)
            {
                size = Math.Max(size, (width - (side * place.Y)) / share);
            }
        }

        // Legs that are asked to cross are beyond help, and a wider fling would only topple the robot.
        return new(side * Math.Min(size, 2 * width) * stance.Left);
    }

    /// <summary>A coordinate of the straight way, with the bow added.</summary>
    public Motion AddTo(in Motion straight, int axis, double phase, double phaseRate)
    {
        var (share, slope, curvature) = Share(phase);
        return new(
            straight.Position + (Bow[axis] * share),
            straight.Velocity + (Bow[axis] * slope * phaseRate),
            straight.Acceleration + (Bow[axis] * curvature * phaseRate * phaseRate));
    }

    /// <summary>(4τ(1 − τ))³ and its derivatives by the phase τ, all of which vanish at both ends.</summary>
    private static Motion Share(double phase)
    {
        var (arc, slope) = (Math.Max(4 * phase * (1 - phase), 0), 4 - (8 * phase));
        return new(arc * arc * arc, 3 * arc * arc * slope, (6 * arc * slope * slope) - (24 * arc * arc));
    }
}
