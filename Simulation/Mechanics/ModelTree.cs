using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>Questions about a model's bodies and joints. For set-up, not for the tick.</summary>
internal static class ModelTree
{
    /// <summary>Whether a part is this body, or hangs from it.</summary>
    public static bool Carries(this MjModel model, int body, int part) =>
        part == body || (part > body && model.Carries(body, model.BodyParentid[part]));

    /// <summary>Bodies without a joint between them are one part, which goes by the uppermost.</summary>
    public static int PartOf(this MjModel model, int body) =>
        body == 0 || model.BodyDofnum[body] > 0 ? body : model.PartOf(model.BodyParentid[body]);

    /// <summary>The geoms that collide, on a body and on all that hangs from it.</summary>
    public static int[] CollidingGeoms(this MjModel model, int body) =>
    [
        .. Enumerable.Range(0, model.Ngeom).Where(geom =>
            (model.GeomContype[geom] | model.GeomConaffinity[geom]) != 0
            && model.Carries(body, model.GeomBodyid[geom])),
    ];

    /// <summary>The hinges and slides.</summary>
    public static ScalarJoint[] ScalarJoints(this MjModel model) =>
    [
        .. Enumerable.Range(0, model.Njnt)
            .Where(id => model.JntType[id] is MjJoint.Hinge or MjJoint.Slide)
            .Select(id => new ScalarJoint(
                id,
                model.JntDofadr[id],
                model.JntQposadr[id],
                model.JntLimited[id] != 0 ? model.JntRange[2 * id] : double.NegativeInfinity,
                model.JntLimited[id] != 0 ? model.JntRange[(2 * id) + 1] : double.PositiveInfinity)),
    ];

    /// <summary>An object's name in quotes, or else its number.</summary>
    public static string Label(this MjModel model, MjObject type, int id) =>
        model.IdToName(type, id) is { } name ? $"'{name}'" : $"number {id}";
}

/// <summary>A hinge or a slide, with its stops in rad or m. They are infinite if it has none.</summary>
internal readonly record struct ScalarJoint(int Id, int Dof, int PoseIndex, double Low, double High)
{
    public bool IsLimited => double.IsFinite(Low);

    /// <summary>How far a pose has it from its nearer stop. Negative beyond that.</summary>
    public double RoomIn(ReadOnlySpan<double> pose) => Math.Min(pose[PoseIndex] - Low, High - pose[PoseIndex]);
}
