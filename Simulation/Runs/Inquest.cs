using Locomotion.Simulation.Judging;

namespace Locomotion.Simulation.Runs;

/// <summary>
/// Finds the first cause of a fall: what opened the last unbroken run of troubled steps. Trouble that a whole step
/// without any has followed was got over. A push is named beside the cause.
/// </summary>
internal sealed class Inquest(Narrator narrator)
{
    /// <summary>What the robot has walked on from for more steps than this did not bring it down.</summary>
    private const int Memory = 3;

    /// <summary>
    /// A motor is trouble only from when it has been at its limit for this long, in s. Any jolt or slip takes it there
    /// at once, before that itself has grown enough to be seen.
    /// </summary>
    private const double LongSaturation = 0.1;

    /// <summary>A foot that slips by less than this, in m, has only twisted under a quick swing.</summary>
    private const double LongSlip = 0.02;

    /// <summary>For each of the latest steps, the oldest trouble that ended in it.</summary>
    private readonly Incident?[] troubles = new Incident?[Memory + 1];

    private Incident? push;

    public void Hear(ReadOnlySpan<Incident> incidents)
    {
        foreach (ref readonly var incident in incidents)
        {
            if (incident.Kind == IncidentKind.Push)
            {
                push = push?.LastTime > incident.LastTime ? push : incident;
            }
            else if (AsTrouble(incident) is { } trouble && !(TroubleOf(trouble.LastStep)?.Time <= trouble.Time))
            {
                troubles[Slot(trouble.LastStep)] = trouble;
            }
        }
    }

    /// <summary>What went before a fall in a step, as the start of a sentence.</summary>
    public string Blame(int step, ReadOnlySpan<Footfall> footfalls)
    {
        var cause = FirstMiss(footfalls, FirstTrouble(step));
        if (push is not { } pushed || pushed.LastStep < cause.Step - Memory)
        {
            return cause.Clause is null ? "" : $"{cause.Clause}, and ";
        }

        var thePush = $"the push in step {pushed.Step}";
        return (cause.Clause, pushed.Time <= cause.Time) switch
        {
            (null, _) => $"after {thePush}, ",
            (_, true) => $"after {thePush}, {cause.Clause}, and ",
            _ => $"{cause.Clause}, then came {thePush}, and ",
        };
    }

    private static Incident? AsTrouble(in Incident incident) => incident.Kind switch
    {
        IncidentKind.Saturation when incident.LastTime - incident.Time < LongSaturation => null,
        IncidentKind.Saturation => incident with { Time = incident.Time + LongSaturation },
        IncidentKind.Slip when incident.Size < LongSlip => null,
        _ => incident,
    };

    private int Slot(int step) => ((step % troubles.Length) + troubles.Length) % troubles.Length;

    private Incident? TroubleOf(int step) => troubles[Slot(step)] is { } held && held.LastStep == step ? held : null;

    private Cause FirstTrouble(int fallStep)
    {
        var cause = new Cause(null, fallStep, double.PositiveInfinity);
        for (var step = fallStep; step >= cause.Step - 1; step--)
        {
            if (TroubleOf(step) is { } trouble && trouble.Time < cause.Time)
            {
                cause = new(narrator.Describe(trouble), trouble.Step, trouble.Time);
            }
        }

        return cause;
    }

    /// <summary>A foot that lands well and then slides off is no miss here: its slip was trouble already.</summary>
    private Cause FirstMiss(ReadOnlySpan<Footfall> footfalls, Cause cause)
    {
        for (var i = footfalls.Length - 1; i >= 0 && footfalls[i].Step >= cause.Step - Memory; i--)
        {
            if (footfalls[i] is { Landing: not Landing.Inside } miss && miss.Time <= cause.Time)
            {
                cause = new(narrator.Describe(miss), miss.Step, miss.Time);
            }
        }

        return cause;
    }

    /// <param name="Clause">Null if nothing was found before the fall itself.</param>
    private readonly record struct Cause(string? Clause, int Step, double Time);
}
