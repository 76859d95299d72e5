using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Strips a model of all but the robot. Users' files bring floors, lights, sensors and solver settings of their own.
/// </summary>
internal static class RobotIsolation
{
    /// <summary>A contact type for geoms that meet the terrain and nothing else.</summary>
    private const int TerrainOnly = 1 << 30;

    private static readonly string[] UnusedSections = ["option", "size", "visual", "statistic", "sensor", "keyframe", "custom"];
    private static readonly string[] UnusedElements = ["light", "camera", "texture", "hfield", "skin"];

    /// <summary>Those that locate files, and those that would drop the shapes or bodies that we look for.</summary>
    private static readonly string[] UnusedCompilerSettings =
        ["meshdir", "texturedir", "assetdir", "strippath", "discardvisual", "fusestatic", "convexhull"];

    public static void Apply(MjcfDocument document, XElement baseBody)
    {
        var root = document.Root;
        var scenery = root.Elements("worldbody").Elements().Where(element => element != baseBody).ToList();
        if (root.Elements("option").Attributes("collision").LastOrDefault()?.Value == "predefined")
        {
            CollideByPairsOnly(document);
        }

        HandSceneryContactsToTerrain(document, scenery);
        scenery.Remove();
        root.Elements().Where(section => UnusedSections.Contains(section.Name.LocalName)).Remove();
        root.Descendants().Where(element => UnusedElements.Contains(element.Name.LocalName)).Remove();
        root.Descendants("material").Attributes("texture").Remove();
        root.Descendants().Attributes("user").Remove();
        root.Elements("equality").Elements().Where(equality => equality.Attribute("active")?.Value == "false").Remove();
        document.RemoveUnusedMeshes();
    }

    public static void RemoveFileSettings(MjcfDocument document)
    {
        var compilers = document.Root.Elements("compiler");
        compilers.Attributes().Where(setting => UnusedCompilerSettings.Contains(setting.Name.LocalName)).Remove();
        if (document.CompilerSetting("autolimits") is null)
        {
            // Later versions of MuJoCo take this for granted, and so do the models written for them.
            document.Root.AddFirst(MjcfDocument.Element("compiler", ("autolimits", true)));
        }

        document.Root.Elements().Where(section => !section.HasElements && !section.HasAttributes).Remove();
    }

    private static void CollideByPairsOnly(MjcfDocument document)
    {
        foreach (var geom in document.Geoms)
        {
            geom.SetAttributeValue("contype", 0);
            geom.SetAttributeValue("conaffinity", 0);
        }
    }

    /// <summary>
    /// Removes the pairs and exclusions that name scenery. What was paired with it will meet our terrain instead.
    /// </summary>
    private static void HandSceneryContactsToTerrain(MjcfDocument document, List<XElement> scenery)
    {
        var sceneryGeoms = Names("geom");
        var sceneryBodies = Names("body").Append("world");
        var pairs = document.Pairs.Where(pair => MjcfDocument.GeomsOf(pair).Any(sceneryGeoms.Contains)).ToList();
        var paired = pairs.SelectMany(MjcfDocument.GeomsOf).OfType<string>().ToHashSet<string?>();
        foreach (var geom in document.Geoms.Where(geom => paired.Contains(geom.Attribute("name")?.Value)))
        {
            if (MjcfDocument.IsZero(document.Resolve(geom, "contype")))
            {
                geom.SetAttributeValue("contype", TerrainOnly);
            }
        }

        pairs.Remove();
        document.Items("contact", "exclude")
            .Where(exclude => exclude.Attributes().Any(body => sceneryBodies.Contains(body.Value)))
            .Remove();

        HashSet<string?> Names(string kind) => [.. scenery.DescendantsAndSelf(kind).Attributes("name").Select(name => name.Value)];
    }
}
