using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Runs;

/// <summary>The feet that the controller stands on.</summary>
public enum Support
{
    Left,
    Right,
    Both,
}

/// <summary>A foothold of the current plan.</summary>
/// <param name="Position">In world coordinates, in m.</param>
/// <param name="Duration">Of the step that ends there, in s.</param>
public readonly record struct PlannedFoothold(Vec3 Position, double Duration);

/// <summary>The true state at one instant, in world coordinates. Frames are 20 ms apart, from time 0.</summary>
/// <param name="Time">In s.</param>
/// <param name="Step">The stone that the swing aims at: 0 or less in the run-up, above the stone count when coming to rest.</param>
/// <param name="Phase">The swing's phase τ, from 0 to 1.</param>
/// <param name="Pose">MuJoCo's qpos, in m and rad; the robot's description says which entry moves which joint.</param>
/// <param name="Torques">At the joint of each of the robot's motors, in N·m.</param>
/// <param name="Com">Centre of mass, in m.</param>
/// <param name="ComVelocity">In m/s.</param>
/// <param name="Dcm">Divergent component of motion, in m.</param>
/// <param name="LeftFoot">Centre of the sole, in m.</param>
/// <param name="RightFoot">Centre of the sole, in m.</param>
/// <param name="LeftForce">Of the ground on the foot, averaged since the last frame, in N.</param>
/// <param name="RightForce">Of the ground on the foot, averaged since the last frame, in N.</param>
/// <param name="Push">The force on the pelvis, averaged since the last frame, in N.</param>
/// <param name="Plan">The footholds ahead, at most 8; empty while standing.</param>
public sealed record Frame(
    double Time,
    int Step,
    Support Support,
    double Phase,
    IReadOnlyList<double> Pose,
    IReadOnlyList<double> Torques,
    Vec3 Com,
    Vec3 ComVelocity,
    Vec2 Dcm,
    Vec3 LeftFoot,
    Vec3 RightFoot,
    Vec3 LeftForce,
    Vec3 RightForce,
    Vec3 Push,
    IReadOnlyList<PlannedFoothold> Plan);
