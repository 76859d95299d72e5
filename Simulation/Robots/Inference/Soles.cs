using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>Turns a foot of <c>robot.json</c> into a sole, and back.</summary>
internal static class Soles
{
    /// <param name="posed">The robot, upright in its posture.</param>
    /// <param name="size">Length and width, where they are not to be measured.</param>
    public static Sole Locate(MjData posed, FootSpec foot, double[]? size)
    {
        var body = posed.Model.NameToId(MjObject.Body, foot.Body);
        if (body < 1)
        {
            throw RobotSpec.Fault($"the foot '{foot.Body}' is not a body of the robot.");
        }

        if (!posed.Model.CollidingGeoms(body).Any(geom => IsPartOf(posed.Model, geom, body)))
        {
            throw RobotSpec.Fault($"the foot '{foot.Body}' has no geom that collides.");
        }

        var underside = new Underside(posed, body);
        var sole = foot switch
        {
            { Position: { } position } =>
                new(body, Vec3.Read(position), Rotation.FromQuaternion(foot.Orientation ?? [1, 0, 0, 0]), default),
            _ => UnderBox(posed, foot, body) ?? Face(posed, foot, underside),
        };
        return underside.Measured(size is null ? sole : sole with { Size = new(size[0], size[1]) });
    }

    /// <summary>Whether a foot says where its sole is, by a position or a box.</summary>
    public static bool IsSettled(MjData posed, FootSpec foot) =>
        foot.Position is not null || UnderBox(posed, foot, posed.Model.NameToId(MjObject.Body, foot.Body)) is not null;

    public static FootSpec Describe(MjModel model, Sole sole) => new(
        model.IdToName(MjObject.Body, sole.Body)!,
        Position: [Tidy(sole.Position.X), Tidy(sole.Position.Y), Tidy(sole.Position.Z)],
        Orientation: Array.ConvertAll(sole.Axes.ToQuaternion(), Tidy));

    /// <summary>Adding zero turns −0 into 0.</summary>
    public static double Tidy(double value) => Math.Round(value, 5) + 0.0;

    private static bool IsPartOf(MjModel model, int geom, int body) =>
        model.PartOf(model.GeomBodyid[geom]) == model.PartOf(body);

    private static Sole Face(MjData posed, FootSpec foot, Underside underside)
    {
        var sole = underside.Face();
        return underside.GeomsOn(sole).Any(geom => IsPartOf(posed.Model, geom, sole.Body))
            ? sole
            : throw RobotSpec.Fault($"the foot '{foot.Body}' does not reach the ground. Name the leg's last body.");
    }

    /// <summary>
    /// Under the box that is named, or else the foot's only one, unless other geoms hold that off the ground.
    /// </summary>
    private static Sole? UnderBox(MjData posed, FootSpec foot, int body)
    {
        if (FindBox(posed.Model, foot, body) is not { } box)
        {
            return null;
        }

        var sole = UnderBox(posed, body, box);
        return foot.Geom is not null || new Underside(posed, body).GeomsOn(sole).Contains(box) ? sole : null;
    }

    private static int? FindBox(MjModel model, FootSpec foot, int body)
    {
        var boxes = Array.FindAll(model.CollidingGeoms(body), geom =>
            model.GeomBodyid[geom] == body
            && model.GeomType[geom] == MjGeom.Box
            && (foot.Geom is null || foot.Geom == model.IdToName(MjObject.Geom, geom)));
        if (foot.Geom is not null && boxes is [])
        {
            throw RobotSpec.Fault($"'{foot.Geom}' is not a colliding box of the foot '{foot.Body}'.");
        }

        return boxes is [var box] ? box : null;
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
