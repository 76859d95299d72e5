using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Makes of a robot's files one document that holds the robot alone. We read every file ourselves, so MuJoCo, which
/// ends the process over some bad paths, never opens one, and the result can be stored with a run.
/// </summary>
internal static class MjcfImport
{
    /// <param name="model">The model's file, or null for the one that <see cref="ModelChoice"/> picks.</param>
    /// <param name="baseBody">The base's name, or null for the robot's body with the free joint.</param>
    /// <exception cref="SimulationException">A file is missing or faulty.</exception>
    public static ImportedModel Read(IRobotFiles files, string? model, string? baseBody)
    {
        model ??= ModelChoice.Find(files);
        var file = ModelFile.Read(files, model) ?? throw new SimulationException(
            $"'{model}' is not MJCF or URDF: it needs the root element <mujoco>, or <robot> with links.");
        var (document, warnings) = (file.Document, file.Warnings);

        var body = FindBase(document, model, baseBody);
        var keyframes = Keyframes.Read(document, body);
        Frames.Dissolve(document, body);
        NameMeshes(document);
        RobotIsolation.Apply(document, body, warnings);
        ModelLimits.Check(document);
        NumberChecks.Apply(document);

        SiteLoops.Apply(document);
        TorqueMotors.Apply(document, warnings);
        Dialects.PaintByMeshes(document);
        new MeshInlining(document, new(document, files, file.LocateMesh)).Apply(warnings);
        Dialects.Apply(document);
        RobotIsolation.RemoveFileSettings(document);
        TorqueMotors.AssumeMissingLimits(document, warnings);
        return new(document, model, body.NameOrNull()!) { Keyframes = keyframes, Warnings = warnings };
    }

    private static XElement FindBase(MjcfDocument document, string model, string? name)
    {
        // The name may be one that we give.
        var floating = document.FloatingBase();
        if (floating is not null)
        {
            BodyTree.NameParts(floating);
        }

        if (name is null)
        {
            return floating ?? throw ModelChoice.NoBiped($"no body in '{model}' has a free joint");
        }

        var named = document.TopBodies().FirstOrDefault(body => body.NameOrNull() == name)
            ?? throw RobotSpec.Fault($"the base '{name}' is not a body directly in the model's <worldbody>.");
        BodyTree.NameParts(named);
        return named;
    }

    /// <summary>A mesh without a name goes by that of its file.</summary>
    private static void NameMeshes(MjcfDocument document)
    {
        foreach (var mesh in document.Meshes.Where(mesh => mesh.Attribute("name") is null))
        {
            var file = mesh.Attribute("file")?.Value.Replace('\\', '/');
            mesh.SetAttributeValue("name", Path.GetFileNameWithoutExtension(file));
        }
    }
}
