using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>A motor, with its limits at the joint in N·m.</summary>
/// <param name="Gear">Torque at the joint for each unit of control.</param>
internal readonly record struct Motor(int Dof, int PoseIndex, double Gear, double MinTorque, double MaxTorque);

/// <summary>Sorts a robot's degrees of freedom, after the base's six, into motors, springs, and passive joints in loops.</summary>
internal sealed class Drivetrain
{
    public const int BaseDofs = 6;

    public Drivetrain(MjModel model)
    {
        Motors = [.. Enumerable.Range(0, model.Nu).Select(id => ReadMotor(model, id))];
        Loops = Loop.AllOf(model);
        var unactuated = Enumerable.Range(BaseDofs, model.Nv - BaseDofs).Except(Motors.Select(motor => motor.Dof)).ToArray();
        SpringDofs = [.. unactuated.Where(dof => model.JntStiffness[model.DofJntid[dof]] > 0)];
        PassiveDofs = [.. unactuated.Except(SpringDofs).Where(dof => Loops.Any(loop => loop.Holds(model, dof)))];
        RigidDofs = [.. unactuated.Except(PassiveDofs)];
    }

    public Motor[] Motors { get; }

    public Loop[] Loops { get; }

    public int[] SpringDofs { get; }

    public int[] PassiveDofs { get; }

    /// <summary>Those that the controller takes for rigid: stiff springs, and light parts such as fingers.</summary>
    public int[] RigidDofs { get; }

    /// <summary>Those of the motors and the passive joints.</summary>
    public IEnumerable<int> MovingDofs => Motors.Select(motor => motor.Dof).Concat(PassiveDofs);

    private static Motor ReadMotor(MjModel model, int id)
    {
        var (joint, gear) = (model.ActuatorTrnid[2 * id], model.ActuatorGear[6 * id]);
        var (low, high) = (double.NegativeInfinity, double.PositiveInfinity);
        if (model.ActuatorCtrllimited[id] != 0)
        {
            (low, high) = (model.ActuatorCtrlrange[2 * id], model.ActuatorCtrlrange[(2 * id) + 1]);
        }

        if (model.ActuatorForcelimited[id] != 0)
        {
            (low, high) = (Math.Max(low, model.ActuatorForcerange[2 * id]), Math.Min(high, model.ActuatorForcerange[(2 * id) + 1]));
        }

        (low, high) = (gear * low, gear * high);
        return new(model.JntDofadr[joint], model.JntQposadr[joint], gear, Math.Min(low, high), Math.Max(low, high));
    }
}
