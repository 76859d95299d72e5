using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Lets through only the elements that make up a robot, and only so many. Others make MuJoCo open files, run plugins
/// or generate bodies without bound.
/// </summary>
internal static class ModelLimits
{
    private static readonly HashSet<XName> Known =
    [
        "compiler", "default", "asset", "mesh", "material", "worldbody", "body", "inertial", "joint", "freejoint",
        "geom", "site", "contact", "pair", "exclude", "equality", "connect", "weld", "distance", "tendon", "fixed",
        "spatial", "pulley", "actuator",
    ];

    private static readonly (string Section, string Element, int Most)[] Counts =
    [
        ("worldbody", "body", 1000), ("worldbody", "joint", 200), ("worldbody", "geom", 2000), ("asset", "mesh", 1000),
        ("contact", "pair", 2000), ("equality", "connect", 50), ("equality", "joint", 200),
    ];

    /// <exception cref="SimulationException">The robot has something else, or too much.</exception>
    public static void Check(MjcfDocument document)
    {
        var parts = document.Root.Descendants().Where(element => element.Name != "mesh");
        if (parts.Attributes("file").FirstOrDefault() is { } file)
        {
            throw new SimulationException($"<{file.Parent!.Name}> with the file '{file.Value}' is not supported.");
        }

        if (document.Root.Descendants().FirstOrDefault(IsUnknown) is { } unknown)
        {
            throw new SimulationException($"<{unknown.Name}> is not supported in a robot.");
        }

        foreach (var (section, element, most) in Counts)
        {
            if (document.Root.Elements(section).Descendants(element).Count() > most)
            {
                throw new SimulationException($"The robot has more than {most} <{element}> elements.");
            }
        }
    }

    private static bool IsUnknown(XElement element) =>
        !Known.Contains(element.Name) && !Drive.Kinds.Contains(element.Name.ToString());
}
