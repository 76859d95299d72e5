using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Mechanics;

/// <summary>
/// A way to stand on level ground, with the centre of mass midway between the feet. Lengths are in m.
/// </summary>
/// <param name="Width">From the right foot point to the left one.</param>
/// <param name="Length">How far the left foot is ahead of the right.</param>
/// <param name="Lean">The forward part of the torso's upward axis.</param>
internal readonly record struct Stance(double ComHeight, double Width, double Length = 0, double Lean = 0)
{
    /// <summary>The furthest that a robot leans of its own accord.</summary>
    public const double DeepestLean = 0.4;
}

/// <summary>
/// Finds the pose of a <see cref="Stance"/> by Newton's method: loops closed, and soles on the ground, flat unless
/// they rock. Springs and all that is outside the legs stay as they are.
/// </summary>
internal sealed class StandingPose(RobotState state, Drivetrain drivetrain)
{
    private const int MaxIterations = 50;
    private const double Tolerance = 1e-7;

    /// <summary>In rad. Longer strides could flip a linkage to its other solution.</summary>
    private const double MaxStride = 0.2;

    private readonly int[] free =
        [.. Enumerable.Range(0, Drivetrain.BaseDofs), .. drivetrain.MovingDofs.Where(state.IsInLeg)];

    private readonly ScalarJoint[] joints = state.Data.Model.ScalarJoints();

    /// <summary>Leaves the state's data in the pose, with the point midway between the soles at the origin.</summary>
    /// <param name="guess">A whole qpos, with the knees bent the right way.</param>
    /// <returns>False if the legs cannot do it within their joints' ranges.</returns>
    public bool TryAssume(Stance stance, ReadOnlySpan<double> guess) =>
        TryReach(stance, guess) && Array.TrueForAll(joints, joint => joint.RoomIn(state.Data.Qpos) >= 0);

    /// <summary>The same, heedless of the joints' stops.</summary>
    public bool TryReach(Stance stance, ReadOnlySpan<double> guess)
    {
        guess.CopyTo(state.Data.Qpos);
        state.Data.Qpos[2] = stance.ComHeight;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            state.Refresh();
            var equations = Linearise(stance);
            if (equations.Errors.InfinityNorm() < Tolerance)
            {
                return true;
            }

            var change = equations.Solve(free, equations.Errors);
            state.Data.Model.IntegratePos(state.Data.Qpos, change, Math.Min(1, MaxStride / change.Max(Math.Abs)));
        }

        return false;
    }

    /// <summary>Carries the pose from the origin to a place and a heading.</summary>
    public void MoveTo(Vec3 place, double yaw)
    {
        var pose = state.Data.Qpos;
        (place + Vec3.Read(pose).XY.Rotated(yaw).At(pose[2])).Write(pose);
        (Rotation.Level(yaw) * state.Base.Rotation).ToQuaternion().CopyTo(pose[3..]);
        state.Refresh();
    }

    private PoseEquations Linearise(Stance stance)
    {
        var equations = new PoseEquations(state);
        equations.Turn(state.Base, Rotation.Pitched(Math.Asin(stance.Lean)));
        equations.MoveCom(new(0, 0, stance.ComHeight));
        foreach (var side in Enum.GetValues<Side>())
        {
            equations.MoveFoot(side, side.Sign() * new Vec3(stance.Length, stance.Width, 0) / 2, Rotation.Level(0));
        }

        equations.Close(drivetrain.Loops);
        return equations;
    }
}
