using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Judging;

/// <summary>
/// Sees where the feet come down, and decides when and how a run has ended. It holds the true state against the
/// stones, and knows no route, gait or planner, so it judges any walker alike.
/// </summary>
/// <param name="comHeight">The height at which the robot walks, in m.</param>
internal sealed class Referee(Plant world, IReadOnlyList<Stone> stones, double comHeight)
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

    /// <summary>The first step whose foot has not been seen to come down.</summary>
    private int? awaited;

    private int? finishTick;
    private double lastTouchdownTime;
    private bool hasMissed;

    /// <summary>Null while the run goes on.</summary>
    public Ending? Ruling { get; private set; }

    /// <summary>Call this after each tick, before the walker acts: the truth may come before it learns of it.</summary>
    /// <returns>The touchdown in this tick, if it was one for a stone.</returns>
    public Touchdown? Watch(in StepCall call)
    {
        var touchdown = WatchFeet(call);
        Ruling = FindFall(call) ?? (call.IsFinished ? WatchRest() : null);
        return touchdown;
    }

    /// <summary>
    /// A walker that goes on without a touchdown still owes it: no step counts until its foot is down.
    /// </summary>
    private Touchdown? WatchFeet(in StepCall call)
    {
        var step = awaited ??= Math.Min(call.Step, 1);
        var foot = CourseGenerator.Foot(stones[0].Foot, step - 1);
        var isDue = step < call.Step || (step == call.Step && call.IsLanding);
        if (!isDue || !world.IsSupported(foot))
        {
            return null;
        }

        var duration = world.Time - lastTouchdownTime;
        (awaited, lastTouchdownTime) = (step + 1, world.Time);
        if (step < 1 || step > stones.Count)
        {
            return null;
        }

        var position = world.State.Foot(foot).Position;
        var isInside = stones[step - 1].Outline.Contains(position.XY);
        hasMissed |= !isInside;
        return new(step, position, isInside, world.Time, duration);
    }

    private Ending? FindFall(in StepCall call)
    {
        var ground = Math.Min(GroundHeight(call.Step - 1), GroundHeight(call.Step));
        var hasFallen = world.State.Com.Z < ground + (FallenHeight * comHeight)
            || world.State.Base.Rotation.Up.Z < FallenUprightness;
        var isInAir = awaited <= call.Step;
        if (isInAir && -call.TimeLeft > (hasFallen ? 0 : MaxOverdue))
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

        if (hasMissed)
        {
            return Ending.Missed;
        }

        return awaited > stones.Count ? Ending.Crossed : Ending.StoppedShort;
    }

    /// <summary>Where a step ends. The platforms are level with the first stone and the last.</summary>
    private double GroundHeight(int step) => stones[Math.Clamp(step, 1, stones.Count) - 1].Z;

    private bool IsStanding() =>
        world.State.ComVelocity.Length < RestSpeed && world.IsSupported(Side.Left) && world.IsSupported(Side.Right);
}
