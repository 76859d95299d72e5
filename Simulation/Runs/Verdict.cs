using System.Diagnostics;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Planning;
using static System.FormattableString;

namespace Locomotion.Simulation.Runs;

/// <summary>What was going on when a run ended. It helps to explain a fall, and has no say in the outcome.</summary>
/// <param name="PushedStep">The step whose push acted last.</param>
internal readonly record struct Circumstances(int Step, int? PushedStep, PlanStatus PlanStatus);

/// <summary>The referee's ruling, put into words.</summary>
internal sealed record Verdict(Outcome Outcome, string? Reason)
{
    /// <summary>A miss or a push is blamed for a fall within this many steps.</summary>
    private const int BlameSteps = 3;

    public static Verdict Of(Ending ending, Scorecard card, Circumstances then)
    {
        return ending switch
        {
            Ending.Crossed => new(Outcome.Completed, null),
            Ending.Missed => StayedUp(Describe(card.Steps.First(step => !step.Inside))),
            Ending.StoppedShort => StayedUp($"stopped before stone {card.StonesReached + 1}"),
            Ending.LostBalance => Fell("the robot lost its balance"),
            Ending.FoundNoGround => Fell("the swing foot found no ground"),
            Ending.NeverRested => Fell("the robot did not come to rest"),
            _ => throw new UnreachableException(),
        };

        static Verdict StayedUp(string fault) => new(Outcome.Missed, $"Stayed up, but {fault}.");

        Verdict Fell(string cause) =>
            new(Outcome.Fell, $"Fell {Place(then.Step, card.StoneCount)}: {Blame(card, then)}{cause}.");
    }

    private static string Place(int step, int stoneCount) => step switch
    {
        <= 0 => "in the run-up to stone 1",
        _ when step <= stoneCount => $"on the way to stone {step}",
        _ => $"after stone {stoneCount}, the last",
    };

    /// <summary>What went before the fall, as the start of a sentence.</summary>
    private static string Blame(Scorecard card, Circumstances then)
    {
        var since = then.Step - BlameSteps;
        var push = then.PushedStep >= since ? $"after the push in step {then.PushedStep}, " : "";
        if (card.Steps.FirstOrDefault(step => !step.Inside && step.Index >= since) is { } miss)
        {
            return $"{push}{Describe(miss)}, and ";
        }

        var hadNoPlan = then.PlanStatus == PlanStatus.Infeasible;
        return hadNoPlan ? $"{push}no plan could keep the DCM within its bounds, and " : push;
    }

    private static string Describe(StepRecord miss)
    {
        var (foot, millimetres) = (miss.Foot == Side.Left ? "left" : "right", 1000 * miss.Error);
        return Invariant($"the {foot} foot landed outside stone {miss.Index}, {millimetres:0} mm from its centre");
    }
}
