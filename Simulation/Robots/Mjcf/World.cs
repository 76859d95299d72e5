using System.Xml.Linq;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.MuJoCo;
using static Locomotion.Simulation.Robots.Mjcf.MjcfDocument;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>The physics and the terrain that every robot is put into, in a simulation and in an exported scene alike.</summary>
internal static class World
{
    /// <summary>Opens every name that we add, to keep clear of the robot's names.</summary>
    public const string Prefix = "course/";

    /// <summary>For a simulation, in the MuJoCo that is loaded.</summary>
    public static void AddPhysics(MjcfDocument document) => AddPhysics(document, EngineOptions.Loaded);

    /// <summary>For a file that every version loads.</summary>
    public static void AddPortablePhysics(MjcfDocument document) => AddPhysics(document, EngineOptions.Portable);

    public static XElement Floor(double height, double friction) =>
        Solid(Geom("floor", "plane", [0, 0, height], 0, [0, 0, 1]), friction);

    public static XElement Box(string name, Block block, double friction) => Solid(Mark(name, block), friction);

    /// <summary>A box that is only drawn.</summary>
    public static XElement Mark(string name, Block block)
    {
        var (x, y, top, yaw, length, width, depth) = block;
        return Geom(name, "box", [x, y, top - (depth / 2)], yaw, [length / 2, width / 2, depth / 2]);
    }

    private static void AddPhysics(MjcfDocument document, EngineOptions engine)
    {
        var option = Element(
            "option", ("timestep", 0.001), ("gravity", Format(0, 0, -Earth.Gravity)), ("integrator", "Euler"));
        option.Add(Element("flag", engine.Flags));
        document.Root.AddFirst(option, Element("size", engine.Sizes));
    }

    // Everything that matters is spelt out, since what is left open would come from the robot's defaults.
    private static XElement Geom(string name, string type, double[] position, double yaw, double[] size) =>
        Element(
            "geom",
            ("name", Prefix + name),
            ("type", type),
            ("pos", Format(position)),
            ("quat", Format(Math.Cos(yaw / 2), 0, 0, Math.Sin(yaw / 2))),
            ("size", Format(size)),
            ("group", 0),
            ("contype", 0),
            ("conaffinity", 0));

    /// <summary>
    /// Terrain meets every geom that collides at all, and its priority lets it alone decide friction and softness.
    /// </summary>
    private static XElement Solid(XElement geom, double friction)
    {
        geom.SetAttributeValue("contype", int.MaxValue);
        geom.SetAttributeValue("conaffinity", int.MaxValue);
        geom.SetAttributeValue("priority", 1);
        geom.SetAttributeValue("condim", 3);
        geom.SetAttributeValue("friction", Format(friction, 0.005, 0.0001));
        geom.SetAttributeValue("solref", "0.005 1");
        geom.SetAttributeValue("solimp", "0.9 0.95 0.001");
        geom.SetAttributeValue("margin", 0);
        geom.SetAttributeValue("gap", 0);
        return geom;
    }
}
