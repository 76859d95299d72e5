using System.Numerics;
using System.Runtime.InteropServices;

namespace Locomotion.Simulation.Robots.Meshes;

/// <summary>A surface of triangles that share their vertices.</summary>
internal sealed class TriangleMesh
{
    private readonly List<Vector3> vertices = [];
    private readonly List<int> indices = [];

    /// <summary>Joins triangles at equal corners, and leaves out those that are repeated or have no extent.</summary>
    /// <param name="corners">Three for each triangle.</param>
    public TriangleMesh(IEnumerable<Vector3> corners)
    {
        var indexOf = new Dictionary<Vector3, int>();
        var seen = new HashSet<(int, int, int)>();
        var (a, b, count) = (default(Vector3), default(Vector3), 0);
        foreach (var c in corners)
        {
            if (++count % 3 == 0 && a != b && b != c && c != a)
            {
                var (i, j, k) = (Index(a), Index(b), Index(c));
                if (seen.Add(LeastFirst(i, j, k)))
                {
                    indices.AddRange(i, j, k);
                }
            }

            (a, b) = (b, c);
        }

        int Index(Vector3 corner)
        {
            ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(indexOf, corner, out var isKnown);
            if (!isKnown)
            {
                index = vertices.Count;
                vertices.Add(corner);
            }

            return index;
        }
    }

    private TriangleMesh(List<Vector3> vertices, List<int> indices) =>
        (this.vertices, this.indices) = (vertices, indices);

    public IReadOnlyList<Vector3> Vertices => vertices;

    /// <summary>Three vertex indices for each triangle, anticlockwise from outside.</summary>
    public IReadOnlyList<int> Indices => indices;

    public int Triangles => indices.Count / 3;

    /// <summary>The diagonal of the box around it.</summary>
    public float Size =>
        vertices.Count == 0 ? 0 : (vertices.Aggregate(Vector3.Max) - vertices.Aggregate(Vector3.Min)).Length();

    private IEnumerable<Vector3> Corners => indices.Select(index => vertices[index]);

    /// <summary>A map that mirrors would turn the surface inside out, so it also reverses the triangles.</summary>
    public TriangleMesh Transformed(Matrix4x4 map) =>
        new(
            vertices.ConvertAll(vertex => Vector3.Transform(vertex, map)),
            map.GetDeterminant() < 0 ? [.. Enumerable.Reverse(indices)] : indices);

    /// <summary>
    /// A shape with a volume, which MuJoCo demands: this one or, if it is a sheet, a front and a back so far apart.
    /// Null if it has next to no area.
    /// </summary>
    public TriangleMesh? Thickened(float thickness)
    {
        var (normal, origin) = Corners.Chunk(3)
            .Select(corners => (Normal: Vector3.Cross(corners[1] - corners[0], corners[2] - corners[0]), corners[0]))
            .DefaultIfEmpty()
            .MaxBy(triangle => triangle.Normal.LengthSquared());
        if (normal.Length() < thickness * thickness)
        {
            return null;
        }

        var up = Vector3.Normalize(normal);
        if (vertices.Exists(vertex => Math.Abs(Vector3.Dot(vertex - origin, up)) > thickness / 2))
        {
            return this;
        }

        var half = thickness / 2 * up;
        return new(Corners.Select(corner => corner + half).Concat(Corners.Reverse().Select(corner => corner - half)));
    }

    /// <summary>
    /// The same shape in at most so many triangles, by merging the vertices in each cell of an ever coarser grid.
    /// </summary>
    public TriangleMesh Simplified(int maxTriangles)
    {
        var mesh = this;
        for (var cell = Math.Max(Size / 400, 1e-12f); mesh.Triangles > maxTriangles;)
        {
            mesh = Clustered(cell);

            // The triangles that are left go roughly with the inverse square of the cell.
            cell *= Math.Max(1.15f, MathF.Sqrt((float)mesh.Triangles / maxTriangles));
        }

        return mesh;
    }

    private static (int, int, int) LeastFirst(int i, int j, int k) =>
        i <= j && i <= k ? (i, j, k) : LeastFirst(j, k, i);

    private TriangleMesh Clustered(float cell)
    {
        // The fourth component counts the vertices in the sum.
        var sums = new Dictionary<Vector3, Vector4>();
        var cells = vertices.ConvertAll(vertex => Vector3.Round(vertex / cell));
        for (var i = 0; i < cells.Count; i++)
        {
            sums[cells[i]] = sums.GetValueOrDefault(cells[i]) + new Vector4(vertices[i], 1);
        }

        var means = cells.ConvertAll(key => sums[key].AsVector3() / sums[key].W);
        return new(indices.Select(index => means[index]));
    }
}
