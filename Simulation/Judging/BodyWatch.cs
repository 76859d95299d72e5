using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Judging;

/// <summary>Looks over the whole robot for stray contacts, joints at their stops and motors at their limits.</summary>
internal sealed class BodyWatch(Plant world, IncidentLog log)
{
    /// <summary>The solver meets a bound to within this share of it.</summary>
    private const double TorqueTolerance = 1e-6;

    /// <summary>
    /// A sole sinks in by up to this, in m. Where it overlaps a level neighbour's corner, that reads as a side.
    /// </summary>
    private const double SoleSinkage = 0.002;

    private readonly ScalarJoint[] stops = [.. world.State.Stops()];
    private int ticks, saturatedTicks;

    /// <summary>The share of ticks with a motor at its limit.</summary>
    public double Saturation => (double)saturatedTicks / Math.Max(ticks, 1);

    public void Watch()
    {
        ticks++;
        WatchContacts();
        WatchJoints();
        saturatedTicks += WatchMotors() ? 1 : 0;
    }

    private void WatchContacts()
    {
        for (var i = 0; i < world.Contacts.Count; i++)
        {
            var (kind, body, against, height) = world.Contacts[i];
            switch (kind)
            {
                case TouchKind.Trip when height < world.BlockOf(against)?.Z - SoleSinkage:
                    log.Note(IncidentKind.Trip, body, block: world.BlockOf(against));
                    break;
                case TouchKind.Scrape:
                    log.Note(IncidentKind.Scrape, body, block: world.BlockOf(against));
                    break;
                case TouchKind.Legs:
                    log.Note(IncidentKind.Legs);
                    break;
            }
        }
    }

    private void WatchJoints()
    {
        var pose = world.Data.Qpos;
        foreach (var (joint, _, index, low, high) in stops)
        {
            if (pose[index] < low || pose[index] > high)
            {
                log.Note(IncidentKind.JointLimit, joint, Math.Clamp(pose[index], low, high));
            }
        }
    }

    private bool WatchMotors()
    {
        var (motors, isAnySaturated) = (world.Drivetrain.Motors, false);
        var torques = world.Torques;
        for (var m = 0; m < motors.Length; m++)
        {
            var limit = world.Deliver(m, torques[m] > 0 ? motors[m].MaxTorque : motors[m].MinTorque);
            if (torques[m] / limit > 1 - TorqueTolerance)
            {
                log.Note(IncidentKind.Saturation, m, limit);
                isAnySaturated = true;
            }
        }

        return isAnySaturated;
    }
}
