using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Damps the leaf springs with the motors. A motor's rotor and the spring in series with it ring at about 25 Hz after each
/// change of stance, which unloads the foot until it slips. So the motors give way in proportion to the springs' rates.
/// </summary>
internal sealed class SpringDamper
{
    /// <summary>The damping that is aimed for, as a share of a spring's stiffness, in s. More of it turns unstable with delay.</summary>
    private const double RelaxationTime = 0.003;

    private readonly int[] springs;

    /// <summary>For each motor, its torque for each spring's unit rate.</summary>
    private readonly double[][] gains;

    /// <param name="standing">The robot in a typical pose.</param>
    public SpringDamper(RobotState standing, Drivetrain drivetrain)
    {
        springs = [.. drivetrain.SpringDofs.Where(standing.IsInLeg)];
        gains = [.. drivetrain.Motors.Select(_ => new double[springs.Length])];

        // The ringing moves neither the base nor the feet: the motors make up for the spring's deflection.
        var still = new PoseEquations(standing);
        still.Close(drivetrain.Loops);
        still.Nudge(Side.Left, default);
        still.Nudge(Side.Right, default);

        var model = standing.Data.Model;
        for (var s = 0; s < springs.Length; s++)
        {
            var mode = still.Solve([.. drivetrain.MovingDofs.Where(standing.IsInLeg)], -still.Effect(springs[s]));

            // Each motor's share follows its rotor's momentum in that motion.
            double Momentum(Motor motor) => model.DofArmature[motor.Dof] * mode[motor.Dof];
            var inertia = drivetrain.Motors.Sum(motor => Momentum(motor) * mode[motor.Dof]);
            var damping = RelaxationTime * model.JntStiffness[model.DofJntid[springs[s]]];
            for (var m = 0; m < gains.Length; m++)
            {
                gains[m][s] = inertia > 0 ? -damping * Momentum(drivetrain.Motors[m]) / inertia : 0;
            }
        }
    }

    public double Torque(int motor, MjData data)
    {
        var velocities = data.Qvel;
        var sum = 0.0;
        for (var s = 0; s < springs.Length; s++)
        {
            sum += gains[motor][s] * velocities[springs[s]];
        }

        return sum;
    }
}
