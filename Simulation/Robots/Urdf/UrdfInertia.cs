using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;
using MathNet.Numerics.LinearAlgebra;

namespace Locomotion.Simulation.Robots.Urdf;

/// <summary>Adds up the inertias of a body's links, and mends a sum that no real body could have.</summary>
internal static class UrdfInertia
{
    /// <summary>For a mere link between two joints, in kg and kg·m². MuJoCo moves nothing massless.</summary>
    private const double LeastMass = 0.001;
    private const double LeastMoment = 1e-8;

    private static readonly string[] Entries = ["ixx", "iyy", "izz", "ixy", "ixz", "iyz"];

    /// <returns>MJCF's <c>inertial</c>, and whether it differs from the file.</returns>
    public static (XElement Inertial, bool IsMended) Of(UrdfBody body)
    {
        var parts = body.Links
            .SelectMany(link => link.Link.Elements("inertial").Take(1), (link, inertial) => Read(inertial, link.Pose))
            .ToList();
        var mass = parts.Sum(part => part.Mass);
        var moment = parts.Aggregate(default(Vec3), (sum, part) => sum + (part.Mass * part.Centre));
        var centre = mass > 0 ? moment / mass : default;
        var inertia = new double[6];
        foreach (var part in parts)
        {
            // The parallel-axis theorem.
            var (x, y, z) = part.Centre - centre;
            double[] shift = [(y * y) + (z * z), (x * x) + (z * z), (x * x) + (y * y), -x * y, -x * z, -y * z];
            inertia = [.. inertia.Select((entry, i) => entry + part.Inertia[i] + (part.Mass * shift[i]))];
        }

        if (!inertia.All(entry => Math.Abs(entry) < 1e15))
        {
            throw new SimulationException($"The link '{body.Name}' has an impossibly large inertia.");
        }

        var (lack, largest) = Lack(inertia);
        var inertial = new XElement(
            "inertial",
            new XAttribute("pos", Pose.Format(centre)),
            new XAttribute("mass", mass > 0 ? mass : LeastMass),
            new XAttribute("fullinertia", XmlValues.Format(inertia.Select((entry, i) => entry + (i < 3 ? lack : 0)))));
        return (inertial, mass == 0 || lack > largest / 1000);
    }

    private static (double Mass, Vec3 Centre, double[] Inertia) Read(XElement inertial, Pose link)
    {
        var pose = link * UrdfTree.OriginOf(inertial);
        var inertia = Array.ConvertAll(Entries, entry => UrdfTree.Numbers(inertial, "inertia", entry, 1)?[0] ?? 0);
        return UrdfTree.Numbers(inertial, "mass", "value", 1) is [>= 0 and var mass]
            ? (mass, pose.Position, pose.Turn(inertia))
            : throw new SimulationException($"{UrdfTree.OwnerOf(inertial).Describe()} needs a mass of zero or more.");
    }

    /// <summary>What each principal moment lacks, for all to be positive and no two less than the third.</summary>
    private static (double Lack, double Largest) Lack(double[] i)
    {
        var tensor = CreateMatrix.DenseOfRowArrays([i[0], i[3], i[4]], [i[3], i[1], i[5]], [i[4], i[5], i[2]]);
        var moments = tensor.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order().ToArray();

        // The margin is for the rounding in MuJoCo's own decomposition.
        var lack = Math.Max(LeastMoment - moments[0], (1.000001 * moments[2]) - moments[0] - moments[1]);
        return (Math.Max(lack, 0), moments[2]);
    }
}
