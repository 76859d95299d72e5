using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Judging;

/// <summary>
/// Watches a run, and decides when and how it has ended. It holds the true state against the true stones, and knows no
/// route, gait or planner, so it judges any walker alike.
/// </summary>
internal sealed class Referee
{
    /// <summary>
    /// The robot has fallen once its CoM is below this share of its height, or its torso leans by 60°.
    /// </summary>
    private const double FallenHeight = 0.55, FallenUprightness = 0.5;

    /// <summary>A swing foot that is this late, in s, has found nothing to stand on.</summary>
    private const double MaxOverdue = 1.5;

    /// <summary>The robot stands once it is on both feet and slower than this, in m/s.</summary>
    private const double RestSpeed = 0.05;

    /// <summary>It must do so between these times after its last step, in s.</summary>
    private const double MinRestTime = 0.5, MaxRestTime = 4;

    private readonly Plant world;
    private readonly IReadOnlyList<Stone> stones;
    private readonly double comHeight;
    private int? finishTick;

    /// <param name="comHeight">The height at which the robot walks, in m.</param>
    public Referee(Plant world, IReadOnlyList<Stone> stones, double comHeight)
    {
        (this.world, this.stones, this.comHeight) = (world, stones, comHeight);
        Feet = new(world, stones, Incidents);
        Body = new(world, Incidents);
        Effort = new(world);
    }

    public IncidentLog Incidents { get; } = new();

    public FootWatch Feet { get; }

    public BodyWatch Body { get; }

    public Effort Effort { get; }

    /// <summary>Null while the run goes on.</summary>
    public Ending? Ruling { get; private set; }

    /// <summary>Call this after each tick, before the walker acts: the truth may come before it learns of it.</summary>
    /// <returns>The touchdown in this tick, if it was one for a stone.</returns>
    public Footfall? Watch(in StepCall call)
    {
        Incidents.Advance(world.Time, call.Step);
        Body.Watch();
        var touchdown = Feet.Watch(call);
        var isOnStone = touchdown?.Step >= 1 && touchdown?.Step <= stones.Count;
        if (touchdown is { } footfall)
        {
            Effort.Add(footfall, isOnStone);
        }

        Ruling = FindFall(call) ?? (call.IsFinished ? WatchRest() : null);
        return isOnStone ? touchdown : null;
    }

    private Ending? FindFall(in StepCall call)
    {
        var ground = Math.Min(GroundHeight(call.Step - 1), GroundHeight(call.Step));
        var hasFallen = world.State.Com.Z < ground + (FallenHeight * comHeight)
            || world.State.Base.Rotation.Up.Z < FallenUprightness;
        if (Feet.IsAwaiting(call.Step) && -call.TimeLeft > (hasFallen ? 0 : MaxOverdue))
        {
            return Ending.FoundNoGround;
        }

        return hasFallen ? Ending.LostBalance : null;
    }

    private Ending? WatchRest()
    {
        finishTick ??= world.Ticks;
        var restTime = (world.Ticks - finishTick.Value) * world.Data.Model.Timestep;
        if (restTime > MaxRestTime)
        {
            return Ending.NeverRested;
        }

        if (restTime < MinRestTime || !IsStanding())
        {
            return null;
        }

        foreach (ref readonly var footfall in Feet.OnStones)
        {
            if (footfall.IsMiss)
            {
                return Ending.Missed;
            }
        }

        return Feet.OnStones.Length == stones.Count ? Ending.Crossed : Ending.StoppedShort;
    }

    /// <summary>Where a step ends. The platforms are level with the first stone and the last.</summary>
    private double GroundHeight(int step) => stones[Math.Clamp(step, 1, stones.Count) - 1].Z;

    private bool IsStanding() =>
        world.State.ComVelocity.Length < RestSpeed
        && world.Contacts.IsSupported(Side.Left)
        && world.Contacts.IsSupported(Side.Right);
}
