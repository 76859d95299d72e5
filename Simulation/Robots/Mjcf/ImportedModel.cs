namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>A robot's files as one document that holds the robot alone, driven by torque motors.</summary>
/// <param name="File">The file that was read, within the robot's folder.</param>
/// <param name="Base">The name of the body with the free joint.</param>
internal sealed record ImportedModel(MjcfDocument Document, string File, string Base)
{
    /// <summary>The model's keyframes, in its order.</summary>
    public IReadOnlyList<Keyframe> Keyframes { get; init; } = [];

    /// <summary>Where the simulated or drawn robot differs from its files, in sentences for its user.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <param name="Angles">Of the hinge and slide joints, by name, in rad or m.</param>
internal sealed record Keyframe(string Name, IReadOnlyDictionary<string, double> Angles);
