using System.Diagnostics;
using Locomotion.Simulation.Judging;

namespace Locomotion.Simulation.Runs;

/// <summary>The referee's ruling, put into words.</summary>
internal sealed record Verdict(Outcome Outcome, string? Reason)
{
    /// <param name="step">The step under way.</param>
    public static Verdict Of(
        Ending ending, int step, FootWatch feet, Inquest inquest, Narrator narrator, int stoneCount)
    {
        return ending switch
        {
            Ending.Crossed => new(Outcome.Completed, null),
            Ending.Missed => StayedUp(narrator.Describe(feet.OnStones.ToArray().First(footfall => footfall.IsMiss))),
            Ending.StoppedShort => StayedUp($"stopped before stone {feet.OnStones.Length + 1}"),
            Ending.LostBalance => Fell("the robot lost its balance"),
            Ending.FoundNoGround => Fell("the swing foot found no ground"),
            Ending.NeverRested => Fell("the robot did not come to rest"),
            _ => throw new UnreachableException(),
        };

        static Verdict StayedUp(string fault) => new(Outcome.Missed, $"Stayed up, but {fault}.");

        Verdict Fell(string symptom) =>
            new(Outcome.Fell, $"Fell {Place(step, stoneCount)}: {inquest.Blame(step, feet.OnStones)}{symptom}.");
    }

    private static string Place(int step, int stoneCount) => step switch
    {
        <= 0 => "in the run-up to stone 1",
        _ when step <= stoneCount => $"on the way to stone {step}",
        _ => $"after stone {stoneCount}, the last",
    };
}
