using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Strips a model of all but the robot. Users' files bring floors, lights, sensors and solver settings of their own.
/// </summary>
internal static class RobotIsolation
{
    private static readonly HashSet<XName> UnusedSections =
        ["option", "size", "visual", "statistic", "sensor", "keyframe", "custom", "extension"];

    private static readonly HashSet<XName> UnusedElements =
        ["light", "camera", "texture", "layer", "hfield", "skin", "lengthrange"];

    /// <summary>Those that locate files, and those that would drop the shapes or bodies that we look for.</summary>
    private static readonly HashSet<XName> UnusedCompilerSettings =
        ["meshdir", "texturedir", "assetdir", "strippath", "discardvisual", "fusestatic", "convexhull"];

    /// <summary>Forces that come from neither a motor nor plain contact.</summary>
    private static readonly (string Attribute, string Meaning)[] Aids =
    [
        ("gravcomp", "Gravity compensation"), ("adhesion", "Adhesion"), ("surfacevel", "The motion of surfaces"),
    ];

    public static void Apply(MjcfDocument document, XElement baseBody, List<string> warnings)
    {
        var root = document.Root;
        if (Option(document, "collision") == "predefined")
        {
            CollideByPairsOnly(baseBody);
        }

        var disabledGroups = XmlValues.Words(Option(document, "actuatorgroupdisable"));
        root.Elements("actuator").Elements()
            .Where(each => disabledGroups.Contains(new Drive(document, each).Group))
            .Remove();
        root.Elements("equality").Elements().Where(each => document.Resolve(each, "active") == "false").Remove();
        new Scenery(document, baseBody).Remove(warnings);
        root.Elements().Where(section => UnusedSections.Contains(section.Name)).Remove();
        root.Descendants().Where(element => UnusedElements.Contains(element.Name)).Remove();
        root.Elements("deformable").Where(section => !section.HasElements).Remove();
        root.Descendants("material").Attributes("texture").Remove();
        root.Descendants().Attributes("user").Remove();
        RemoveAids(root, warnings);
        document.RemoveUnusedMeshes();
    }

    public static void RemoveFileSettings(MjcfDocument document)
    {
        var compilers = document.Root.Elements("compiler");
        compilers.Attributes().Where(setting => UnusedCompilerSettings.Contains(setting.Name)).Remove();
        if (document.CompilerSetting("autolimits") is null)
        {
            // Later versions of MuJoCo take this for granted, and so do the models written for them.
            document.Root.AddFirst(MjcfDocument.Element("compiler", ("autolimits", true)));
        }

        document.Root.Elements().Where(section => !section.HasElements && !section.HasAttributes).Remove();
    }

    private static string? Option(MjcfDocument document, string name) =>
        document.Root.Elements("option").Attributes(name).LastOrDefault()?.Value;

    private static void CollideByPairsOnly(XElement baseBody)
    {
        foreach (var geom in baseBody.Descendants("geom"))
        {
            geom.SetAttributeValue("contype", 0);
            geom.SetAttributeValue("conaffinity", 0);
        }
    }

    private static void RemoveAids(XElement root, List<string> warnings)
    {
        foreach (var (attribute, meaning) in Aids)
        {
            var settings = root.Descendants().Attributes(attribute).ToList();
            if (!settings.SelectMany(setting => XmlValues.Words(setting.Value)).All(MjcfDocument.IsZero))
            {
                warnings.Add($"{meaning} ({attribute}) is left out: the robot walks by its torques and contact alone.");
            }

            settings.Remove();
        }
    }
}
