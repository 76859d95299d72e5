using System.Runtime.InteropServices;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Physics;

namespace Locomotion.Simulation.Judging;

/// <summary>Sees where each foot comes down, and follows it for as long as it bears weight.</summary>
/// <param name="stones">As they really are.</param>
internal sealed class FootWatch(Plant world, IReadOnlyList<Stone> stones, IncidentLog log)
{
    /// <summary>Ground that is further above or below a stone's top than this, in m, is not that stone.</summary>
    private const double LevelTolerance = 0.008;

    /// <summary>A foot bears weight if it carries more than this share of the robot's.</summary>
    private const double LoadShare = 0.05;

    /// <summary>More slip than this, in m, is an incident. Soft contacts creep by less.</summary>
    private const double NotableSlip = 0.01;

    private readonly List<Footfall> onStones = new(stones.Count);

    /// <summary>By side. Null while the foot is away.</summary>
    private readonly Footfall?[] standing = new Footfall?[2];

    /// <summary>The first step whose foot has not been seen to come down.</summary>
    private int? awaited;

    private double lastTouchdownTime;

    /// <summary>One for each stone reached.</summary>
    public ReadOnlySpan<Footfall> OnStones => CollectionsMarshal.AsSpan(onStones);

    /// <summary>The number of stones whose foot has left again, so that their footfalls no longer change.</summary>
    public int StonesLeft =>
        Math.Min(onStones.Count, Math.Min(StandingSince(Side.Left), StandingSince(Side.Right)) - 1);

    public bool IsAwaiting(int step) => awaited <= step;

    /// <returns>The touchdown in this tick, if there was one.</returns>
    public Footfall? Watch(in StepCall call)
    {
        Follow(Side.Left);
        Follow(Side.Right);
        return FindTouchdown(call);
    }

    private int StandingSince(Side side) => standing[(int)side] is { Step: > 0 and var step } ? step : int.MaxValue;

    private Stone? StoneOf(int step) => step >= 1 && step <= stones.Count ? stones[step - 1] : null;

    /// <summary>
    /// A walker that goes on without a touchdown still owes it: no step counts until its foot is down.
    /// </summary>
    private Footfall? FindTouchdown(in StepCall call)
    {
        var step = awaited ??= Math.Min(call.Step, 1);
        var foot = CourseGenerator.Foot(stones[0].Foot, step - 1);
        var isDue = step < call.Step || (step == call.Step && call.IsLanding);
        if (!isDue || world.Contacts.SupportOf(foot) is not { } support)
        {
            return null;
        }

        var position = world.State.Foot(foot).Position;
        var footfall = new Footfall(step, foot, position, Landing.Inside, world.Time, world.Time - lastTouchdownTime);
        if (StoneOf(step) is { } stone)
        {
            footfall = footfall with { Ground = world.BlockOf(support.Against), Rise = support.Height - stone.Z };
            footfall = footfall with { Landing = Judge(footfall, stone) };
            onStones.Add(footfall);
        }

        (awaited, lastTouchdownTime) = (step + 1, world.Time);
        return standing[(int)foot] = footfall;
    }

    private static Landing Judge(in Footfall footfall, Stone stone)
    {
        if (!stone.Outline.Contains(footfall.Position.XY))
        {
            return Landing.Outside;
        }

        return Math.Abs(footfall.Rise) > LevelTolerance ? Landing.OffLevel : Landing.Inside;
    }

    /// <summary>A foot may be light for a moment and bear weight again, until the other has come down.</summary>
    private void Follow(Side side)
    {
        if (standing[(int)side] is not { } footfall)
        {
            return;
        }

        if (world.GroundForce(side).Z > LoadShare * world.State.Mass * Earth.Gravity)
        {
            standing[(int)side] = Measure(footfall);
        }
        else if (awaited > footfall.Step + 1)
        {
            standing[(int)side] = null;
        }
    }

    private Footfall Measure(Footfall footfall)
    {
        var point = world.State.Foot(footfall.Foot).Position.XY;
        footfall = footfall with { Slip = Math.Max(footfall.Slip, (point - footfall.Position.XY).Length) };
        if (footfall.Slip > NotableSlip)
        {
            log.Note(IncidentKind.Slip, footfall.Step, footfall.Slip);
        }

        if (StoneOf(footfall.Step) is { } stone)
        {
            var beyond = (point - stone.Outline.Nearest(point)).Length;
            footfall = onStones[footfall.Step - 1] = footfall with { Overrun = Math.Max(footfall.Overrun, beyond) };
        }

        return footfall;
    }
}
