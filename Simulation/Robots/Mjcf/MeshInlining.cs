using System.Numerics;
using System.Xml.Linq;
using Locomotion.Simulation.Robots.Meshes;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Writes each mesh into the document, with as much of it as its geoms need: all of it to give a body mass, its hull to
/// collide, and a likeness to be drawn.
/// </summary>
internal sealed class MeshInlining(MjcfDocument document, MeshSource source)
{
    /// <summary>CAD exports have ten times more, which every viewer would have to download.</summary>
    private const int MaxDrawnTriangles = 5000;

    /// <summary>MuJoCo's own limit for an STL file.</summary>
    private const int MaxExactTriangles = 200_000;

    private const int MaxVertices = 2_000_000;
    private const int HiddenGroup = 3;

    /// <summary>Of a flat mesh that is drawn, in m.</summary>
    private const float SheetThickness = 0.0002f;

    private const int ExactDigits = 9;
    private const int DrawnDigits = 5;

    private static readonly string[] KeptAttributes = ["name", "class", "inertia"];

    private readonly List<string> faults = [];
    private int verticesWritten;

    /// <exception cref="SimulationException">A mesh that physics needs is missing or faulty.</exception>
    public void Apply(List<string> warnings)
    {
        var users = document.Geoms.ToLookup(geom => document.Resolve(geom, "mesh"));
        foreach (var asset in document.Meshes.ToList())
        {
            Inline(asset, [.. users[asset.NameOrNull()]]);
        }

        if (faults.Count > 0)
        {
            warnings.Add(faults.Count == 1
                ? $"A mesh is not drawn. {faults[0]}"
                : $"{faults.Count} meshes are not drawn. The first: {faults[0]}");
        }
    }

    private void Inline(XElement asset, List<XElement> geoms)
    {
        // A primitive that names a mesh is fitted to the mesh's inertia.
        var physical = geoms.FindAll(document.IsPhysical);
        var isExact = physical.Exists(geom => document.Weighs(geom) || document.Resolve(geom, "type") != "mesh");
        asset.SetAttributeValue("inertia", isExact ? document.Resolve(asset, "inertia") : null);
        var isInline = asset.Attribute("file") is null && asset.Attribute("vertex") is not null;
        if (isInline && (physical.Count > 0 || asset.Attribute("face") is null))
        {
            return;
        }

        if (physical.Count == 0)
        {
            Draw(asset, geoms, () => source.Read(asset));
            return;
        }

        var shape = source.Read(asset);
        if (isExact && shape.Triangles > MaxExactTriangles)
        {
            throw new SimulationException(
                $"{asset.Describe()} gives a body its mass or shape, but has over {MaxExactTriangles} triangles.");
        }

        if (isExact || shape.Triangles <= MaxDrawnTriangles)
        {
            Write(asset, shape.Vertices, shape.Indices, ExactDigits);
            return;
        }

        Split(asset, shape, geoms);
    }

    /// <summary>The asset becomes its hull, and whatever is drawn gets a likeness of its own.</summary>
    private void Split(XElement asset, TriangleMesh shape, List<XElement> geoms)
    {
        Write(asset, ConvexHull.CornersOf(asset.NameOrNull()!, shape.Simplified(MaxExactTriangles)), null, ExactDigits);
        var drawn = geoms.FindAll(document.IsDrawn).ConvertAll(geom => document.Collides(geom) ? Twin(geom) : geom);
        if (drawn.Count == 0)
        {
            return;
        }

        var name = XmlValues.FreeName($"{asset.NameOrNull()}/drawn", [.. document.Meshes.Select(XmlValues.NameOrNull)]);
        var likeness = MjcfDocument.Element("mesh", ("name", name));
        asset.AddAfterSelf(likeness);
        drawn.ForEach(geom => geom.SetAttributeValue("mesh", name));
        Draw(likeness, drawn, () => shape);
    }

    /// <summary>Hides a geom that collides, and adds one that is drawn in its place.</summary>
    private static XElement Twin(XElement geom)
    {
        var twin = new XElement(geom);
        twin.SetAttributeValue("name", null);
        twin.SetAttributeValue("contype", 0);
        twin.SetAttributeValue("conaffinity", 0);
        geom.SetAttributeValue("group", HiddenGroup);
        geom.Parent!.Add(twin);
        return twin;
    }

    private void Draw(XElement asset, List<XElement> geoms, Func<TriangleMesh> read)
    {
        try
        {
            var shape = read().Simplified(MaxDrawnTriangles).Thickened(SheetThickness)
                ?? throw new SimulationException($"{asset.Describe()} is too small to see.");
            Write(asset, shape.Vertices, shape.Indices, DrawnDigits);
        }
        catch (Exception error) when (error is SimulationException or UnauthorizedAccessException)
        {
            faults.Add(error is SimulationException ? error.Message : $"{asset.Describe()} may not be read.");
            var bodies = geoms.Select(geom => geom.Parent!).Distinct().ToList();
            geoms.Append(asset).Remove();
            bodies.ForEach(ShowCollisionShapes);
        }
    }

    /// <summary>So that a body does not vanish with its meshes. Groups may choose the geoms that weigh.</summary>
    private void ShowCollisionShapes(XElement body)
    {
        if (body.Elements("geom").Any(geom => document.IsDrawn(geom) || document.Weighs(geom)))
        {
            return;
        }

        foreach (var geom in body.Elements("geom").Where(document.Collides))
        {
            geom.SetAttributeValue("group", 0);
        }
    }

    private void Write(XElement asset, IReadOnlyList<Vector3> vertices, IReadOnlyList<int>? faces, int digits)
    {
        verticesWritten += vertices.Count;
        if (verticesWritten > MaxVertices)
        {
            throw new SimulationException($"The robot's meshes need more than {MaxVertices} vertices in all.");
        }

        var coordinates = vertices.SelectMany(vertex => (double[])[vertex.X, vertex.Y, vertex.Z]);
        asset.Attributes().Where(attribute => !KeptAttributes.Contains(attribute.Name.LocalName)).Remove();
        asset.SetAttributeValue("scale", "1 1 1");
        asset.SetAttributeValue("vertex", XmlValues.Format(coordinates.Select(value => Math.Round(value, digits))));
        asset.SetAttributeValue("face", faces is null ? null : string.Join(' ', faces));
    }
}
