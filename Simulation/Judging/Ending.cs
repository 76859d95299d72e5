namespace Locomotion.Simulation.Judging;

/// <summary>How the <see cref="Referee"/> saw a run end.</summary>
internal enum Ending
{
    /// <summary>The robot stands, and has stepped inside every stone.</summary>
    Crossed,

    /// <summary>It stands, but a foot came down outside its stone, or slid off it.</summary>
    Missed,

    /// <summary>It stands, with stones still ahead.</summary>
    StoppedShort,

    LostBalance,
    FoundNoGround,
    NeverRested,
}
