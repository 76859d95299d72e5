using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>A closed loop: a point of one body that is pinned to a point of another. Anchors are in their bodies' frames.</summary>
internal readonly record struct Loop(int First, Vec3 FirstAnchor, int Second, Vec3 SecondAnchor)
{
    public static Loop[] AllOf(MjModel model) =>
    [
        .. Enumerable.Range(0, model.Neq).Where(id => IsLoop(model, id)).Select(id => new Loop(
            model.EqObj1id[id],
            Vec3.Read(model.EqData[(id * MjModel.EqDataSize)..]),
            model.EqObj2id[id],
            Vec3.Read(model.EqData[(id * MjModel.EqDataSize)..], 1))),
    ];

    public static bool IsLoop(MjModel model, int equality) =>
        model.EqActive[equality] != 0
        && model.EqType[equality] == MjEquality.Connect
        && Math.Min(model.EqObj1id[equality], model.EqObj2id[equality]) > 0;

    /// <summary>Whether a degree of freedom lies between the two bodies.</summary>
    public bool Holds(MjModel model, int dof) =>
        model.Carries(model.DofBodyid[dof], First) != model.Carries(model.DofBodyid[dof], Second);

    /// <summary>+1 if a degree of freedom moves only the first body, −1 if only the second, else 0.</summary>
    public int Sign(TreeMotion tree, int dof) => (tree.Chain(First).Contains(dof) ? 1 : 0) - (tree.Chain(Second).Contains(dof) ? 1 : 0);
}
