using System.Numerics;
using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Meshes;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Gives a mesh asset's shape, moved and scaled as the asset says.</summary>
/// <param name="locate">The path in the folder of a file that an asset names.</param>
internal sealed class MeshSource(MjcfDocument document, IRobotFiles files, Func<string, string> locate)
{
    /// <summary>These bound the time that a robot takes to load.</summary>
    private const int MaxTriangles = 10_000_000;
    private const int MaxMegabytes = 1000;

    private long triangles;
    private long bytes;

    /// <exception cref="SimulationException">It is missing or faulty.</exception>
    public TriangleMesh Read(XElement asset)
    {
        if (triangles > MaxTriangles || bytes > MaxMegabytes * 1_000_000L)
        {
            throw new SimulationException(
                $"The robot's meshes have more than {MaxTriangles} triangles or {MaxMegabytes} MB in all.");
        }

        var shape = asset.Attribute("file") is { } file ? FromFile(asset, locate(file.Value)) : FromAttributes(asset);
        triangles += shape.Triangles;
        shape = shape.Transformed(Placement(asset));
        return shape.Size < 1e9 ? shape : throw new SimulationException($"{asset.Describe()} is impossibly large.");
    }

    private static TriangleMesh FromAttributes(XElement asset)
    {
        var vertices = Array.ConvertAll(XmlValues.Words(asset.Attribute("vertex")?.Value), XmlValues.Parse);
        var faces = XmlValues.Words(asset.Attribute("face")?.Value).Select(word => (int)XmlValues.Parse(word));
        return vertices.Length > 0 && vertices.All(double.IsFinite)
            ? new(faces.Select(index => Single(Vec3.Read(vertices, index))))
            : throw new SimulationException($"{asset.Describe()} needs a file, or numbers in vertex.");
    }

    private static Vector3 Single(Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    private TriangleMesh FromFile(XElement asset, string path)
    {
        var content = files.Read(path);
        bytes += content.Length;
        return MeshFile.Read(path, content, asset.Attribute("content_type")?.Value);
    }

    /// <summary>MuJoCo takes away the reference pose first, and then scales.</summary>
    private Matrix4x4 Placement(XElement asset)
    {
        var scale = Single(Vec3.Read(document.Numbers(asset, "scale", 3) ?? [1, 1, 1]));
        if (!float.IsNormal(scale.X * scale.Y * scale.Z))
        {
            throw new SimulationException($"{asset.Describe()} needs a scale of three numbers other than zero.");
        }

        var turn = asset.Numbers("refquat", 4) ?? [1, 0, 0, 0];
        var back = Quaternion.Normalize(new(Single(-Vec3.Read(turn.AsSpan(1))), (float)turn[0]));
        return Matrix4x4.CreateTranslation(Single(-Vec3.Read(asset.Numbers("refpos", 3) ?? [0, 0, 0])))
            * Matrix4x4.CreateFromQuaternion(back)
            * Matrix4x4.CreateScale(scale);
    }
}
