using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Urdf;

/// <summary>The links that fixed joints hold together, as one rigid body, with the bodies that it carries.</summary>
/// <param name="Joint">The joint to its parent. The base has none.</param>
/// <param name="Pose">In its parent.</param>
internal sealed record UrdfBody(string Name, XElement? Joint, Pose Pose)
{
    /// <summary>Each with its pose in the body.</summary>
    public List<(XElement Link, Pose Pose)> Links { get; } = [];

    public List<UrdfBody> Children { get; } = [];

    /// <summary>The joints in the longest chain from its parent through it.</summary>
    public int Reach => 1 + Children.Select(child => child.Reach).DefaultIfEmpty().Max();
}

/// <summary>Builds the tree of bodies from a URDF's lists of links and joints.</summary>
internal sealed class UrdfTree
{
    private const int MaxDepth = 100;
    private const int MaxLinks = 2000;

    private readonly Dictionary<string, XElement> links = [];
    private readonly ILookup<string, XElement> jointsByParent;

    private UrdfTree(XElement robot)
    {
        foreach (var link in robot.Elements("link"))
        {
            if (!links.TryAdd(NameOf(link), link))
            {
                throw new SimulationException($"Two links are named '{NameOf(link)}'.");
            }
        }

        jointsByParent = links.Count <= MaxLinks
            ? robot.Elements("joint").ToLookup(joint => End(joint, "parent"))
            : throw new SimulationException($"The robot has more than {MaxLinks} links.");
    }

    /// <summary>The base, with all else below it.</summary>
    /// <exception cref="SimulationException">The links do not form one tree.</exception>
    public static UrdfBody Read(XElement robot) => new UrdfTree(robot).Build();

    /// <summary>The pose that an element's <c>origin</c> gives.</summary>
    public static Pose OriginOf(XElement element) =>
        new(
            Vec3.Read(Numbers(element, "origin", "xyz", 3) ?? [0, 0, 0]),
            Pose.Euler(Numbers(element, "origin", "rpy", 3) ?? [0, 0, 0], "XYZ"));

    /// <summary>The numbers in an attribute of an element's child. An error names the link or joint.</summary>
    public static double[]? Numbers(XElement element, string child, string attribute, int count) =>
        OwnerOf(element)
            .Numbers($"<{child}> {attribute}", element.Element(child)?.Attribute(attribute)?.Value, count, count);

    /// <summary>The link or joint that an element is part of.</summary>
    public static XElement OwnerOf(XElement element) => element.AncestorsAndSelf().SkipLast(1).Last();

    public static string? TypeOf(XElement joint) => joint.Attribute("type")?.Value;

    public static string NameOf(XElement element) =>
        element.NameOrNull() is { Length: > 0 } name
            ? name
            : throw new SimulationException($"A <{element.Name}> has no name.");

    private UrdfBody Build()
    {
        var carried = new HashSet<string>();
        foreach (var child in jointsByParent.SelectMany(joints => joints).Select(joint => End(joint, "child")))
        {
            if (!carried.Add(child))
            {
                throw new SimulationException($"The link '{child}' is the child of two joints.");
            }
        }

        var roots = links.Keys.Except(carried).ToList();
        if (roots.Count > 1)
        {
            throw new SimulationException($"No joint connects the links {XmlValues.List(roots)}.");
        }

        var body = roots is [var root] ? Body(BelowWorld(root), null, Pose.Identity, depth: 0) : null;
        return body is not null && links.Count == 0
            ? body
            : throw new SimulationException($"The joints around {XmlValues.List(links.Keys)} form a circle.");
    }

    /// <summary>Some files hang the robot from a link that stands for the world.</summary>
    private string BelowWorld(string root)
    {
        if (jointsByParent[root].ToList() is not [var joint] || (root != "world" && TypeOf(joint) != "floating"))
        {
            return root;
        }

        var child = End(joint, "child");
        links.Remove(root);
        return child;
    }

    private UrdfBody Body(string link, XElement? joint, Pose pose, int depth)
    {
        var body = new UrdfBody(link, joint, pose);
        Attach(body, link, Pose.Identity, depth);
        return body;
    }

    /// <summary>Moves a link, and all below it, from the list into the tree.</summary>
    private void Attach(UrdfBody body, string link, Pose pose, int depth)
    {
        if (depth > MaxDepth)
        {
            throw new SimulationException($"The link '{link}' lies more than {MaxDepth} joints from the base.");
        }

        body.Links.Add((links[link], pose));
        foreach (var joint in jointsByParent[link])
        {
            var (child, childPose) = (End(joint, "child"), pose * OriginOf(joint));
            if (TypeOf(joint) == "fixed")
            {
                Attach(body, child, childPose, depth + 1);
            }
            else
            {
                body.Children.Add(Body(child, joint, childPose, depth + 1));
            }
        }

        links.Remove(link);
    }

    private string End(XElement joint, string end) =>
        joint.Element(end)?.Attribute("link")?.Value is { } link && links.ContainsKey(link)
            ? link
            : throw new SimulationException($"{joint.Describe()} needs one of the file's links as its {end}.");
}
