using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Keeps the joints off their stops. As with <see cref="LegClearance"/>, the room r that is left may shrink no faster
/// than a critically damped spring would shrink it: r̈ ≥ −ω² r − 2ω ṙ. A stop is a force that the controller does
/// not know of, so the torso had better lean than a hip meet one.
/// </summary>
internal sealed class JointLimits
{
    /// <summary>
    /// ω, in rad/s, for each rad of room that the legs' tightest joint has in the standing pose. Legs that work near
    /// their stops must be braked early and gently. In others that only spoils the quick step that answers a push.
    /// </summary>
    private const double FrequencyPerRoom = 55, Gentlest = 18, Usual = 25;

    /// <summary>ω for roomy legs at full stretch, whose ankles must sweep their whole travel in each step.</summary>
    private const double Briskest = 50;

    /// <summary>Kept from a stop, in rad.</summary>
    private const double Margin = 0.01;

    /// <summary>Soft, so that the motors' and the ground's limits come first.</summary>
    private const double Compliance = 0.1;

    /// <summary>A limit that allows more than this, in rad/s², is left out, which keeps the program small.</summary>
    private const double Ample = 200;

    private readonly RobotState state;
    private readonly ScalarJoint[] joints;
    private readonly double frequency;

    public JointLimits(RobotState state, Drivetrain drivetrain, double[] restPose, bool isAtFullStretch)
    {
        this.state = state;
        joints = [.. state.Stops().Where(joint => drivetrain.MovingDofs.Contains(joint.Dof))];
        var rooms = joints.Where(joint => state.IsInLeg(joint.Dof)).Select(joint => joint.RoomIn(restPose));
        frequency = Math.Clamp(FrequencyPerRoom * rooms.Append(double.PositiveInfinity).Min(), Gentlest, Usual);
        if (isAtFullStretch && frequency >= Usual)
        {
            frequency = Briskest;
        }
    }

    public int MaxLimits => joints.Length;

    public void AddLimits(QuadraticProgram program, ReducedDynamics dynamics)
    {
        ReadOnlySpan<double> pose = state.Data.Qpos, velocities = state.Data.Qvel;
        foreach (var (_, dof, index, low, high) in joints)
        {
            var least = Toward(low + Margin, pose[index], velocities[dof]);
            var most = Math.Max(Toward(high - Margin, pose[index], velocities[dof]), least);
            if (least > -Ample || most < Ample)
            {
                dynamics.AddJointAcceleration(program.AddConstraint(least, most, Compliance), dof);
            }
        }
    }

    private double Toward(double stop, double position, double velocity) =>
        frequency * ((frequency * (stop - position)) - (2 * velocity));
}
