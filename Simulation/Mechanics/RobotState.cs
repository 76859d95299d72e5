using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>A frame on a body, in world coordinates: the base's own, or the one at the centre of a sole.</summary>
internal readonly record struct BodyState(int Body, Vec3 Position, Rotation Rotation, Spatial Velocity);

/// <summary>
/// The quantities that walking is about, read from MuJoCo's data once its positions and velocities are worked out.
/// </summary>
internal sealed class RobotState(MjData data, Anatomy anatomy)
{
    private const double SlightShare = 0.01;

    private readonly BodyState[] feet = new BodyState[2];

    public MjData Data => data;

    public TreeMotion Tree { get; } = new(data);

    public double Mass => data.Model.BodySubtreemass[anatomy.BaseBody];

    public Legs Legs => anatomy.Legs;

    public BodyState Base { get; private set; }

    public Vec3 Com => Tree.Com;

    /// <summary>About the centre of mass.</summary>
    public Spatial Momentum { get; private set; }

    public Vec3 ComVelocity => Momentum.Linear / Mass;

    public ref readonly BodyState Foot(Side side) => ref feet[(int)side];

    public Sole Sole(Side side) => anatomy.Sole(side);

    /// <summary>A waist between the base and the hips is in neither leg.</summary>
    public bool IsInLeg(int dof) => Legs.SideOf(data.Model.DofBodyid[dof]) is not null;

    /// <summary>Whether a joint moves too little of the robot to matter to its balance, as a finger's does.</summary>
    public bool IsSlight(int dof) =>
        !IsInLeg(dof) && data.Model.BodySubtreemass[data.Model.DofBodyid[dof]] < SlightShare * Mass;

    /// <summary>The joints whose stops matter. Fingers rest on theirs.</summary>
    public IEnumerable<ScalarJoint> Stops() =>
        data.Model.ScalarJoints().Where(joint => joint.IsLimited && !IsSlight(joint.Dof));

    /// <summary>Catches up with a pose that was written into the data.</summary>
    public void Refresh()
    {
        data.Kinematics();
        data.ComPos();
        Update();
    }

    public void Update()
    {
        Tree.Update();
        Momentum = Tree.Momentum();
        var position = Vec3.Read(data.Xpos, anatomy.BaseBody);
        var rotation = Rotation.Read(data.Xmat, anatomy.BaseBody);
        Base = new(anatomy.BaseBody, position, rotation, Tree.Velocity(anatomy.BaseBody, position));
        for (var side = 0; side < feet.Length; side++)
        {
            var sole = anatomy.Sole((Side)side);
            var point = Tree.Locate(sole.Body, sole.Position);
            var axes = Rotation.Read(data.Xmat, sole.Body) * sole.Axes;
            feet[side] = new(sole.Body, point, axes, Tree.Velocity(sole.Body, point));
        }
    }
}
