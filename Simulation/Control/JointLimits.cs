using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Keeps the joints off their stops. As with <see cref="LegClearance"/>, the room r that is left may shrink no faster
/// than a critically damped spring would shrink it: r̈ ≥ −ω² r − 2ω ṙ. A stop is a force that the controller does
/// not know of, so the torso had better lean than a hip meet one.
/// </summary>
internal sealed class JointLimits(RobotState state, Drivetrain drivetrain)
{
    /// <summary>ω, in rad/s. Lower brakes a knee that would have stopped by itself; higher is more than a motor can do.</summary>
    private const double Frequency = 50;

    /// <summary>Kept from a stop, in rad.</summary>
    private const double Margin = 0.01;

    /// <summary>Soft, so that the motors' and the ground's limits come first.</summary>
    private const double Compliance = 1e-1;

    /// <summary>A limit that allows more than this, in rad/s², is left out. Most are, which keeps the program small.</summary>
    private const double Ample = 300;

    private readonly ScalarJoint[] joints =
        [.. state.Data.Model.ScalarJoints().Where(joint => joint.IsLimited && drivetrain.MovingDofs.Contains(joint.Dof))];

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

    private static double Toward(double stop, double position, double velocity) =>
        Frequency * ((Frequency * (stop - position)) - (2 * velocity));
}
