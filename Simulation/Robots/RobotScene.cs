using System.Xml.Linq;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>
/// A robot compiled for simulation: only what physics needs, with a floor and a pool of blocks that a run moves to where the
/// robot walks. A tick therefore costs the same on any course. The scene is shared, so each run works on a copy of the model.
/// </summary>
internal sealed class RobotScene
{
    private const int BlockCount = 10;

    /// <summary>
    /// Away from the origin and turned, for MuJoCo never again reads the pose of a geom compiled in its body's frame.
    /// </summary>
    private static readonly Block Parked = new(0, 0, -1000, 1, 1, 1, 1);

    private readonly Sole left;
    private readonly Sole right;

    /// <exception cref="SimulationException">
    /// The model is faulty, disagrees with the spec, or is not one that we can control.
    /// </exception>
    public RobotScene(string mjcf, RobotSpec spec)
    {
        Model = Compile(MjcfDocument.Parse(mjcf));
        BaseBody = Model.NameToId(MjObject.Body, spec.Base);
        FloorGeom = Model.NameToId(MjObject.Geom, World.Prefix + "floor");
        BlockGeoms = [.. Enumerable.Range(0, BlockCount).Select(i => Model.NameToId(MjObject.Geom, $"{World.Prefix}block{i}"))];
        Controllability.Check(Model, BaseBody);
        Posture = PostureOf(spec);

        using var posed = new MjData(Model);
        Posture.CopyTo(posed.Qpos);
        posed.Kinematics();
        left = Robots.Sole.Locate(posed, spec.Feet.Left, spec.SoleSize);
        right = Robots.Sole.Locate(posed, spec.Feet.Right, spec.SoleSize);
        Legs = new(Model, left.Body, right.Body);
    }

    public MjModel Model { get; }

    public int BaseBody { get; }

    public Legs Legs { get; }

    public int FloorGeom { get; }

    public IReadOnlyList<int> BlockGeoms { get; }

    /// <summary>
    /// A whole qpos: the base upright at the origin, the spec's posture, and the other joints as the model has them.
    /// </summary>
    public double[] Posture { get; }

    public Sole Sole(Side side) => side == Side.Left ? left : right;

    private static MjModel Compile(MjcfDocument document)
    {
        document.Geoms.Where(geom => !document.IsPhysical(geom)).Remove();
        document.RemoveUnusedMeshes();
        World.AddPhysics(document);
        document.Add("worldbody", [
            World.Floor(Parked.Z, friction: 1),
            .. Enumerable.Range(0, BlockCount).Select(i => World.Box($"block{i}", Parked, friction: 1)),
        ]);
        return document.Compile();
    }

    private double[] PostureOf(RobotSpec spec)
    {
        double[] qpos = [0, 0, 0, 1, 0, 0, 0, .. Model.Qpos0[7..]];
        foreach (var (name, angle) in spec.Posture)
        {
            var joint = Model.NameToId(MjObject.Joint, name);
            if (joint < 0 || Model.JntType[joint] is not (MjJoint.Hinge or MjJoint.Slide))
            {
                throw RobotSpec.Fault($"posture names '{name}', which is not a hinge or slide joint of the robot.");
            }

            var (low, high) = (Model.JntRange[2 * joint], Model.JntRange[(2 * joint) + 1]);
            if (Model.JntLimited[joint] != 0 && (angle < low || angle > high))
            {
                var range = FormattableString.Invariant($"{low:0.###} to {high:0.###} rad");
                throw RobotSpec.Fault($"posture puts '{name}' outside its range, {range}.");
            }

            qpos[Model.JntQposadr[joint]] = angle;
        }

        return qpos;
    }
}
