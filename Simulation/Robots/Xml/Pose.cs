using System.Xml.Linq;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Robots.Xml;

/// <summary>Where a part of a model lies in its parent.</summary>
internal readonly record struct Pose(Vec3 Position, Rotation Axes)
{
    /// <summary>In MJCF these override a quaternion, even from a default class.</summary>
    private static readonly string[] Alternatives = ["axisangle", "euler", "xyaxes", "zaxis"];

    public static Pose Identity { get; } = new(default, Rotation.Level(0));

    public static Vec3 operator *(in Pose pose, Vec3 point) => pose.Position + (pose.Axes * point);

    public static Pose operator *(in Pose outer, in Pose inner) => new(outer * inner.Position, outer.Axes * inner.Axes);

    /// <param name="sequence">Three axes. Those in lower case turn with the frame, and capitals stay fixed.</param>
    public static Rotation Euler(double[] angles, string sequence)
    {
        if (sequence.Length != 3 || !sequence.All("xyzXYZ".Contains))
        {
            throw new SimulationException($"The eulerseq '{sequence}' must be three of x, y, z, X, Y and Z.");
        }

        var axes = Identity.Axes;
        foreach (var (letter, angle) in sequence.Zip(angles))
        {
            var turn = About(Vec3.Unit(char.ToLowerInvariant(letter) - 'x'), angle);
            axes = char.IsLower(letter) ? axes * turn : turn * axes;
        }

        return axes;
    }

    public static string Format(params IEnumerable<Vec3> vectors) =>
        XmlValues.Format(vectors.SelectMany(vector => (double[])[vector.X, vector.Y, vector.Z]));

    /// <summary>Replaces an MJCF element's position and orientation.</summary>
    public void WriteTo(XElement element)
    {
        element.Attributes().Where(each => each.Name == "quat" || IsAlternative(each)).Remove();
        element.SetAttributeValue("pos", Format(Position));
        element.SetAttributeValue("xyaxes", Format(Axes.Forward, Axes.Left));
    }

    /// <summary>An inertia in this frame's axes, in those of its parent.</summary>
    /// <param name="inertia">In the order of <c>fullinertia</c>: xx, yy, zz, xy, xz, yz.</param>
    public double[] Turn(double[] inertia)
    {
        var (axes, i) = (Axes, inertia);
        return [Entry(0, 0), Entry(1, 1), Entry(2, 2), Entry(0, 1), Entry(0, 2), Entry(1, 2)];

        Vec3 Row(int row) => new(axes.Forward[row], axes.Left[row], axes.Up[row]);

        Vec3 Times(Vec3 v) =>
            new(v.Dot(new(i[0], i[3], i[4])), v.Dot(new(i[3], i[1], i[5])), v.Dot(new(i[4], i[5], i[2])));

        double Entry(int row, int column) => Row(row).Dot(Times(Row(column)));
    }

    public static bool IsAlternative(XAttribute attribute) => Alternatives.Contains(attribute.Name.LocalName);

    public static Rotation About(Vec3 axis, double angle)
    {
        var v = Math.Sin(angle / 2) / axis.Length * axis;
        return Rotation.FromQuaternion([Math.Cos(angle / 2), v.X, v.Y, v.Z]);
    }
}
