using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Robots.Urdf;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>An MJCF file with its includes, or a URDF file as MJCF. Its meshes are not yet read.</summary>
internal sealed class ModelFile
{
    private readonly IRobotFiles files;
    private readonly Includes includes;

    private ModelFile(IRobotFiles files, string path, XElement root)
    {
        this.files = files;
        includes = new(files, path);
        IsUrdf = root.Name.LocalName == "robot";
        Document = IsUrdf ? new(UrdfConversion.ToMjcf(path, root, Warnings)) : includes.Expand(root);
    }

    public MjcfDocument Document { get; }

    public bool IsUrdf { get; }

    public int IncludedFiles => includes.Count;

    public List<string> Warnings { get; } = [];

    /// <summary>Null for XML that is neither MJCF nor URDF.</summary>
    /// <exception cref="SimulationException">A file is missing or faulty.</exception>
    public static ModelFile? Read(IRobotFiles files, string path)
    {
        var root = XmlFile.Parse(path, files.Read(path));
        return root.Name == "mujoco" || UrdfConversion.IsUrdf(root) ? new(files, path, root) : null;
    }

    /// <summary>The path within the folder of a mesh file that the model names.</summary>
    public string LocateMesh(string name)
    {
        var meshFolder = Document.CompilerSetting("meshdir") ?? Document.CompilerSetting("assetdir") ?? "";
        if (IsUrdf)
        {
            return FileSearch.InPackage(files, includes.Folders[0], meshFolder, name);
        }

        name = name.Replace('\\', '/');
        var folders = includes.Folders.Select(folder => FileSearch.Join(folder, meshFolder))
            .Concat(includes.Folders.Skip(1).Where(folder => folder != includes.Folders[0]));
        var isStripped = Document.CompilerSetting("strippath") == "true";
        return FileSearch.First(files, folders, isStripped ? Path.GetFileName(name) : name);
    }
}
