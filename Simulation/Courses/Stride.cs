using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Courses;

/// <summary>The step from one stone's centre to the next, in the axes midway between their headings.</summary>
/// <param name="Forward">In m.</param>
/// <param name="Width">Towards the stepping foot's own side, in m. Negative if the legs cross.</param>
/// <param name="Rise">In m.</param>
/// <param name="Turn">To the left, in rad.</param>
internal readonly record struct Stride(double Forward, double Width, double Rise, double Turn)
{
    public static Stride Between(Stone from, Stone to)
    {
        var turn = Rotation.Turn(from.Yaw, to.Yaw);
        var step = (to.Centre - from.Centre).XY.Rotated(-(from.Yaw + (turn / 2)));
        return new(step.X, to.Foot.Sign() * step.Y, to.Z - from.Z, turn);
    }

    public static IEnumerable<Stride> Along(IReadOnlyList<Stone> stones) => stones.Zip(stones.Skip(1), Between);
}
