using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>A piece of a geom's outline. Every geom is the convex hull of some balls, or very nearly.</summary>
internal readonly record struct Ball(int Geom, Vec3 Centre, double Radius)
{
    /// <summary>On a circle, for cylinders and ellipsoids.</summary>
    private const int Samples = 48;

    /// <summary>Its lowest point.</summary>
    public Vec3 Bottom => Centre with { Z = Centre.Z - Radius };

    /// <summary>Those of a geom, in the world.</summary>
    public static IEnumerable<Ball> Of(MjData posed, int geom)
    {
        var (model, body) = (posed.Model, posed.Model.GeomBodyid[geom]);
        var (bodyAxes, size) = (Rotation.Read(posed.Xmat, body), Vec3.Read(model.GeomSize, geom));
        var origin = Vec3.Read(posed.Xpos, body) + (bodyAxes * Vec3.Read(model.GeomPos, geom));
        var axes = bodyAxes * Rotation.FromQuaternion(model.GeomQuat.Slice(4 * geom, 4));
        var radius = model.GeomType[geom] is MjGeom.Sphere or MjGeom.Capsule ? size.X : 0;
        return Centres(model, geom, size).Select(centre => new Ball(geom, origin + (axes * centre), radius));
    }

    private static IEnumerable<Vec3> Centres(MjModel model, int geom, Vec3 size)
    {
        double[] ends = [-1, 1];
        var circle = Enumerable.Range(0, Samples).Select(i => new Vec2(1, 0).Rotated(i * Math.Tau / Samples));
        return model.GeomType[geom] switch
        {
            MjGeom.Capsule => ends.Select(end => new Vec3(0, 0, end * size.Y)),
            MjGeom.Cylinder => from end in ends from rim in circle select (size.X * rim).At(end * size.Y),
            MjGeom.Box =>
                from x in ends from y in ends from z in ends select new Vec3(x * size.X, y * size.Y, z * size.Z),
            MjGeom.Ellipsoid =>
                from round in circle
                from up in circle
                select new Vec3(size.X * round.X * up.X, size.Y * round.Y * up.X, size.Z * up.Y),
            MjGeom.Mesh => Vertices(model, model.GeomDataid[geom]),
            _ => [default],
        };
    }

    private static IEnumerable<Vec3> Vertices(MjModel model, int mesh) =>
        model.MeshVert.Slice(3 * model.MeshVertadr[mesh], 3 * model.MeshVertnum[mesh]).ToArray()
            .Chunk(3)
            .Select(vertex => new Vec3(vertex[0], vertex[1], vertex[2]));
}
