using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Urdf;

/// <summary>Writes a URDF robot as MJCF, with a free base and motors. Its meshes keep the addresses they had.</summary>
internal sealed class UrdfConversion(XElement robot)
{
    /// <summary>A branch with so many joints in a row is a limb.</summary>
    private const int LimbJoints = 3;

    /// <summary>
    /// URDF does not say which links collide, and those around a hip or shoulder often overlap by design. So only what
    /// lies beyond a limb's first three joints meets other limbs: a shin or foot meets the other leg's.
    /// </summary>
    private const int FirstCollidingJoint = 4;

    /// <summary>Bits 1 to 28 of a contact type each stand for a limb.</summary>
    private const int LimbBits = 28;
    private const int AllLimbs = ((1 << LimbBits) - 1) << 1;

    private readonly UrdfShapes shapes = new(robot);
    private readonly UrdfJoints joints = new();
    private readonly List<string> mended = [];
    private int limbs;

    public static bool IsUrdf(XElement root) =>
        root.Name.LocalName == "robot" && root.Elements().Any(each => each.Name.LocalName == "link" || IsMacro(each));

    /// <exception cref="SimulationException">The robot is faulty.</exception>
    public static XElement ToMjcf(string path, XElement robot, List<string> warnings)
    {
        var values = robot.Elements().Where(each => each.Name.LocalName is "link" or "joint").DescendantsAndSelf();
        if (robot.Descendants().Any(IsMacro) || values.Attributes().Any(each => each.Value.Contains("${")))
        {
            throw XacroFault(path);
        }

        var ownNamespace = robot.Name.Namespace;
        foreach (var element in robot.DescendantsAndSelf().Where(each => each.Name.Namespace == ownNamespace))
        {
            element.Name = element.Name.LocalName;
        }

        return new UrdfConversion(robot).Convert(warnings);
    }

    public static SimulationException XacroFault(string path) =>
        new($"'{path}' is a xacro template. Expand it to URDF first, as with 'xacro robot.xacro -o robot.urdf'.");

    private static bool IsMacro(XElement element) =>
        element.Name.NamespaceName.Contains("xacro", StringComparison.OrdinalIgnoreCase);

    private XElement Convert(List<string> warnings)
    {
        var tree = UrdfTree.Read(robot);
        var baseBody = Body(tree, limb: 0, jointsInLimb: 0);
        Warn(mended, "A mass or inertia that no real body has is raised until it could be real, in {0}.");
        Warn(joints.Unlimited, "The model gives no range for {0}, so there is none.");
        Warn(shapes.Undrawn, "A faulty <visual> is not drawn, in {0}.");

        var meshFolder = robot.Elements("mujoco").Elements("compiler").Attributes("meshdir").LastOrDefault();
        return new(
            "mujoco",
            new XAttribute("model", robot.NameOrNull() ?? tree.Name),
            new XElement("compiler", new XAttribute("angle", "radian"), meshFolder),
            new XElement("asset", shapes.Meshes),
            new XElement("worldbody", baseBody),
            new XElement("equality", joints.Equalities),
            new XElement("actuator", joints.Motors));

        void Warn(List<string> names, string sentence)
        {
            if (names.Count > 0)
            {
                warnings.Add(sentence.Replace("{0}", XmlValues.List(names), StringComparison.Ordinal));
            }
        }
    }

    private XElement Body(UrdfBody body, int limb, int jointsInLimb)
    {
        var (inertial, isMended) = UrdfInertia.Of(body);
        if (isMended)
        {
            mended.Add(body.Name);
        }

        var element = new XElement("body", new XAttribute("name", body.Name));
        body.Pose.WriteTo(element);
        element.Add(inertial, body.Joint is { } joint ? joints.Convert(joint) : new XElement("freejoint"));
        var bit = 2 << (limb % LimbBits);
        element.Add(shapes.GeomsOf(body, jointsInLimb >= FirstCollidingJoint ? (bit, AllLimbs & ~bit) : (1, 0)));

        var forks = body.Children.Count(child => child.Reach >= LimbJoints) > 1;
        foreach (var child in body.Children)
        {
            element.Add(forks ? Body(child, ++limbs, 1) : Body(child, limb, jointsInLimb + 1));
        }

        return element;
    }
}
