namespace Locomotion.Simulation.Robots;

/// <summary>What is known of one name in the catalog: its robot, or why it has none, or as yet neither.</summary>
public sealed record RobotEntry
{
    internal RobotEntry(string name) => Name = name;

    public string Name { get; }

    /// <summary>Null if its folder is faulty, or has not been loaded.</summary>
    public Robot? Robot { get; internal init; }

    /// <summary>Why its folder holds no usable robot. Some faults show only when it is loaded.</summary>
    public string? Error { get; internal init; }
}
