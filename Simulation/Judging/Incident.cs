using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Judging;

/// <summary>What can go wrong in a walk. Each says what the numbers of its <see cref="Incident"/> are.</summary>
internal enum IncidentKind
{
    /// <summary>Subject: the push's index. Size: its force, in N.</summary>
    Push,

    /// <summary>Subject: the number of the step that put the foot down. Size: its slip, in m.</summary>
    Slip,

    /// <summary>Subject: the foot's body. It is against a block.</summary>
    Trip,

    /// <summary>Subject: the body. It is against a block, or else the floor.</summary>
    Scrape,

    /// <summary>No subject: however they touch, the legs are one pair.</summary>
    Legs,

    /// <summary>Subject: the joint. Size: the limit, in rad or m.</summary>
    JointLimit,

    /// <summary>Subject: the motor. Size: its torque, in N·m.</summary>
    Saturation,

    /// <summary>No plan keeps the DCM within its bounds.</summary>
    Infeasible,
}

/// <summary>One spell of something that should not be.</summary>
/// <param name="Step">The step under way when it began.</param>
/// <param name="Time">When it began, in s.</param>
/// <param name="Block">What was touched first.</param>
internal readonly record struct Incident(IncidentKind Kind, int Subject, int Step, double Time, Block? Block)
{
    public int LastStep { get; init; }

    /// <summary>When it was last seen, in s.</summary>
    public double LastTime { get; init; }

    /// <summary>The greatest in the spell.</summary>
    public double Size { get; init; }

    public bool IsStrayContact => Kind is IncidentKind.Trip or IncidentKind.Scrape or IncidentKind.Legs;
}
