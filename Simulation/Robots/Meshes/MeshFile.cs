using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Locomotion.Simulation.Robots.Meshes;

/// <summary>Reads the shape from STL (binary or text), OBJ and COLLADA files.</summary>
internal static class MeshFile
{
    public const int MaxTriangles = 2_000_000;

    private const int StlHeaderSize = 84;
    private const int StlTriangleSize = 50;
    private const int MaxLineLength = 1_000_000;

    /// <param name="contentType">Such as <c>model/stl</c>. It overrides the name's extension.</param>
    /// <exception cref="SimulationException">The file holds no shape.</exception>
    public static TriangleMesh Read(string name, byte[] bytes, string? contentType = null)
    {
        try
        {
            var corners = (contentType ?? Path.GetExtension(name)).ToLowerInvariant() switch
            {
                ".stl" or "model/stl" when IsBinaryStl(bytes) => BinaryStlCorners(bytes),
                ".stl" or "model/stl" => Lines(bytes).Where(line => line is ["vertex", ..]).Select(Point),
                ".obj" or "model/obj" => ObjCorners(bytes),
                ".dae" => new ColladaFile(name, bytes).Corners(),
                _ => throw new SimulationException($"The mesh '{name}' must be an STL, OBJ or COLLADA file."),
            };
            var mesh = new TriangleMesh(corners.Select(Checked));
            return mesh.Triangles > 0 ? mesh : throw new FormatException();
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentOutOfRangeException)
        {
            throw new SimulationException($"The mesh '{name}' is damaged or empty.");
        }

        Vector3 Checked(Vector3 corner, int index)
        {
            if (index >= 3 * MaxTriangles)
            {
                throw new SimulationException($"The mesh '{name}' has more than {MaxTriangles} triangles.");
            }

            return corner.Length() < 1e9 ? corner : throw new FormatException();
        }
    }

    /// <summary>Some programs pad the file. Text in the place of the count would promise gigabytes.</summary>
    private static bool IsBinaryStl(byte[] bytes) => bytes.Length >= StlHeaderSize && bytes.Length >= StlEnd(bytes);

    private static long StlEnd(byte[] bytes) =>
        StlHeaderSize + ((long)StlTriangleSize * BitConverter.ToUInt32(bytes, StlHeaderSize - sizeof(uint)));

    private static IEnumerable<Vector3> BinaryStlCorners(byte[] bytes)
    {
        for (var start = StlHeaderSize; start < StlEnd(bytes); start += StlTriangleSize)
        {
            // Each triangle begins with its normal.
            for (var corner = 1; corner <= 3; corner++)
            {
                yield return MemoryMarshal.Read<Vector3>(bytes.AsSpan(start + (corner * 3 * sizeof(float))));
            }
        }
    }

    private static IEnumerable<Vector3> ObjCorners(byte[] bytes)
    {
        var vertices = new List<Vector3>();
        foreach (var line in Lines(bytes))
        {
            if (line is ["v", ..])
            {
                vertices.Add(Point(line));
            }
            else if (line is ["f", ..])
            {
                // A polygon becomes a fan of triangles.
                for (var last = 3; last < line.Length; last++)
                {
                    yield return Vertex(line[1]);
                    yield return Vertex(line[last - 1]);
                    yield return Vertex(line[last]);
                }
            }
        }

        Vector3 Vertex(string reference)
        {
            var number = int.Parse(reference.Split('/')[0], CultureInfo.InvariantCulture);
            return vertices[number < 0 ? vertices.Count + number : number - 1];
        }
    }

    private static IEnumerable<string[]> Lines(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.Latin1);
        while (reader.ReadLine() is { } line)
        {
            yield return line.Length <= MaxLineLength
                ? line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                : throw new FormatException();
        }
    }

    private static Vector3 Point(string[] line) =>
        new([.. line.Skip(1).Select(word => float.Parse(word, CultureInfo.InvariantCulture))]);
}
