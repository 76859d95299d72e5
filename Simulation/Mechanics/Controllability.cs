using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>
/// Checks that a model is one that the whole-body controller understands: a free base, and legs in which each joint has
/// a torque motor, has a spring, or lies in a loop closed by a connect equality. Elsewhere joints may also be loose, or
/// coupled to each other.
/// </summary>
internal static class Controllability
{
    /// <exception cref="SimulationException">It has no free joint.</exception>
    public static void CheckBase(MjModel model, int baseBody)
    {
        if (model.Njnt == 0 || model.JntType[0] != MjJoint.Free || model.JntBodyid[0] != baseBody)
        {
            throw new SimulationException($"The base {model.Label(MjObject.Body, baseBody)} needs a free joint.");
        }
    }

    /// <exception cref="SimulationException">It is not understood, for the reason in the message.</exception>
    public static void Check(MjModel model, Legs legs)
    {
        if (model.Ntendon > 0)
        {
            throw new SimulationException("Tendons are not supported. Close loops with <connect> equalities.");
        }

        if (Enumerable.Range(0, model.Neq).Any(id => !Loop.IsLoop(model, id) && !CouplesOtherJoints(id)))
        {
            throw new SimulationException(
                "The only equality supported is <connect> between two of the robot's bodies, "
                + "or <joint> outside its legs.");
        }

        var (driven, loops) = (DrivenJoints(model), Loop.AllOf(model));
        foreach (var joint in Enumerable.Range(0, model.Njnt).Except(driven).Where(IsInLeg))
        {
            if (model.JntStiffness[joint] <= 0 && !loops.Any(loop => loop.Holds(model, model.JntDofadr[joint])))
            {
                var name = model.Label(MjObject.Joint, joint);
                throw new SimulationException($"The joint {name} has no motor or spring, and lies in no loop closed by <connect>.");
            }
        }

        bool IsInLeg(int joint) => joint >= 0 && legs.SideOf(model.JntBodyid[joint]) is not null;

        bool CouplesOtherJoints(int id) =>
            model.EqType[id] == MjEquality.Joint && !IsInLeg(model.EqObj1id[id]) && !IsInLeg(model.EqObj2id[id]);
    }

    private static HashSet<int> DrivenJoints(MjModel model)
    {
        var driven = new HashSet<int>();
        for (var motor = 0; motor < model.Nu; motor++)
        {
            var fault = FaultOf(model, motor)
                ?? (driven.Add(model.ActuatorTrnid[2 * motor]) ? null : "shares its joint with another");
            if (fault is not null)
            {
                throw new SimulationException($"The actuator {model.Label(MjObject.Actuator, motor)} {fault}.");
            }
        }

        return driven.Count > 0 ? driven : throw new SimulationException("The robot has no motors.");
    }

    private static string? FaultOf(MjModel model, int motor)
    {
        // Zero is MuJoCo's code for a joint transmission, for no dynamics, for a fixed gain and for no bias.
        var isTorqueSource = (model.ActuatorDyntype[motor] | model.ActuatorGaintype[motor] | model.ActuatorBiastype[motor]) == 0
            && model.ActuatorGainprm[MjModel.GainprmSize * motor] == 1
            && model.ActuatorGear[6 * motor] != 0;
        var drivesJoint = model.ActuatorTrntype[motor] == 0
            && model.JntType[model.ActuatorTrnid[2 * motor]] is MjJoint.Hinge or MjJoint.Slide;
        var control = model.ActuatorCtrlrange.Slice(2 * motor, 2);
        var force = model.ActuatorForcerange.Slice(2 * motor, 2);
        var isLimited = model.ActuatorCtrllimited[motor] != 0 && control[0] < 0 && control[1] > 0;
        var isClipped = model.ActuatorForcelimited[motor] != 0 && (force[0] > control[0] || force[1] < control[1]);
        return !isTorqueSource ? "must be a <motor>, whose control is a torque"
            : !drivesJoint ? "must drive a hinge or slide joint"
            : !isLimited ? "needs a ctrlrange on both sides of zero"
            : isClipped ? "has a forcerange inside its ctrlrange"
            : null;
    }
}
