using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;

namespace Locomotion.Simulation.Control;

/// <summary>A coordinate's value and its first two derivatives in time.</summary>
internal readonly record struct Motion(double Position, double Velocity = 0, double Acceleration = 0);

/// <summary>The wanted motion of a level foot's foot point, and of its heading.</summary>
internal readonly record struct FootMotion(Motion X, Motion Y, Motion Z, Motion Yaw)
{
    public static FootMotion Rest(in BodyState foot) =>
        new(new(foot.Position.X), new(foot.Position.Y), new(foot.Position.Z), new(foot.Rotation.Yaw));
}

/// <summary>What the gait asks of the whole-body controller in one tick, in world coordinates.</summary>
/// <param name="StanceArea">Where the stance foot can press on the ground.</param>
/// <param name="OtherArea">The same for the other foot, or null while it swings.</param>
/// <param name="Pressure">The wanted centre of pressure.</param>
/// <param name="Lean">The horizontal part of the torso's upward axis.</param>
/// <param name="OtherFoot">Its swing, or the place to hold it in. Null for one that its load keeps in place.</param>
internal readonly record struct MotionTargets(
    Side Stance,
    Rectangle StanceArea,
    Rectangle? OtherArea,
    Vec3 Pressure,
    Motion ComHeight,
    Motion Heading,
    Vec2 Lean,
    FootMotion? OtherFoot);
