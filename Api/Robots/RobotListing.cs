using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;

namespace Locomotion.Api.Robots;

/// <summary>
/// A robot's description or, for a faulty folder, its name and the cause. Only with shapes=false are its description,
/// figures and motors ever null: where the robot is not loaded.
/// </summary>
/// <param name="Mass">In kg.</param>
/// <param name="ComHeight">The height at which it carries its centre of mass by default, in m.</param>
/// <param name="SoleSize">Length and width, in m.</param>
/// <param name="Bodies">Empty with shapes=false.</param>
/// <param name="Meshes">Empty with shapes=false.</param>
/// <param name="Error">Why the robot cannot run; null if it can, or if only loading it will tell.</param>
/// <param name="Loaded">Whether the robot is loaded, and so known to be usable.</param>
internal sealed record RobotListing(
    string Name,
    string? Description,
    double? Mass,
    double? ComHeight,
    Vec2? SoleSize,
    IReadOnlyList<BodyDescription> Bodies,
    IReadOnlyList<MotorDescription>? Motors,
    IReadOnlyList<MeshDescription> Meshes,
    string? Error,
    bool Loaded)
{
    /// <summary>Programs that ask for shapes count on numbers, so a faulty folder has zeros.</summary>
    public static RobotListing WithShapes(RobotEntry entry) => entry.Robot?.Description is { } robot
        ? WithoutShapes(entry) with { Bodies = robot.Bodies, Meshes = robot.Meshes }
        : WithoutShapes(entry) with { Description = "", Mass = 0, ComHeight = 0, SoleSize = new(0, 0), Motors = [] };

    public static RobotListing WithoutShapes(RobotEntry entry)
    {
        var robot = entry.Robot?.Description;
        return new(
            entry.Name,
            robot?.Description,
            robot?.Mass,
            robot?.ComHeight,
            robot?.SoleSize,
            Bodies: [],
            robot?.Motors,
            Meshes: [],
            entry.Error,
            Loaded: robot is not null);
    }
}
