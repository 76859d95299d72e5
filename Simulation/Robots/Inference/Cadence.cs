using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>How quickly a robot steps: as its size suggests, or slower if it cannot swing a leg so fast.</summary>
internal static class Cadence
{
    /// <summary>
    /// The share of a motor's torque that a short swing may take. A long one goes twice as far, and the same motors
    /// bear the body and the other leg's reaction.
    /// </summary>
    private const double TorqueShare = 0.25;

    /// <summary>The slowest pace, as a multiple of the size's. A pendulum falls too far in any longer step.</summary>
    private const double Slowest = 1.8;

    /// <summary>
    /// The quickest pace on line feet. A swing twists the stance foot, and a line holds little twist.
    /// </summary>
    private const double QuickestOnLines = 1.15;

    /// <summary>
    /// The peak speed and acceleration of a unit move in unit time: of least jerk, and up and down again.
    /// </summary>
    private static readonly (double Speed, double Acceleration) Travel = (1.875, 5.77), Lift = (3, 24);

    /// <param name="standing">At its walking height.</param>
    public static StepTimes Of(Mannequin standing, Proportions proportions, double swingHeight)
    {
        var (min, nominal, max) = proportions.StepDuration;
        var needed = Math.Max(
            TimeToMove(standing, new(proportions.Reach.Forward, 0, 0), Travel),
            TimeToMove(standing, new(0, 0, swingHeight), Lift));
        var slowing = Math.Clamp(needed / nominal, standing.State.Sole(Side.Left).Rocks ? QuickestOnLines : 1, Slowest);
        return new(Slowed(min), Slowed(nominal), Slowed(max));

        double Slowed(double time) => Math.Clamp(Math.Round(slowing * time, 2), 0.1, 2);
    }

    /// <summary>The least T for which every motor can give its a/T² for inertia and its b/T for damping.</summary>
    private static double TimeToMove(Mannequin standing, Vec3 way, (double Speed, double Acceleration) peak)
    {
        if (standing.LegMotion(Side.Left, Spatial.Along(way / way.Length)) is not { } motion)
        {
            return 0;
        }

        var model = standing.State.Data.Model;
        var mass = new double[model.Nv * model.Nv];
        standing.State.Data.Crb();
        standing.State.Data.FullM(mass);
        return standing.Drivetrain.Motors.Where(motor => standing.State.IsInLeg(motor.Dof)).Max(motor =>
        {
            var inertia = motion.Select((rate, dof) => mass[(motor.Dof * model.Nv) + dof] * rate).Sum();
            var a = peak.Acceleration * way.Length * Math.Abs(inertia);
            var b = peak.Speed * way.Length * Math.Abs(model.DofDamping[motor.Dof] * motion[motor.Dof]);
            var torque = TorqueShare * Math.Min(motor.MaxTorque, -motor.MinTorque);
            return (b + Math.Sqrt((b * b) + (4 * a * torque))) / (2 * torque);
        });
    }
}
