using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>The underside of a foot, in the frame of the foot's body. Its own x axis points forward and its z axis up.</summary>
/// <param name="Body">Id of the foot's body.</param>
/// <param name="Position">The foot point, in m.</param>
/// <param name="Size">Length and width, in m.</param>
internal sealed record Sole(int Body, Vec3 Position, Rotation Axes, Vec2 Size)
{
    /// <param name="posed">The robot, upright in its posture.</param>
    public static Sole Locate(MjData posed, FootSpec foot, double[]? size)
    {
        var model = posed.Model;
        var body = model.NameToId(MjObject.Body, foot.Body);
        if (body < 1)
        {
            throw RobotSpec.Fault($"the foot '{foot.Body}' is not a body of the robot.");
        }

        var colliding = Enumerable.Range(0, model.Ngeom)
            .Where(geom => model.GeomBodyid[geom] == body && (model.GeomContype[geom] | model.GeomConaffinity[geom]) != 0)
            .ToList();
        if (colliding.Count == 0)
        {
            throw RobotSpec.Fault($"the foot '{foot.Body}' has no geom that collides.");
        }

        var sole = foot.Position is null
            ? UnderBox(posed, body, FindBox(model, foot, colliding))
            : new(body, Vec3.Read(foot.Position), Rotation.FromQuaternion(foot.Orientation ?? [1, 0, 0, 0]), default);
        return size is null ? sole : sole with { Size = new(size[0], size[1]) };
    }

    private static int FindBox(MjModel model, FootSpec foot, List<int> colliding)
    {
        var boxes = colliding.FindAll(geom =>
            model.GeomType[geom] == MjGeom.Box && (foot.Geom is null || foot.Geom == model.IdToName(MjObject.Geom, geom)));
        return boxes is [var box]
            ? box
            : throw RobotSpec.Fault(foot.Geom is null
                ? $"the foot '{foot.Body}' has {boxes.Count} colliding boxes, so give its sole by geom or by position."
                : $"'{foot.Geom}' is not a colliding box of the foot '{foot.Body}'.");
    }

    /// <summary>The box's face that looks most nearly down, with the edge that points most nearly forward.</summary>
    private static Sole UnderBox(MjData posed, int body, int box)
    {
        var (x, y, z) = Rotation.FromQuaternion(posed.Model.GeomQuat.Slice(4 * box, 4));
        var inWorld = Rotation.Read(posed.Xmat, body);
        var halfSize = Vec3.Read(posed.Model.GeomSize, box);
        (int Axis, Vec3 Normal)[] faces = [(0, x), (0, -x), (1, y), (1, -y), (2, z), (2, -z)];
        var up = faces.MaxBy(face => (inWorld * face.Normal).Z);
        var forward = faces.Where(face => face.Axis != up.Axis).MaxBy(face => (inWorld * face.Normal).X);
        return new Sole(
            body,
            Vec3.Read(posed.Model.GeomPos, box) - (halfSize[up.Axis] * up.Normal),
            new(forward.Normal, up.Normal.Cross(forward.Normal), up.Normal),
            2 * new Vec2(halfSize[forward.Axis], halfSize[3 - up.Axis - forward.Axis]));
    }
}
