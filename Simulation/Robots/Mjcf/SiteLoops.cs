using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Rewrites a <c>connect</c> between two sites as one between their bodies.</summary>
internal static class SiteLoops
{
    /// <summary>In m. Bodies are connected as they lie in the zero pose, so a gap there would stay.</summary>
    private const double MaxGap = 0.0002;

    /// <exception cref="SimulationException">Two such sites lie apart in the zero pose.</exception>
    public static void Apply(MjcfDocument document)
    {
        var sites = document.Root.Elements("worldbody").Descendants("site").ToLookup(XmlValues.NameOrNull);
        var connects = document.Items("equality", "connect");
        foreach (var connect in connects.Where(each => each.Attribute("site1") is not null))
        {
            var (first, second) = (Site(connect, "site1"), Site(connect, "site2"));
            if ((InWorld(document, first) - InWorld(document, second)).Length > MaxGap)
            {
                throw new SimulationException(
                    $"The sites '{first.NameOrNull()}' and '{second.NameOrNull()}' are connected, " +
                    "so they must meet in the model's zero pose.");
            }

            connect.SetAttributeValue("site1", null);
            connect.SetAttributeValue("site2", null);
            connect.SetAttributeValue("body1", first.Parent!.NameOrNull());
            connect.SetAttributeValue("body2", second.Parent!.NameOrNull());
            connect.SetAttributeValue("anchor", Pose.Format(InBody(document, first)));
        }

        XElement Site(XElement connect, string end) =>
            sites[connect.Attribute(end)?.Value ?? ""].FirstOrDefault()
            ?? throw new SimulationException($"{connect.Describe()} needs one of the robot's sites in {end}.");
    }

    private static Vec3 InBody(MjcfDocument document, XElement site) =>
        document.Numbers(site, "fromto", 6) is { } ends
            ? (Vec3.Read(ends) + Vec3.Read(ends, 1)) / 2
            : Poses.Of(document, site).Position;

    private static Vec3 InWorld(MjcfDocument document, XElement site) =>
        site.Ancestors("body").Aggregate(InBody(document, site), (point, body) => Poses.Of(document, body) * point);
}
