using System.Xml.Linq;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots.Mjcf;
using static Locomotion.Simulation.Robots.Mjcf.MjcfDocument;

namespace Locomotion.Simulation.Robots;

/// <summary>Writes a robot on its course as one MJCF file, which MuJoCo 2.2.2 and later versions load alike.</summary>
public static class SceneExport
{
    private const double MarkThickness = 0.001;

    /// <summary>The scene as a run begins.</summary>
    /// <param name="robotMjcf">A <see cref="Robot.Mjcf"/>.</param>
    /// <param name="stones">Each is marked in the colour of its foot.</param>
    /// <param name="pose">If given, it becomes the keyframe <c>start</c>.</param>
    public static string ToMjcf(
        string robotMjcf, IReadOnlyList<Stone> stones, Terrain terrain, IReadOnlyList<double>? pose) =>
        ToMjcf(robotMjcf, stones, terrain, pose, step: int.MinValue);

    /// <summary>
    /// The scene during a step. Blocks that are not solid in it are drawn faintly, and touch nothing.
    /// </summary>
    public static string ToMjcf(
        string robotMjcf, IReadOnlyList<Stone> stones, Terrain terrain, IReadOnlyList<double>? pose, int step)
    {
        var document = Parse(robotMjcf);
        var friction = terrain.Friction;
        World.AddPortablePhysics(document);
        document.Add("asset", Element("material", ("name", World.Prefix + "matte"), ("specular", 0)));
        document.Add("worldbody", [
            Element("light", ("directional", true), ("dir", "0.3 0.4 -1"), ("castshadow", false)),
            Painted(World.Floor(terrain.FloorHeight, friction), "0.25 0.28 0.32 1"),
            .. terrain.Platforms.Select((block, i) => Box($"platform{i + 1}", block, "0.5 0.52 0.55")),
            .. terrain.Stones.Select((block, i) => Box($"block{i + 1}", block, "0.6 0.58 0.54")),
            .. stones.Select(Mark),
        ]);
        if (pose is not null)
        {
            document.Add("keyframe", Element("key", ("name", "start"), ("qpos", Format(pose))));
        }

        return document.ToString();

        XElement Box(string name, Block block, string color) => block.IsSolidIn(step)
            ? Painted(World.Box(name, block, friction), $"{color} 1")
            : Painted(World.Mark(name, block), $"{color} 0.15");
    }

    private static XElement Mark(Stone stone, int index)
    {
        var sheet = new Block(stone.X, stone.Y, stone.Z + MarkThickness, stone.Yaw, stone.Length, stone.Width, MarkThickness);
        return Painted(World.Mark($"stone{index + 1}", sheet), stone.Foot == Side.Left ? "0.25 0.5 0.85 1" : "0.9 0.55 0.2 1");
    }

    private static XElement Painted(XElement geom, string color)
    {
        geom.SetAttributeValue("material", World.Prefix + "matte");
        geom.SetAttributeValue("rgba", color);
        return geom;
    }
}
