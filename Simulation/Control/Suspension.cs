using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Control;

/// <summary>
/// The springs in the legs. A motor's rotor and the spring in series with it ring after each change of stance, which
/// unloads the foot until it slips. So the motors give way in proportion to the springs' rates. The softer the springs,
/// the slower the ringing, and the more gently the legs must be steered.
/// </summary>
internal sealed class Suspension
{
    /// <summary>What the motors add to the slowest ringing. More of it turns unstable with delay.</summary>
    private const double DampingRatio = 0.26;

    /// <summary>The weight stays on the old foot for this much of the ringing, in rad: a quarter of a period.</summary>
    private const double TransferPhase = Math.PI / 2;

    private readonly int[] springs;

    /// <summary>For each spring, every motor's torque for its unit rate.</summary>
    private readonly double[][] gains;

    /// <param name="standing">The robot in a typical pose.</param>
    public Suspension(RobotState standing, Drivetrain drivetrain)
    {
        springs = [.. drivetrain.SpringDofs.Where(standing.IsInLeg)];
        Ringing[] modes = [.. springs.Select(spring => Ringing.Of(spring, standing, drivetrain))];
        Frequency = modes.Select(mode => mode.Frequency).Append(double.PositiveInfinity).Min();
        gains = [.. modes.Select(mode => mode.Shares(-2 * DampingRatio * mode.Stiffness / Frequency))];
    }

    /// <summary>Of the slowest ringing, in rad/s. Infinite for rigid legs.</summary>
    public double Frequency { get; }

    /// <summary>How long the springs keep the weight on the old foot, in s.</summary>
    public double TransferTime => TransferPhase / Frequency;

    /// <summary>What a motor adds to damp the springs, in N·m.</summary>
    public double DampingTorque(int motor, MjData data)
    {
        var velocities = data.Qvel;
        var sum = 0.0;
        for (var s = 0; s < springs.Length; s++)
        {
            sum += gains[s][motor] * velocities[springs[s]];
        }

        return sum;
    }

    /// <summary>
    /// A spring's ringing moves neither the base nor the feet: the motors make up for its deflection.
    /// </summary>
    /// <param name="Momenta">Of each motor's rotor, at the spring's unit rate.</param>
    /// <param name="Inertia">Of all the rotors, as the spring feels them.</param>
    private sealed record Ringing(double Stiffness, double[] Momenta, double Inertia)
    {
        public double Frequency => Math.Sqrt(Stiffness / Inertia);

        public static Ringing Of(int spring, RobotState standing, Drivetrain drivetrain)
        {
            var still = new PoseEquations(standing);
            still.Close(drivetrain.Loops);
            still.Nudge(Side.Left, default);
            still.Nudge(Side.Right, default);
            var rates = still.Solve([.. drivetrain.MovingDofs.Where(standing.IsInLeg)], -still.Effect(spring));

            var model = standing.Data.Model;
            var momenta = Array.ConvertAll(drivetrain.Motors, motor => model.DofArmature[motor.Dof] * rates[motor.Dof]);
            var inertia = drivetrain.Motors.Select((motor, m) => momenta[m] * rates[motor.Dof]).Sum();
            return new(model.JntStiffness[model.DofJntid[spring]], momenta, inertia);
        }

        /// <summary>Splits a torque at the spring among the motors, by their rotors' momenta.</summary>
        public double[] Shares(double torque) =>
            Array.ConvertAll(Momenta, momentum => Inertia > 0 ? torque * momentum / Inertia : 0);
    }
}
