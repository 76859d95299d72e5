using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Puts the contents of the files that an MJCF model includes in their places.</summary>
internal sealed class Includes(IRobotFiles files, string model)
{
    private const int MaxIncludes = 200;

    private readonly string modelFolder = Path.GetDirectoryName(model) ?? "";

    /// <summary>How many files were included.</summary>
    public int Count { get; private set; }

    /// <param name="root">Of the model's own file.</param>
    /// <exception cref="SimulationException">A file is missing or faulty.</exception>
    public MjcfDocument Expand(XElement root) => new(Expand(root, model));

    private static bool IsInclude(XElement element) =>
        element.Name.LocalName.Equals("include", StringComparison.OrdinalIgnoreCase);

    private XElement Expand(XElement root, string path)
    {
        foreach (var include in root.Descendants().Where(IsInclude).ToList())
        {
            var file = include.Attribute("file")?.Value
                ?? throw new SimulationException($"An <include> in '{path}' names no file.");
            if (++Count > MaxIncludes)
            {
                throw new SimulationException(
                    $"'{file}' includes itself, or the model has more than {MaxIncludes} includes.");
            }

            var included = Path.Combine(modelFolder, file);
            include.ReplaceWith(Expand(XmlFile.Read(files, included), included).Elements());
        }

        return root;
    }
}
