using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Judging;

/// <summary>
/// What the steps onto stones took, from the lift-off for the first to the latest touchdown. The way is that of the
/// centre of mass from one touchdown to the next, which follows a turn and leaves out the sway.
/// </summary>
internal sealed class Effort(Plant world)
{
    private Vec2 lastCom;
    private double lastWork, distance, time;

    /// <summary>The motors' positive work, in J. Like the others, it is null until a stone is reached.</summary>
    public double? Energy { get; private set; }

    /// <summary>In m/s.</summary>
    public double? Speed => time > 0 ? distance / time : null;

    public double? CostOfTransport => distance > 0 ? Energy / (world.State.Mass * Earth.Gravity * distance) : null;

    /// <summary>Call this at every touchdown.</summary>
    public void Add(in Footfall touchdown, bool isOnStone)
    {
        if (isOnStone)
        {
            Energy = (Energy ?? 0) + world.Work - lastWork;
            distance += (world.State.Com.XY - lastCom).Length;
            time += touchdown.Duration;
        }

        (lastCom, lastWork) = (world.State.Com.XY, world.Work);
    }
}
