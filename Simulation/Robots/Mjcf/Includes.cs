using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Puts the contents of the files that an MJCF model includes in their places.</summary>
internal sealed class Includes(IRobotFiles files, string model)
{
    private const int MaxIncludes = 200;
    private const int MaxMegabytes = 100;

    /// <summary>Of sections and defaults, which are searched for every attribute that an element leaves open.</summary>
    private const int MaxSettings = 2000;

    private readonly List<string> open = [];
    private long bytes;
    private int elements;

    /// <summary>How many files were included.</summary>
    public int Count { get; private set; }

    /// <summary>The folders of the model and of what it includes. MuJoCo looks for files in each.</summary>
    public List<string> Folders { get; } = [Path.GetDirectoryName(model) ?? ""];

    /// <param name="root">Of the model's own file.</param>
    /// <exception cref="SimulationException">A file is missing or faulty.</exception>
    public MjcfDocument Expand(XElement root)
    {
        Expand(root, model, depth: 0);
        return root.Elements().Concat(root.Elements("default").Descendants()).Count() <= MaxSettings
            ? new(root)
            : throw new SimulationException($"'{model}' has more than {MaxSettings} sections and defaults.");
    }

    private static bool IsInclude(XElement element) =>
        element.Name.LocalName.Equals("include", StringComparison.OrdinalIgnoreCase);

    private void Expand(XElement root, string path, int depth)
    {
        Tidy(root, depth);
        open.Add(path);
        foreach (var include in root.Descendants().Where(IsInclude).ToList())
        {
            var file = Locate(include, path);
            var included = Read(file);
            Expand(included, file, depth + include.Ancestors().Count() - 1);
            include.ReplaceWith(included.Elements());
        }

        open.Remove(path);
    }

    /// <summary>Keeps the elements and their plain attributes, which is all that MuJoCo reads.</summary>
    private void Tidy(XElement element, int depth)
    {
        if (++elements > XmlFile.MaxElements || depth > XmlFile.MaxDepth)
        {
            throw new SimulationException(
                $"With its includes, '{model}' has more than {XmlFile.MaxElements} elements, " +
                $"or nests them more than {XmlFile.MaxDepth} deep.");
        }

        element.Attributes()
            .Where(each => each.IsNamespaceDeclaration || each.Name.Namespace != XNamespace.None)
            .Remove();
        element.ReplaceNodes(element.Elements());
        foreach (var child in element.Elements())
        {
            Tidy(child, depth + 1);
        }
    }

    private string Locate(XElement include, string path)
    {
        var name = include.Attribute("file")?.Value
            ?? throw new SimulationException($"An <include> in '{path}' names no file.");
        var file = FileSearch.First(files, [Folders[0], Path.GetDirectoryName(path) ?? ""], name);
        if (open.Contains(file) || ++Count > MaxIncludes)
        {
            throw new SimulationException(
                $"'{name}' includes itself, or the model has more than {MaxIncludes} includes.");
        }

        Folders.Add(Path.GetDirectoryName(file) ?? "");
        return file;
    }

    private XElement Read(string file)
    {
        var content = files.Read(file);
        bytes += content.Length;
        return bytes <= MaxMegabytes * 1_000_000L
            ? XmlFile.Parse(file, content)
            : throw new SimulationException($"'{model}' includes more than {MaxMegabytes} MB.");
    }
}
