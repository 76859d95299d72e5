using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using static System.FormattableString;

namespace Locomotion.Simulation.Runs;

/// <summary>Times the pushes. Each counts from its step's lift-off, and lasts its full length even if that step ends sooner.</summary>
internal sealed class PushSchedule(IReadOnlyList<Push> pushes, double timestep)
{
    private readonly Push[] pushes = [.. pushes];
    private readonly int?[] liftOffTicks = new int?[pushes.Count];

    /// <summary>
    /// The share of the last tick in which each acted, and the time for which it has acted in all, in s.
    /// </summary>
    private readonly (double Share, double Time)[] acted = new (double, double)[pushes.Count];

    /// <summary>The force during a tick, in N. Call it for each tick in turn.</summary>
    public Vec3 Force(int tick, int step)
    {
        var force = default(Vec3);
        for (var i = 0; i < pushes.Length; i++)
        {
            liftOffTicks[i] ??= pushes[i].Step == step ? tick : null;
            var share = liftOffTicks[i] is { } liftOff ? Math.Max(Share(pushes[i], tick - liftOff), 0) : 0;
            acted[i] = (share, acted[i].Time + (share * timestep));
            force += share * pushes[i].Force;
        }

        return force;
    }

    /// <summary>Notes the pushes that acted in the last tick.</summary>
    public void Report(IncidentLog log)
    {
        for (var i = 0; i < pushes.Length; i++)
        {
            if (acted[i].Share > 0 && pushes[i].Force != default)
            {
                log.Note(IncidentKind.Push, i, pushes[i].Force.Length);
            }
        }
    }

    /// <summary>A warning for each push that the run's end has cut short or left out.</summary>
    public IEnumerable<string> FindUnfinished() =>
        from entry in pushes.Index()
        let time = acted[entry.Index].Time
        where time < entry.Item.Duration - (timestep / 1000)
        let name = $"push {entry.Index + 1}, of step {entry.Item.Step},"
        select time > 0
            ? Invariant($"The run ended before {name} was over: it acted for {time:0.###} of {entry.Item.Duration} s.")
            : $"The run ended before {name} began.";

    /// <summary>How much of a tick a push covers, so that its impulse is exact whatever its length.</summary>
    private double Share(Push push, int tick) =>
        Math.Round(Math.Min(tick + 1, (push.Start + push.Duration) / timestep) - Math.Max(tick, push.Start / timestep), 9);
}
