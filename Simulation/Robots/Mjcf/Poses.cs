using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Reads where an element lies in its parent, whichever of MJCF's five ways gives its orientation.</summary>
internal static class Poses
{
    /// <exception cref="SimulationException">The element's numbers are faulty.</exception>
    public static Pose Of(MjcfDocument document, XElement element)
    {
        var axes = AxesOf(document, element);
        return double.IsFinite(axes.Forward.Length + axes.Left.Length)
            ? new(Vec3.Read(document.Numbers(element, "pos", 3) ?? [0, 0, 0]), axes)
            : throw new SimulationException($"{element.Describe()} has an orientation of no length.");
    }

    private static Rotation AxesOf(MjcfDocument document, XElement element)
    {
        var unit = document.CompilerSetting("angle") == "radian" ? 1 : Math.PI / 180;
        var sequence = document.CompilerSetting("eulerseq") ?? "xyz";
        var layers = document.ClassesOf(element).Elements(element.Name).Prepend(element);
        var form = layers.Attributes().FirstOrDefault(Pose.IsAlternative)?.Name.LocalName;
        var numbers = document.Numbers(element, form ?? "quat", form switch
        {
            "xyaxes" => 6,
            "euler" or "zaxis" => 3,
            _ => 4,
        }) ?? [1, 0, 0, 0];
        return form switch
        {
            "axisangle" => Pose.About(Vec3.Read(numbers), unit * numbers[3]),
            "euler" => Pose.Euler([.. numbers.Select(angle => unit * angle)], sequence),
            "xyaxes" => Spanned(Vec3.Read(numbers), Vec3.Read(numbers, 1)),
            "zaxis" => Tilted(Vec3.Read(numbers)),
            _ => Rotation.FromQuaternion(numbers),
        };
    }

    private static Rotation Spanned(Vec3 x, Vec3 y)
    {
        var (forward, up) = (x / x.Length, x.Cross(y) / x.Cross(y).Length);
        return new(forward, up.Cross(forward), up);
    }

    /// <summary>The least turn that takes the z axis there.</summary>
    private static Rotation Tilted(Vec3 z)
    {
        var axis = Vec3.Unit(2).Cross(z);
        return Pose.About(axis.Length > 1e-10 ? axis : Vec3.Unit(0), Math.Atan2(axis.Length, z.Z));
    }
}
