using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Control;

/// <summary>A frame on a body, in world coordinates: the base's own, or the one at the centre of a sole.</summary>
internal readonly record struct BodyState(int Body, Vec3 Position, Rotation Rotation, Spatial Velocity);

/// <summary>The quantities that walking is about, read from MuJoCo's data once its positions and velocities are worked out.</summary>
internal sealed class RobotState(MjData data, RobotScene scene)
{
    private readonly BodyState[] feet = new BodyState[2];

    public MjData Data => data;

    public TreeMotion Tree { get; } = new(data);

    public double Mass => data.Model.BodySubtreemass[scene.BaseBody];

    public Vec2 SoleHalfSize { get; } = scene.Sole(Side.Left).Size / 2;

    public Legs Legs => scene.Legs;

    public BodyState Base { get; private set; }

    public Vec3 Com => Tree.Com;

    /// <summary>About the centre of mass.</summary>
    public Spatial Momentum { get; private set; }

    public Vec3 ComVelocity => Momentum.Linear / Mass;

    public ref readonly BodyState Foot(Side side) => ref feet[(int)side];

    /// <summary>Whether a degree of freedom hangs from the same joint of the base as a foot does.</summary>
    public bool IsInLeg(int dof) => Limb(data.Model.DofBodyid[dof]) is var limb
        && (limb == Limb(scene.Sole(Side.Left).Body) || limb == Limb(scene.Sole(Side.Right).Body));

    public void Update()
    {
        Tree.Update();
        Momentum = Tree.Momentum();
        var position = Vec3.Read(data.Xpos, scene.BaseBody);
        Base = new(scene.BaseBody, position, Rotation.Read(data.Xmat, scene.BaseBody), Tree.Velocity(scene.BaseBody, position));
        for (var side = 0; side < feet.Length; side++)
        {
            var sole = scene.Sole((Side)side);
            var point = Tree.Locate(sole.Body, sole.Position);
            feet[side] = new(sole.Body, point, Rotation.Read(data.Xmat, sole.Body) * sole.Axes, Tree.Velocity(sole.Body, point));
        }
    }

    private int Limb(int body) => Tree.Chain(body)[Drivetrain.BaseDofs];
}
