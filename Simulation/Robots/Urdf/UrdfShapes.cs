using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Urdf;

/// <summary>Turns links' <c>visual</c> and <c>collision</c> elements into geoms, and collects their meshes.</summary>
internal sealed class UrdfShapes(XElement robot)
{
    private const int DrawnGroup = 1;
    private const int HiddenGroup = 3;

    private readonly Dictionary<(string File, string Scale), XElement> meshes = [];
    private readonly HashSet<string?> meshNames = [];

    /// <summary>A material's colour may be given once, anywhere, and used by its name.</summary>
    private readonly ILookup<string, string> colours = robot.Descendants("material").Elements("color")
        .Attributes("rgba").ToLookup(rgba => rgba.Parent!.Parent!.NameOrNull() ?? "", rgba => rgba.Value);

    public IEnumerable<XElement> Meshes => meshes.Values;

    /// <summary>The links with a visual that has no shape that we know.</summary>
    public List<string> Undrawn { get; } = [];

    /// <exception cref="SimulationException">A collision shape is faulty.</exception>
    public List<XElement> GeomsOf(UrdfBody body, (int Type, int Affinity) contacts)
    {
        var geoms = new List<XElement>();
        foreach (var (visual, pose) in Parts("visual"))
        {
            try
            {
                geoms.Add(Geom(visual, pose, DrawnGroup, contacts: (0, 0)));
            }
            catch (SimulationException)
            {
                Undrawn.Add(UrdfTree.NameOf(visual.Parent!));
            }
        }

        var group = geoms.Count > 0 ? HiddenGroup : DrawnGroup;
        return [.. geoms, .. Parts("collision").Select(part => Geom(part.Element, part.Pose, group, contacts))];

        IEnumerable<(XElement Element, Pose Pose)> Parts(string kind) =>
            body.Links.SelectMany(link => link.Link.Elements(kind), (link, element) => (element, link.Pose));
    }

    private static double[] Size(XElement shape, string attribute, int count) =>
        UrdfTree.Numbers(shape.Parent!, shape.Name.LocalName, attribute, count) is { } size
        && size.All(each => each > 0)
            ? size
            : throw Fault(shape, $"a <{shape.Name}> without a {attribute} above zero");

    private static SimulationException Fault(XElement part, string what) =>
        new($"{UrdfTree.OwnerOf(part).Describe()} has {what}.");

    private XElement Geom(XElement part, Pose link, int group, (int Type, int Affinity) contacts)
    {
        var shape = part.Elements("geometry").Elements().FirstOrDefault()
            ?? throw Fault(part, $"a <{part.Name}> without geometry");
        var geom = new XElement("geom", new XAttribute("type", shape.Name.LocalName));
        (link * UrdfTree.OriginOf(part)).WriteTo(geom);
        geom.SetAttributeValue("rgba", Colour(part.Element("material")));
        geom.Add(Extent(shape), new XAttribute("group", group));
        geom.Add(new XAttribute("contype", contacts.Type), new XAttribute("conaffinity", contacts.Affinity));
        return geom;
    }

    private XAttribute Extent(XElement shape) => shape.Name.ToString() switch
    {
        "box" => new("size", XmlValues.Format(Size(shape, "size", 3).Select(side => side / 2))),
        "sphere" => new("size", Size(shape, "radius", 1)[0]),
        "cylinder" or "capsule" =>
            new("size", XmlValues.Format(Size(shape, "radius", 1)[0], Size(shape, "length", 1)[0] / 2)),
        "mesh" => new("mesh", MeshName(shape)),
        _ => throw Fault(shape, $"a <{shape.Name.LocalName}>, which is not a shape of URDF"),
    };

    private string? Colour(XElement? material)
    {
        var named = material?.NameOrNull() is { Length: > 0 } name ? colours[name].FirstOrDefault() : null;
        var rgba = material?.Element("color")?.Attribute("rgba")?.Value ?? named;
        var channels = Array.ConvertAll(XmlValues.Words(rgba), XmlValues.Parse);
        return channels.Length == 4 && channels.All(double.IsFinite)
            ? XmlValues.Format(channels.Select(channel => Math.Clamp(channel, 0, 1)))
            : null;
    }

    private string MeshName(XElement shape)
    {
        var file = shape.Attribute("filename")?.Value.Trim() ?? throw Fault(shape, "a <mesh> without a filename");
        var scale = XmlValues.Format(UrdfTree.Numbers(shape.Parent!, "mesh", "scale", 3) ?? [1, 1, 1]);
        if (!meshes.TryGetValue((file, scale), out var mesh))
        {
            var name = XmlValues.FreeName(Path.GetFileNameWithoutExtension(file.Replace('\\', '/')), meshNames);
            meshes[(file, scale)] = mesh =
                new("mesh", new XAttribute("name", name), new XAttribute("file", file), new XAttribute("scale", scale));
        }

        return mesh.NameOrNull()!;
    }
}
