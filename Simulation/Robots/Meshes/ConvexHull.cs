using System.Globalization;
using System.Numerics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Robots.Meshes;

/// <summary>The convex hull of a mesh, which is all of it that collides in MuJoCo.</summary>
internal static class ConvexHull
{
    /// <summary>Asks MuJoCo, which gives a mesh of vertices alone the faces of their hull.</summary>
    /// <exception cref="SimulationException">The vertices span no volume.</exception>
    public static IReadOnlyList<Vector3> CornersOf(string name, TriangleMesh mesh)
    {
        var vertices = string.Join(' ', mesh.Vertices.Select(vertex =>
            string.Create(CultureInfo.InvariantCulture, $"{vertex.X} {vertex.Y} {vertex.Z}")));
        MuJoCoLibrary.Load();
        try
        {
            using var model = MjModel.Compile($"<mujoco><asset><mesh name='m' vertex='{vertices}'/></asset></mujoco>");
            return model.Nmeshvert == mesh.Vertices.Count
                ? [.. model.MeshFace.ToArray().Distinct().Order().Select(index => mesh.Vertices[index])]
                : mesh.Vertices;
        }
        catch (SimulationException)
        {
            throw new SimulationException($"The mesh '{name}' collides, but has no volume.");
        }
    }
}
