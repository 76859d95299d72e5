using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>Reads what a viewer needs out of a compiled robot, so that MuJoCo alone interprets the MJCF.</summary>
internal sealed class RobotDescriber
{
    /// <summary>MuJoCo's viewer shows the groups up to this one, and models keep their collision shapes above it.</summary>
    private const int LastVisibleGroup = 2;

    private static readonly float[] UnsetColor = [0.5f, 0.5f, 0.5f, 1];

    private readonly MjModel model;
    private readonly List<int> geoms;

    /// <summary>Those of the drawn geoms alone, for every viewer downloads them.</summary>
    private readonly List<int> meshes;

    public RobotDescriber(MjModel model)
    {
        this.model = model;
        var all = Enumerable.Range(0, model.Ngeom).Where(geom => model.GeomBodyid[geom] != 0).ToList();

        // A robot whose drawn meshes are all missing is shown by its collision shapes.
        geoms = all.Exists(IsVisible) ? all.FindAll(IsVisible) : all;
        meshes = [.. geoms.Where(IsMesh).Select(geom => model.GeomDataid[geom]).Distinct().Order()];
    }

    public RobotDescription Describe(string name, RobotSpec spec, Vec2 soleSize) =>
        new(
            name,
            spec.Description,
            Math.Round(model.BodySubtreemass[0], 6),
            spec.ComHeight,
            soleSize,
            [.. Enumerable.Range(1, model.Nbody - 1).Select(Body)],
            [.. Enumerable.Range(0, model.Nu).Select(Motor)],
            [.. meshes.Select(Mesh)]);

    // Body 0 is the world, which the description leaves out.
    private BodyDescription Body(int body) =>
        new(
            model.IdToName(MjObject.Body, body) ?? $"body{body}",
            model.BodyParentid[body] == 0 ? null : model.BodyParentid[body] - 1,
            Vec3.Read(model.BodyPos, body),
            model.BodyQuat.Slice(4 * body, 4).ToArray(),
            [.. Enumerable.Range(0, model.Njnt).Where(joint => model.JntBodyid[joint] == body).Select(Joint)],
            [.. geoms.Where(geom => model.GeomBodyid[geom] == body).Select(Shape)]);

    private JointDescription Joint(int joint) =>
        new(
            JointName(joint),
            Enum.Parse<JointKind>(model.JntType[joint].ToString()),
            model.JntQposadr[joint],
            Vec3.Read(model.JntPos, joint),
            Vec3.Read(model.JntAxis, joint),
            model.JntType[joint] is MjJoint.Hinge or MjJoint.Slide ? model.Qpos0[model.JntQposadr[joint]] : 0);

    private string JointName(int joint) => model.IdToName(MjObject.Joint, joint) ?? $"joint{joint}";

    private bool IsVisible(int geom) => model.GeomGroup[geom] <= LastVisibleGroup && Color(geom)[3] > 0;

    private bool IsMesh(int geom) => model.GeomType[geom] == MjGeom.Mesh;

    private ShapeDescription Shape(int geom) =>
        new(
            Enum.Parse<ShapeKind>(model.GeomType[geom].ToString()),
            Vec3.Read(model.GeomSize, geom),
            Vec3.Read(model.GeomPos, geom),
            model.GeomQuat.Slice(4 * geom, 4).ToArray(),
            Color(geom),
            IsMesh(geom) ? meshes.IndexOf(model.GeomDataid[geom]) : null);

    /// <summary>A geom's own colour, where it has one, overrides its material's.</summary>
    private double[] Color(int geom)
    {
        var own = model.GeomRgba.Slice(4 * geom, 4);
        var material = model.GeomMatid[geom];
        var color = material >= 0 && own.SequenceEqual(UnsetColor) ? model.MatRgba.Slice(4 * material, 4) : own;
        return Array.ConvertAll(color.ToArray(), channel => Math.Round(channel, 3));
    }

    private MotorDescription Motor(int motor) =>
        new(
            model.IdToName(MjObject.Actuator, motor) ?? JointName(model.ActuatorTrnid[2 * motor]),
            Math.Abs(model.ActuatorGear[6 * motor])
                * Math.Max(-model.ActuatorCtrlrange[2 * motor], model.ActuatorCtrlrange[(2 * motor) + 1]));

    private MeshDescription Mesh(int mesh)
    {
        var vertices = model.MeshVert.Slice(3 * model.MeshVertadr[mesh], 3 * model.MeshVertnum[mesh]).ToArray();
        var triangles = model.MeshFace.Slice(3 * model.MeshFaceadr[mesh], 3 * model.MeshFacenum[mesh]).ToArray();
        return new(Array.ConvertAll(vertices, coordinate => MathF.Round(coordinate, 5)), triangles);
    }
}
