using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Lets through only the elements that make up a robot, and only so many. Others make MuJoCo open files, run plugins
/// or generate bodies without bound.
/// </summary>
internal static class ModelLimits
{
    private const int MaxValueLength = 1000;

    private static readonly HashSet<XName> Known =
    [
        "compiler", "default", "asset", "mesh", "material", "worldbody", "body", "inertial", "joint", "freejoint",
        "geom", "site", "contact", "pair", "exclude", "equality", "connect", "weld", "distance", "tendon", "fixed",
        "spatial", "pulley", "actuator",
    ];

    /// <summary>MuJoCo's time and memory grow with the square of most of these.</summary>
    private static readonly (string Section, string? Element, int Most)[] Counts =
    [
        ("worldbody", "body", 1000), ("worldbody", "joint", 200), ("worldbody", "geom", 2000),
        ("worldbody", "site", 2000), ("asset", null, 2000), ("contact", null, 5000), ("equality", null, 200),
        ("tendon", null, 500), ("actuator", null, 600),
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

        if (document.Root.DescendantsAndSelf().Attributes().FirstOrDefault(IsOverlong) is { } overlong)
        {
            throw new SimulationException(
                $"A <{overlong.Parent!.Name}> has more than {MaxValueLength} characters in {overlong.Name}.");
        }

        foreach (var (section, element, most) in Counts)
        {
            var all = document.Root.Elements(section).Descendants();
            if (all.Count(each => element is null || each.Name == element) > most)
            {
                var what = element is null ? $"elements in <{section}>" : $"<{element}> elements";
                throw new SimulationException($"The robot has more than {most} {what}.");
            }
        }
    }

    /// <summary>A mesh may list its vertices and faces.</summary>
    private static bool IsOverlong(XAttribute attribute) =>
        attribute.Value.Length > MaxValueLength && (attribute.Parent!.Name != "mesh" || attribute.Name == "name");

    private static bool IsUnknown(XElement element) =>
        !Known.Contains(element.Name) && !Drive.Kinds.Contains(element.Name.ToString());
}
