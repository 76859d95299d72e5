using System.Xml.Linq;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Inference;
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

    /// <param name="model">From <see cref="Compile"/>.</param>
    /// <exception cref="SimulationException">The model disagrees with the spec, or we cannot control it.</exception>
    public RobotScene(MjModel model, RobotSpec spec)
    {
        Model = model;
        FloorGeom = Model.NameToId(MjObject.Geom, World.Prefix + "floor");
        BlockGeoms = [.. Enumerable.Range(0, BlockCount).Select(i => Model.NameToId(MjObject.Geom, $"{World.Prefix}block{i}"))];
        var postures = new Postures(model);
        Posture = postures.With(postures.Zero, spec.Posture);
        using var data = new MjData(model);
        Anatomy = Anatomies.Of(data, Posture, model.NameToId(MjObject.Body, spec.Base), spec.Feet, spec.SoleSize);
    }

    public MjModel Model { get; }

    public Anatomy Anatomy { get; }

    public int BaseBody => Anatomy.BaseBody;

    public int FloorGeom { get; }

    public IReadOnlyList<int> BlockGeoms { get; }

    /// <summary>
    /// A whole qpos: the base upright at the origin, the spec's posture, and the other joints as the model has them.
    /// </summary>
    public double[] Posture { get; }

    public Sole Sole(Side side) => Anatomy.Sole(side);

    /// <exception cref="SimulationException">MuJoCo refuses the model.</exception>
    public static MjModel Compile(string mjcf)
    {
        var document = MjcfDocument.Parse(mjcf);
        document.Geoms.Where(geom => !document.IsPhysical(geom)).Remove();
        document.RemoveUnusedMeshes();
        World.AddPhysics(document);
        document.Add("worldbody", [
            World.Floor(Parked.Z, friction: 1),
            .. Enumerable.Range(0, BlockCount).Select(i => World.Box($"block{i}", Parked, friction: 1)),
        ]);
        return document.Compile();
    }
}
