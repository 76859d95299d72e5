using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Urdf;

/// <summary>Turns moving joints into MJCF's, and collects a motor for each, or for a mimic an equality.</summary>
internal sealed class UrdfJoints
{
    public List<XElement> Motors { get; } = [];

    public List<XElement> Equalities { get; } = [];

    /// <summary>The joints that should have a range, and have none.</summary>
    public List<string> Unlimited { get; } = [];

    /// <exception cref="SimulationException">The joint is faulty, or of a type that we cannot drive.</exception>
    public XElement Convert(XElement joint)
    {
        var (name, type) = (UrdfTree.NameOf(joint), UrdfTree.TypeOf(joint));
        if (type is not ("revolute" or "continuous" or "prismatic"))
        {
            throw new SimulationException($"{joint.Describe()} must be revolute, continuous, prismatic or fixed.");
        }

        var result = new XElement("joint", new XAttribute("name", name));
        result.SetAttributeValue("type", type == "prismatic" ? "slide" : "hinge");
        result.SetAttributeValue("axis", XmlValues.Format(UrdfTree.Numbers(joint, "axis", "xyz", 3) ?? [1, 0, 0]));
        result.SetAttributeValue("range", type == "continuous" ? null : Range(joint));
        result.SetAttributeValue("damping", Number(joint, "dynamics", "damping"));
        result.SetAttributeValue("frictionloss", Number(joint, "dynamics", "friction"));
        if (joint.Element("mimic") is { } mimic)
        {
            Equalities.Add(Equality(joint, mimic));
        }
        else
        {
            Motors.Add(Motor(joint));
        }

        return result;
    }

    private static double? Number(XElement joint, string child, string attribute) =>
        UrdfTree.Numbers(joint, child, attribute, 1)?[0];

    /// <summary>CAD exporters write an effort of zero where they were told none.</summary>
    private static XElement Motor(XElement joint)
    {
        var motor = new XElement("motor", joint.Attribute("name"), new XAttribute("joint", UrdfTree.NameOf(joint)));
        if (Number(joint, "limit", "effort") is > 0 and var effort)
        {
            motor.SetAttributeValue("ctrlrange", XmlValues.Format(-effort, effort));
        }

        return motor;
    }

    private static XElement Equality(XElement joint, XElement mimic)
    {
        var leader = mimic.Attribute("joint")?.Value
            ?? throw new SimulationException($"{joint.Describe()} has a <mimic> that names no joint.");
        var (offset, multiplier) = (Number(joint, "mimic", "offset") ?? 0, Number(joint, "mimic", "multiplier") ?? 1);
        return new(
            "joint",
            new XAttribute("joint1", UrdfTree.NameOf(joint)),
            new XAttribute("joint2", leader),
            new XAttribute("polycoef", XmlValues.Format(offset, multiplier, 0, 0, 0)));
    }

    private string? Range(XElement joint)
    {
        var (lower, upper) = (Number(joint, "limit", "lower") ?? 0, Number(joint, "limit", "upper") ?? 0);
        if (lower == 0 && upper == 0)
        {
            Unlimited.Add(UrdfTree.NameOf(joint));
            return null;
        }

        return lower < upper
            ? XmlValues.Format(lower, upper)
            : throw new SimulationException($"{joint.Describe()} needs a lower limit below its upper one.");
    }
}
