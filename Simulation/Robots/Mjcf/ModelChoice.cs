using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Picks a folder's model among its scenes and variants. It reads XML alone, so it takes milliseconds.</summary>
internal static class ModelChoice
{
    /// <summary>Two legs of three joints.</summary>
    private const int FewestJoints = 6;

    /// <summary>Legs, arms and a head. More limb ends than these are fingers.</summary>
    private const int PlainLimbs = 5;

    /// <summary>The path of the model's file.</summary>
    /// <exception cref="SimulationException">The folder holds no biped, or its only models are faulty.</exception>
    public static string Find(IRobotFiles files)
    {
        var models = new List<Model>();
        SimulationException? fault = null;
        foreach (var path in files.Paths.Where(IsModelFile))
        {
            try
            {
                models.AddRange(Read(files, path));
            }
            catch (SimulationException error)
            {
                fault ??= error;
            }
        }

        return Best(models.Where(model => model.HasLegs))?.Path ?? throw fault ?? NoBiped(models);
    }

    public static SimulationException NoBiped(string cause) => new($"The folder holds no biped: {cause}.");

    private static bool IsModelFile(string path) => Path.GetExtension(path).ToLowerInvariant() is ".xml" or ".mjcf";

    private static IEnumerable<Model> Read(IRobotFiles files, string path)
    {
        var root = XmlFile.Read(files, path);
        var includes = new Includes(files, path);
        return root.Name == "mujoco" ? [new(path, includes.Expand(root), includes.Count)] : [];
    }

    /// <summary>
    /// MJX variants give up contacts for speed. Of otherwise equal files, the one that includes the other is complete.
    /// </summary>
    private static Model? Best(IEnumerable<Model> models) =>
        models.OrderByDescending(model => model.Drives.Count > 0)
            .ThenBy(model => model.Path.Contains("mjx", StringComparison.OrdinalIgnoreCase))
            .ThenBy(model => Math.Max(model.Limbs, PlainLimbs))
            .ThenByDescending(model => model.Joints)
            .ThenByDescending(model => model.Drives.TrueForAll(drive => drive.Name == "motor"))
            .ThenByDescending(model => model.Document.Items("keyframe", "key").Any())
            .ThenBy(model => model.Document.TopBodies().Count())
            .ThenByDescending(model => model.Includes)
            .ThenBy(model => model.Path.Length)
            .FirstOrDefault();

    private static SimulationException NoBiped(List<Model> models)
    {
        if (models.Count == 0)
        {
            return NoBiped("it has no MJCF or URDF file");
        }

        return models.Where(model => model.Base is not null).MaxBy(model => model.Joints) is { } free
            ? NoBiped($"nothing that moves freely in '{free.Path}' has the joints for two legs")
            : NoBiped($"no body in {XmlValues.List(models.Select(model => model.Path))} has a free joint");
    }

    private sealed record Model(string Path, MjcfDocument Document, int Includes)
    {
        public XElement? Base { get; } = Document.FloatingBase();

        public List<XElement> Drives { get; } = [.. Document.Root.Elements("actuator").Elements()];

        public int Joints => Base is null ? 0 : BodyTree.JointsFrom(Base).Count() - 1;

        /// <summary>How many jointed bodies carry no further joint.</summary>
        public int Limbs => Base?.Descendants("body").Count(IsLimbEnd) ?? 0;

        public bool HasLegs => Joints >= FewestJoints && Limbs >= 2;

        private static bool IsLimbEnd(XElement body) =>
            BodyTree.JointsOf(body).Any() && !body.Descendants("body").SelectMany(BodyTree.JointsOf).Any();
    }
}
