using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using Locomotion.Simulation.Robots.Meshes;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Makes of a robot's files one document that holds the robot alone. We read every file ourselves, so MuJoCo, which ends the
/// process over some bad paths, never opens one, and the result can be stored with a run.
/// </summary>
internal sealed class MjcfImport(IRobotFiles files, string model)
{
    /// <summary>
    /// For a mesh that is only drawn. CAD exports have ten times more, which every viewer would have to download.
    /// </summary>
    private const int MaxDrawnTriangles = 5000;

    private readonly string modelFolder = Path.GetDirectoryName(model) ?? "";
    private readonly List<string> warnings = [];

    /// <param name="model">The model's file, or null for the one that <see cref="ModelChoice"/> picks.</param>
    /// <param name="baseBody">The base's name, or null for the robot's body with the free joint.</param>
    /// <exception cref="SimulationException">A file is missing or faulty.</exception>
    public static ImportedModel Read(IRobotFiles files, string? model, string? baseBody) =>
        new MjcfImport(files, model ?? ModelChoice.Find(files)).Read(baseBody);

    private ImportedModel Read(string? baseName)
    {
        var document = ReadDocument();
        var baseBody = FindBase(document, baseName);
        BodyTree.NameParts(baseBody);
        NameMeshes(document);
        var keyframes = Keyframes.Read(document, baseBody);
        RobotIsolation.Apply(document, baseBody);
        NumberChecks.Apply(document);
        TorqueMotors.Apply(document, warnings);
        InlineMeshes(document);
        RobotIsolation.RemoveFileSettings(document);
        return document.Root.DescendantsAndSelf().Attributes("file").FirstOrDefault() is { } file
            ? throw new SimulationException($"<{file.Parent!.Name}> with the file '{file.Value}' is not supported.")
            : new(document, model, baseBody.NameOrNull()!) { Keyframes = keyframes, Warnings = warnings };
    }

    /// <summary>A mesh without a name goes by that of its file.</summary>
    private static void NameMeshes(MjcfDocument document)
    {
        foreach (var mesh in document.Meshes.Where(mesh => mesh.Attribute("name") is null))
        {
            mesh.SetAttributeValue("name", Path.GetFileNameWithoutExtension(mesh.Attribute("file")?.Value.Replace('\\', '/')));
        }
    }

    private static Vector3 ParseScale(string text)
    {
        var factors = MjcfDocument.Words(text)
            .Select(word => float.TryParse(word, CultureInfo.InvariantCulture, out var factor) ? factor : 0)
            .ToArray();
        return factors.Length == 3 && factors.All(float.IsNormal)
            ? new Vector3(factors)
            : throw new SimulationException($"The mesh scale '{text}' must be three numbers other than zero.");
    }

    private MjcfDocument ReadDocument()
    {
        var root = XmlFile.Read(files, model);
        return root.Name == "mujoco"
            ? new Includes(files, model).Expand(root)
            : throw new SimulationException($"'{model}' is not MJCF: its root element is <{root.Name}>, not <mujoco>.");
    }

    private XElement FindBase(MjcfDocument document, string? name)
    {
        if (name is null)
        {
            return document.FloatingBase() ?? throw ModelChoice.NoBiped($"no body in '{model}' has a free joint");
        }

        // The name may be one that we gave.
        if (document.FloatingBase() is { } floating)
        {
            BodyTree.NameParts(floating);
        }

        return document.TopBodies().FirstOrDefault(body => body.NameOrNull() == name)
            ?? throw RobotSpec.Fault($"the base '{name}' is not a body directly in the model's <worldbody>.");
    }

    private void InlineMeshes(MjcfDocument document)
    {
        var folder = Path.Combine(modelFolder, document.CompilerSetting("meshdir") ?? document.CompilerSetting("assetdir") ?? "");
        var physical = document.MeshesOf(document.Geoms.Where(document.IsPhysical));
        var shapes = new Dictionary<(string Path, bool Exact), TriangleMesh>();
        foreach (var element in document.Meshes.Where(mesh => mesh.Attribute("file") is not null))
        {
            var file = element.Attribute("file")!.Value.Replace('\\', '/');
            var path = Path.Combine(folder, document.CompilerSetting("strippath") == "true" ? Path.GetFileName(file) : file);
            var exact = physical.Contains(element.Attribute("name")?.Value);
            if (!shapes.TryGetValue((path, exact), out var shape))
            {
                shape = MeshFile.Read(path, files.Read(path));
                shapes[(path, exact)] = shape = exact ? shape : shape.Simplified(MaxDrawnTriangles);
            }

            var mesh = shape.Scaled(ParseScale(document.Resolve(element, "scale") ?? "1 1 1"));
            var coordinates = mesh.Vertices.SelectMany(vertex => (double[])[vertex.X, vertex.Y, vertex.Z]);
            element.SetAttributeValue("file", null);
            element.SetAttributeValue("scale", "1 1 1");
            element.SetAttributeValue("vertex", MjcfDocument.Format(coordinates.Select(value => Math.Round(value, exact ? 9 : 5))));
            element.SetAttributeValue("face", string.Join(' ', mesh.Indices));
        }
    }
}
