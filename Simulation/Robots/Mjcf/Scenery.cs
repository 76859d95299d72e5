using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Removes all that stands in the world beside the robot, and whatever refers to that.</summary>
internal sealed class Scenery(MjcfDocument document, XElement baseBody)
{
    /// <summary>A contact type for geoms that meet the terrain and nothing else.</summary>
    private const int TerrainOnly = 1 << 30;

    private readonly HashSet<(string Kind, string Name)> robot = [.. Names([baseBody])];

    private readonly HashSet<(string Kind, string Name)> scenery =
        [.. Names(document.Root.Elements("worldbody").Elements().Where(element => element != baseBody))];

    public void Remove(List<string> warnings)
    {
        HandContactsToTerrain();
        var excludes = document.Items("contact", "exclude");
        excludes.Where(exclude => TouchesScenery(exclude) || References(exclude).Contains(("body", "world"))).Remove();

        var ties = RemoveFrom("tendon");
        scenery.UnionWith(ties.Attributes("name").Select(name => ("tendon", name.Value)));
        ties.AddRange(RemoveFrom("equality").Concat(RemoveFrom("actuator")));
        if (ties.Exists(tie => References(tie).Any(robot.Contains)))
        {
            warnings.Add("The equalities and tendons that tie the robot to its scenery are left out.");
        }

        foreach (var world in document.Root.Elements("worldbody"))
        {
            world.ReplaceNodes(baseBody.Parent == world ? baseBody : null);
        }
    }

    private static IEnumerable<(string Kind, string Name)> Names(IEnumerable<XElement> elements) =>
        elements.DescendantsAndSelf().Attributes("name")
            .Select(name => (name.Parent!.Name == "freejoint" ? "joint" : name.Parent.Name.LocalName, name.Value));

    private static IEnumerable<(string Kind, string Name)> References(XElement element) =>
        element.DescendantsAndSelf().Attributes().Select(attribute => attribute.Name.LocalName.TrimEnd('1', '2') switch
        {
            "jointinparent" => ("joint", attribute.Value),
            "flex" => ("flexcomp", attribute.Value),
            var kind => (kind, attribute.Value),
        });

    private bool TouchesScenery(XElement element) => References(element).Any(scenery.Contains);

    private List<XElement> RemoveFrom(string section)
    {
        var items = document.Root.Elements(section).Elements().Where(TouchesScenery).ToList();
        items.Remove();
        return items;
    }

    /// <summary>What was paired with the scenery will meet our terrain instead.</summary>
    private void HandContactsToTerrain()
    {
        var pairs = document.Pairs.Where(TouchesScenery).ToList();
        var paired = pairs.SelectMany(MjcfDocument.GeomsOf).OfType<string>().ToHashSet<string?>();
        foreach (var geom in baseBody.Descendants("geom").Where(geom => paired.Contains(geom.NameOrNull())))
        {
            if (MjcfDocument.IsZero(document.Resolve(geom, "contype")))
            {
                geom.SetAttributeValue("contype", TerrainOnly);
            }
        }

        pairs.Remove();
    }
}
