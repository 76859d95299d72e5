using System.Text.Json.Serialization;

namespace Locomotion.Simulation.Runs;

/// <summary>What an event is about.</summary>
public enum EventKind
{
    Push,
    Slip,
    [JsonStringEnumMemberName("stray-contact")]
    StrayContact,
    [JsonStringEnumMemberName("joint-limit")]
    JointLimit,
    Saturation,
    Infeasible,
}

/// <summary>One spell of something that disturbed the walk.</summary>
/// <param name="Time">When it began, since the run's start, in s.</param>
/// <param name="Step">The step then under way, as frames count steps.</param>
/// <param name="Detail">A sentence for people to read.</param>
/// <param name="Duration">In s.</param>
public sealed record RunEvent(double Time, int Step, EventKind Kind, string Detail, double Duration);
