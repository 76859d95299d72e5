using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>A capsule round a colliding geom, in the frame of its body.</summary>
internal readonly record struct Hull(int Geom, int Body, Capsule Shape);

/// <summary>A robot's two legs. Each is all that hangs from a body which carries its foot and not the other.</summary>
internal sealed class Legs
{
    private readonly Side?[] sides;

    public Legs(MjModel model, int leftFoot, int rightFoot)
    {
        sides = new Side?[model.Nbody];
        for (var body = 1; body < sides.Length; body++)
        {
            var (left, right) = (model.Carries(body, leftFoot), model.Carries(body, rightFoot));
            var own = left ? Side.Left : Side.Right;
            sides[body] = left == right ? sides[model.BodyParentid[body]] : own;
        }

        Hulls = [.. Enumerable.Range(0, model.Ngeom).Select(geom => HullOf(model, geom)).Where(IsOnLeg)];
        Pairs =
        [
            .. from left in Hulls.Index()
               from right in Hulls.Index()
               where SideOf(left.Item.Body) == Side.Left && SideOf(right.Item.Body) == Side.Right
               where Meets(model, left.Item.Geom, right.Item.Geom) || Meets(model, right.Item.Geom, left.Item.Geom)
               select (left.Index, right.Index),
        ];

        bool IsOnLeg(Hull hull) => SideOf(hull.Body) is not null;
    }

    public Hull[] Hulls { get; }

    /// <summary>The hulls whose geoms can collide with each other, by their index.</summary>
    public (int Left, int Right)[] Pairs { get; }

    /// <summary>Null for a body that is part of neither leg.</summary>
    public Side? SideOf(int body) => sides[body];

    private static bool Meets(MjModel model, int geom, int other) =>
        (model.GeomContype[geom] & model.GeomConaffinity[other]) != 0;

    /// <summary>
    /// Along the geom's longest axis. Flat ends are rounded off, which leaves their rims a little proud.
    /// </summary>
    private static Hull HullOf(MjModel model, int geom)
    {
        var (size, type) = (Vec3.Read(model.GeomSize, geom), model.GeomType[geom]);
        var (axis, radius, halfLength) = type switch
        {
            MjGeom.Sphere => (2, size.X, 0),
            MjGeom.Capsule => (2, size.X, size.Y),
            MjGeom.Cylinder => (2, size.X, Math.Max(size.Y - (size.X / 2), 0)),
            _ => RoundBox(size),
        };
        var centre = Vec3.Read(model.GeomPos, geom);
        var half = halfLength * (Rotation.FromQuaternion(model.GeomQuat.Slice(4 * geom, 4)) * Vec3.Unit(axis));
        return new(geom, model.GeomBodyid[geom], new(centre - half, centre + half, radius));
    }

    private static (int Axis, double Radius, double HalfLength) RoundBox(Vec3 halfSize)
    {
        int[] axes = [.. Enumerable.Range(0, 3).OrderByDescending(axis => halfSize[axis])];
        return (axes[0], halfSize[axes[1]], halfSize[axes[0]] - (halfSize[axes[1]] / 2));
    }
}
