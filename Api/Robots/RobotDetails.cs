using System.Text.Json.Nodes;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;

namespace Locomotion.Api.Robots;

/// <summary>One robot's description, with the settings in force and how they came about.</summary>
/// <param name="Mass">In kg.</param>
/// <param name="ComHeight">The height at which it carries its centre of mass by default, in m.</param>
/// <param name="SoleSize">Length and width, in m.</param>
/// <param name="Spec">The complete robot.json in force: what the folder's own gives, and the rest as inferred.</param>
/// <param name="Assumptions">What was inferred, and from what.</param>
/// <param name="Warnings">Where the simulated or drawn robot differs from its files.</param>
/// <param name="Bodies">Empty with shapes=false.</param>
/// <param name="Meshes">Empty with shapes=false.</param>
internal sealed record RobotDetails(
    string Name,
    string Description,
    double Mass,
    double ComHeight,
    Vec2 SoleSize,
    JsonObject Spec,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<BodyDescription> Bodies,
    IReadOnlyList<MotorDescription> Motors,
    IReadOnlyList<MeshDescription> Meshes)
{
    public static RobotDetails Of(Robot robot, bool shapes)
    {
        var description = robot.Description;
        return new(
            robot.Name,
            description.Description,
            description.Mass,
            description.ComHeight,
            description.SoleSize,
            JsonNode.Parse(robot.SpecJson)!.AsObject(),
            robot.Assumptions,
            robot.Warnings,
            shapes ? description.Bodies : [],
            description.Motors,
            shapes ? description.Meshes : []);
    }
}
