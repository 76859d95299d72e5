using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests;

/// <summary>For tests that step in while the robot walks.</summary>
internal static class Walks
{
    public static void TickUntil(this Walk walk, Func<bool> condition)
    {
        while (!condition())
        {
            Assert.True(walk.Verdict is null, $"The run ended first: {walk.Verdict}");
            walk.Tick();
        }
    }

    public static Verdict Finish(this Walk walk)
    {
        walk.TickUntil(() => walk.Verdict is not null);
        return walk.Verdict!;
    }
}
