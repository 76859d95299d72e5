using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>A document's bodies and joints, in the order in which MuJoCo numbers them.</summary>
internal static class BodyTree
{
    /// <summary>The bodies that stand directly in the world.</summary>
    public static IEnumerable<XElement> TopBodies(this MjcfDocument document) =>
        document.Root.Elements("worldbody").SelectMany(ChildrenOf);

    public static IEnumerable<XElement> ChildrenOf(XElement body) => Parts(body).Where(part => part.Name == "body");

    public static IEnumerable<XElement> Joints(this MjcfDocument document) =>
        document.TopBodies().SelectMany(JointsFrom);

    /// <summary>The joints of a body and of all that it carries.</summary>
    public static IEnumerable<XElement> JointsFrom(XElement body) =>
        body.DescendantsAndSelf("body").SelectMany(JointsOf);

    public static IEnumerable<XElement> JointsOf(XElement body) =>
        Parts(body).Where(part => part.Name.LocalName is "joint" or "freejoint");

    public static string JointType(this MjcfDocument document, XElement joint) =>
        joint.Name == "freejoint" ? "free" : document.Resolve(joint, "type") ?? "hinge";

    /// <summary>The free body with the most joints, which a loose prop is not. Null if no body is free.</summary>
    public static XElement? FloatingBase(this MjcfDocument document) =>
        document.TopBodies()
            .Where(body => JointsOf(body).Any(joint => document.JointType(joint) == "free"))
            .MaxBy(body => JointsFrom(body).Count());

    /// <summary>Names what has no name after its number in the robot, as <c>body3</c> or <c>joint0</c>.</summary>
    public static void NameParts(XElement baseBody)
    {
        var world = baseBody.AncestorsAndSelf().Last().Elements("worldbody").ToList();
        Name(baseBody.DescendantsAndSelf("body"), "body", first: 1, world.Descendants("body"));
        Name(JointsFrom(baseBody), "joint", first: 0, world.Descendants("body").SelectMany(JointsOf));
    }

    private static void Name(IEnumerable<XElement> parts, string kind, int first, IEnumerable<XElement> rivals)
    {
        var taken = rivals.Select(XmlValues.NameOrNull).ToHashSet();
        foreach (var (index, part) in parts.Index().Where(entry => string.IsNullOrEmpty(entry.Item.NameOrNull())))
        {
            part.SetAttributeValue("name", XmlValues.FreeName($"{kind}{first + index}", taken));
        }
    }

    /// <summary>What a body holds, directly or within frames.</summary>
    private static IEnumerable<XElement> Parts(XElement body) =>
        body.Elements().SelectMany(part => part.Name == "frame" ? Parts(part) : [part]);
}
