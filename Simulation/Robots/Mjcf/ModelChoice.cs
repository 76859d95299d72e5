using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Robots.Urdf;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Picks a folder's model among its scenes and variants. It reads XML alone, and so is quick.</summary>
internal static class ModelChoice
{
    private const int FewestLegJoints = 3;

    /// <summary>Legs, arms and a head. More limb ends than these are fingers.</summary>
    private const int PlainLimbs = 5;

    private const int MaxFiles = 200;
    private const int MaxMegabytes = 200;

    /// <summary>The path of the model's file.</summary>
    /// <exception cref="SimulationException">The folder holds no biped, or its only models are faulty.</exception>
    public static string Find(IRobotFiles files)
    {
        var (models, faults, metered) = (new List<Model>(), new List<SimulationException>(), new MeteredFiles(files));
        foreach (var (index, path) in files.Paths.Where(IsModelFile).Index())
        {
            if (index >= MaxFiles || metered.IsSpent)
            {
                throw TooMuch();
            }

            try
            {
                if (ModelFile.Read(metered, path) is { } file)
                {
                    models.Add(new(path, file));
                }
            }
            catch (SimulationException error)
            {
                faults.Add(error);
            }
        }

        return Best(models.Where(model => model.Tree.HasLegs))?.Path
            ?? throw faults.FirstOrDefault() ?? NoBiped(files, models);
    }

    public static SimulationException NoBiped(string cause) => new($"The folder holds no biped: {cause}.");

    private static SimulationException TooMuch() =>
        new($"The folder has over {MaxFiles} XML files or {MaxMegabytes} MB of them. Name the model in robot.json.");

    private static bool IsModelFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".xml" or ".mjcf" or ".urdf";

    /// <summary>
    /// MJCF says more than URDF, such as the rotors' inertia. MJX variants give up contacts for speed. A scene may
    /// hold the keyframes, and the pairs that say which geoms meet the floor.
    /// </summary>
    private static Model? Best(IEnumerable<Model> models) =>
        models.OrderByDescending(model => model.IsDriven)
            .ThenBy(model => model.IsUrdf)
            .ThenBy(model => model.Path.Contains("mjx", StringComparison.OrdinalIgnoreCase))
            .ThenBy(model => Math.Max(model.Tree.Limbs, PlainLimbs))
            .ThenByDescending(model => model.Tree.Joints)
            .ThenByDescending(model => model.HasOnlyMotors)
            .ThenByDescending(model => model.HasKeyframes)
            .ThenByDescending(model => model.PairsWithWorld)
            .ThenBy(model => model.TopBodies)
            .ThenByDescending(model => model.IncludedFiles)
            .ThenBy(model => model.Path.Length)
            .FirstOrDefault();

    private static SimulationException NoBiped(IRobotFiles files, List<Model> models)
    {
        if (models.MaxBy(model => model.Tree.Joints) is { Tree.Joints: > 0 } free)
        {
            return NoBiped($"the robot in '{free.Path}' does not have two legs of {FewestLegJoints} or more joints");
        }

        if (files.Paths.FirstOrDefault(path => Path.GetExtension(path) == ".xacro") is { } xacro)
        {
            return UrdfConversion.XacroFault(xacro);
        }

        return NoBiped(models.Count == 0
            ? "it has no MJCF or URDF file"
            : $"no body in {XmlValues.List(models.Select(model => model.Path))} has a free joint");
    }

    /// <summary>A body with all that it carries.</summary>
    /// <param name="Limbs">How many jointed bodies carry no further joint.</param>
    /// <param name="HasLegs">Whether it forks somewhere into two branches with the joints for a leg.</param>
    private readonly record struct Tree(int Joints, int Limbs, bool HasLegs)
    {
        public static Tree Of(XElement body)
        {
            var branches = BodyTree.ChildrenOf(body).Select(Of).ToList();
            var own = BodyTree.JointsOf(body).Count();
            var legs = branches.Count(branch => branch.Joints >= FewestLegJoints);
            return new(
                own + branches.Sum(branch => branch.Joints),
                Math.Max(Math.Sign(own), branches.Sum(branch => branch.Limbs)),
                branches.Exists(branch => branch.HasLegs) || legs >= 2);
        }
    }

    /// <summary>What decides between files. It does not keep the document.</summary>
    private sealed class Model(string path, ModelFile file)
    {
        public string Path => path;

        public bool IsUrdf { get; } = file.IsUrdf;

        public int IncludedFiles { get; } = file.IncludedFiles;

        public Tree Tree { get; } = file.Document.FloatingBase() is { } body ? Tree.Of(body) : default;

        public bool IsDriven { get; } = Drives(file).Any();

        public bool HasOnlyMotors { get; } = Drives(file).All(drive => drive.Name == "motor");

        public bool HasKeyframes { get; } = file.Document.Items("keyframe", "key").Any();

        public bool PairsWithWorld { get; } = file.Document.Items("worldbody", "geom").Select(XmlValues.NameOrNull)
            .Intersect(file.Document.Pairs.SelectMany(MjcfDocument.GeomsOf)).Any();

        public int TopBodies { get; } = file.Document.TopBodies().Count();

        private static IEnumerable<XElement> Drives(ModelFile file) =>
            file.Document.Root.Elements("actuator").Elements();
    }

    /// <summary>Counts what is read, since each of many scenes may include the same large files.</summary>
    private sealed class MeteredFiles(IRobotFiles files) : IRobotFiles
    {
        private long bytes;

        public bool IsSpent => bytes > MaxMegabytes * 1_000_000L;

        public IReadOnlyList<string> Paths => files.Paths;

        public byte[] Read(string path)
        {
            var content = files.Read(path);
            bytes += content.Length;
            return content;
        }
    }
}
