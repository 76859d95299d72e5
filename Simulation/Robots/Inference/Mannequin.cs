using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>A robot that is posed, not simulated, to learn what its joints' ranges let it do.</summary>
internal sealed class Mannequin
{
    /// <summary>Straight knees could bend either way, so a first guess moves this share towards mid-range.</summary>
    private const double FirstBend = 0.2;

    /// <summary>Limits are found to this share of the height.</summary>
    private const double Resolution = 0.01;

    private readonly StandingPose standing;

    public Mannequin(MjData data, Anatomy anatomy)
    {
        (State, Drivetrain) = (new(data, anatomy), new(data.Model));
        standing = new(State, Drivetrain);
    }

    public RobotState State { get; }

    public Drivetrain Drivetrain { get; }

    /// <summary>The present pose, with the base at the origin.</summary>
    public double[] Pose => [0, 0, 0, .. State.Data.Qpos[3..]];

    /// <summary>Takes a pose as it is.</summary>
    /// <returns>The stance that is nearest to it.</returns>
    public Stance Assume(double[] pose)
    {
        pose.CopyTo(State.Data.Qpos);
        State.Refresh();
        var (left, right) = (State.Foot(Side.Left).Position, State.Foot(Side.Right).Position);
        return new(State.Com.Z - Math.Min(left.Z, right.Z), left.Y - right.Y);
    }

    /// <summary>Stands, from a pose whose knees may be straight.</summary>
    public bool TryStand(Stance stance, double[] pose)
    {
        double[] bent = [.. pose];
        foreach (var joint in State.Data.Model.ScalarJoints().Where(joint => joint.IsLimited && IsLegMotor(joint)))
        {
            bent[joint.PoseIndex] += FirstBend * (((joint.Low + joint.High) / 2) - pose[joint.PoseIndex]);
        }

        Assume(bent);
        BendForward(bent, Side.Left);
        BendForward(bent, Side.Right);
        return standing.TryAssume(stance, bent) || standing.TryAssume(stance, pose);
    }

    /// <summary>How far a length of the present stance can go towards a bound. The pose is left as it was.</summary>
    /// <param name="stanceAt">The stance for a value of that length.</param>
    public double Furthest(double start, double bound, Func<double, Stance> stanceAt)
    {
        var (original, reached, furthest) = (Pose, Pose, start);
        var stride = Math.Sign(bound - start) * Resolution * stanceAt(start).ComHeight;
        while (furthest != bound)
        {
            var next = Math.Abs(bound - furthest) < Math.Abs(stride) ? bound : furthest + stride;
            if (!standing.TryAssume(stanceAt(next), reached))
            {
                break;
            }

            (furthest, reached) = (next, Pose);
        }

        standing.TryAssume(stanceAt(start), original);
        return furthest;
    }

    /// <summary>How far a stance has each of the legs' joints from its stops. Null if it is out of reach.</summary>
    public double[]? RoomToStops(Stance stance, double[] guess) => standing.TryReach(stance, guess)
        ? [.. State.Stops().Where(joint => State.IsInLeg(joint.Dof)).Select(joint => joint.RoomIn(State.Data.Qpos))]
        : null;

    /// <summary>How each degree of freedom moves to give a foot a motion, with the base still.</summary>
    /// <returns>Null if the leg cannot.</returns>
    public double[]? LegMotion(Side side, in Spatial motion)
    {
        var equations = new PoseEquations(State);
        equations.Nudge(side, motion);
        equations.Hold(Drivetrain.Loops);
        var change = equations.Solve([.. Drivetrain.MovingDofs.Where(State.IsInLeg)], equations.Errors);
        return equations.Residual(change) < 0.1 ? change : null;
    }

    /// <summary>A straight knee whose range does not say which way it bends is taken to bend as a person's does.</summary>
    private void BendForward(double[] pose, Side side)
    {
        var chain = State.Tree.Chain(State.Foot(side).Body);
        var pitches = State.Data.Model.ScalarJoints()
            .Where(joint => IsLegMotor(joint) && chain.Contains(joint.Dof) && Math.Abs(Pitch(joint)) > 0.9);
        if (pitches.ToArray() is [var hip, var knee, var ankle] && Math.Abs(pose[knee.PoseIndex]) < FirstBend / 4)
        {
            pose[hip.PoseIndex] -= FirstBend * Pitch(hip);
            pose[knee.PoseIndex] += 2 * FirstBend * Pitch(knee);
            pose[ankle.PoseIndex] -= FirstBend * Pitch(ankle);
        }

        double Pitch(ScalarJoint joint) => State.Tree.Column(joint.Dof, default).Angular.Y;
    }

    private bool IsLegMotor(ScalarJoint joint) =>
        State.IsInLeg(joint.Dof) && Drivetrain.Motors.Any(motor => motor.Dof == joint.Dof);
}
