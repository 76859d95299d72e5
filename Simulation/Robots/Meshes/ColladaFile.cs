using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Meshes;

/// <summary>
/// The surfaces in a COLLADA scene, in metres. Its <c>up_axis</c> is ignored, as ROS does, so that the shape lies as
/// its URDF expects. A fault is a <see cref="FormatException"/> or an <see cref="ArgumentOutOfRangeException"/>.
/// </summary>
internal sealed class ColladaFile
{
    /// <summary>Nodes may instance each other, in a circle too.</summary>
    private const int MaxVisits = 100_000;

    private readonly XElement root;
    private readonly XNamespace ns;
    private readonly ILookup<string?, XElement> byId;
    private readonly Dictionary<XElement, List<float>> numbers = [];
    private readonly Dictionary<XElement, List<Vector3>> shapes = [];
    private int cornersRead;

    public ColladaFile(string name, byte[] bytes)
    {
        root = XmlFile.Parse(name, bytes);
        ns = root.Name.Namespace;
        byId = root.Descendants().ToLookup(element => element.Attribute("id")?.Value);
    }

    /// <summary>Three for each triangle.</summary>
    public IEnumerable<Vector3> Corners()
    {
        var metres = (float?)root.Element(ns + "asset")?.Element(ns + "unit")?.Attribute("meter") ?? 1;
        var toMetres = Matrix4x4.CreateScale(metres);
        var scene = root.Descendants(ns + "instance_visual_scene").Select(Target)
            .Concat(root.Descendants(ns + "visual_scene"));
        var waiting = new Queue<(XElement, Matrix4x4)>(scene.Take(1).Select(top => (top, toMetres)));
        for (var visits = 0; waiting.TryDequeue(out var entry);)
        {
            var (node, outer) = entry;
            var place = outer;
            foreach (var child in node.Elements())
            {
                place = ++visits <= MaxVisits ? Step(child) * place : throw new FormatException();
            }

            foreach (var child in node.Elements(ns + "node").Concat(node.Elements(ns + "instance_node").Select(Target)))
            {
                waiting.Enqueue((child, place));
            }

            var corners = node.Elements(ns + "instance_geometry").Select(Target).Select(Shape)
                .SelectMany(shape => place.GetDeterminant() < 0 ? Enumerable.Reverse(shape) : shape);
            foreach (var corner in corners)
            {
                yield return Vector3.Transform(corner, place);
            }
        }
    }

    private static int Count(XElement? element, string attribute, int fallback) =>
        (int?)element?.Attribute(attribute) ?? fallback;

    private Matrix4x4 Step(XElement element)
    {
        var n = element.Name.LocalName is "matrix" or "translate" or "rotate" or "scale" ? Numbers(element) : [];
        return element.Name.LocalName switch
        {
            "matrix" => new(n[0], n[4], n[8], 0, n[1], n[5], n[9], 0, n[2], n[6], n[10], 0, n[3], n[7], n[11], 1),
            "translate" => Matrix4x4.CreateTranslation(n[0], n[1], n[2]),
            "scale" => Matrix4x4.CreateScale(n[0], n[1], n[2]),
            "rotate" when n[3] != 0 =>
                Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(new(n[0], n[1], n[2])), float.DegreesToRadians(n[3])),
            _ => Matrix4x4.Identity,
        };
    }

    private List<Vector3> Shape(XElement geometry)
    {
        if (!shapes.TryGetValue(geometry, out var corners))
        {
            var parts = geometry.Elements(ns + "mesh").Elements()
                .Where(part => part.Name.LocalName is "triangles" or "polylist" or "polygons");
            shapes[geometry] = corners = [.. parts.SelectMany(CornersOf)];
        }

        return corners;
    }

    private IEnumerable<Vector3> CornersOf(XElement part)
    {
        var vertexInput = Input(part, "VERTEX");
        var source = Target(Input(Target(vertexInput), "POSITION"));
        var positions = Numbers(source.Element(ns + "float_array") ?? throw new FormatException());
        var width = Count(source.Descendants(ns + "accessor").FirstOrDefault(), "stride", 3);
        var offset = Count(vertexInput, "offset", 0);
        var stride = part.Elements(ns + "input").Max(input => Count(input, "offset", 0)) + 1;
        foreach (var indices in part.Elements(ns + "p").Select(Numbers))
        {
            var first = 0;
            foreach (var size in PolygonSizes(part, indices.Count / Math.Max(stride, 1)))
            {
                // A polygon becomes a fan of triangles.
                for (var last = first + 2; last < first + size; last++)
                {
                    yield return Vertex(indices, first);
                    yield return Vertex(indices, last - 1);
                    yield return Vertex(indices, last);
                }

                first += size;
            }
        }

        Vector3 Vertex(List<float> indices, int corner)
        {
            var at = width * (int)indices[(stride * corner) + offset];
            return ++cornersRead <= 3 * MeshFile.MaxTriangles
                ? new(positions[at], positions[at + 1], positions[at + 2])
                : throw new FormatException();
        }
    }

    private IEnumerable<int> PolygonSizes(XElement part, int corners) => part.Name.LocalName switch
    {
        "triangles" => Enumerable.Repeat(3, corners / 3),
        "polylist" => Numbers(part.Element(ns + "vcount") ?? throw new FormatException())
            .Take(corners).Select(size => (int)size),
        _ => [corners],
    };

    private XElement Input(XElement owner, string semantic) =>
        owner.Elements(ns + "input").FirstOrDefault(input => input.Attribute("semantic")?.Value == semantic)
        ?? throw new FormatException();

    private XElement Target(XElement reference)
    {
        var address = (reference.Attribute("url") ?? reference.Attribute("source"))?.Value ?? "";
        return byId[address.TrimStart('#')].FirstOrDefault() ?? throw new FormatException();
    }

    private List<float> Numbers(XElement element)
    {
        if (numbers.TryGetValue(element, out var list))
        {
            return list;
        }

        numbers[element] = list = [];
        var text = element.Value.AsSpan();
        foreach (var word in text.SplitAny(" \t\r\n"))
        {
            if (!text[word].IsEmpty)
            {
                list.Add(float.Parse(text[word], NumberStyles.Float, CultureInfo.InvariantCulture));
            }
        }

        return list;
    }
}
