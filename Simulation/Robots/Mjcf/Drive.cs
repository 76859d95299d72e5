using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>One actuator, read as MuJoCo does: its own attributes over those of its default classes.</summary>
internal sealed class Drive
{
    /// <summary>In a default class, all of these set the one actuator that the class has.</summary>
    public static readonly string[] Kinds =
    [
        "motor", "general", "position", "velocity", "intvelocity", "pid", "orientation", "dcmotor", "damper",
        "cylinder", "muscle", "adhesion",
    ];

    private readonly MjcfDocument document;

    /// <summary>The actuator, and then its defaults from the nearest to the farthest.</summary>
    private readonly List<XElement> layers;

    public Drive(MjcfDocument document, XElement actuator)
    {
        this.document = document;
        Element = actuator;
        var defaults = document.ClassesOf(actuator).SelectMany(entry => entry.Elements().Reverse());
        layers = [actuator, .. defaults.Where(entry => Kinds.Contains(entry.Name.LocalName))];
    }

    public XElement Element { get; }

    public string? JointName => (Element.Attribute("joint") ?? Element.Attribute("jointinparent"))?.Value;

    public double Gear => Numbers("gear", 1, 6)?[0] ?? 1;

    /// <summary>Whether its control is a force, but for a constant gain.</summary>
    public bool IsMotor => Kind is "motor" or "general" && Type("biastype") is "none" && Type("gaintype") is "fixed"
        && Type("dyntype") is "none" or "filter" or "filterexact";

    /// <summary>Whether its control is a target, for a feedback loop around a motor.</summary>
    public bool IsServo => Kind is "position" or "velocity" or "intvelocity" or "pid"
        || (Kind is "general" && Type("biastype") is "affine" && Type("gaintype") is "fixed" or "affine");

    /// <summary>Whether its force follows its control late.</summary>
    public bool Lags => Type("dyntype") is "filter" or "filterexact"
        || Numbers("delay", 1, 1) is [> 0] || (IsServo && Numbers("timeconst", 1, 1) is [> 0]);

    public string Group => Value("group") ?? "0";

    private string Kind => Element.Name.LocalName;

    private double Gain => Setter("gainprm") is { Name.LocalName: "general" } ? Numbers("gainprm", 1, 10)![0] : 1;

    /// <summary>The tightest of all limits on its force, ahead of the gear. It is infinite if there is none.</summary>
    public (double Low, double High) ForceRange(XElement joint)
    {
        var onJoint = joint.Numbers("actuatorfrcrange", document.Resolve(joint, "actuatorfrcrange"), 2, 2);
        (double Low, double High)?[] limits =
        [
            (double.NegativeInfinity, double.PositiveInfinity),
            Range("force"),
            IsMotor ? Scaled(Range("ctrl"), Gain) : null,
            Scaled(Limit(onJoint, document.Resolve(joint, "actuatorfrclimited")), 1 / Gear),
        ];
        return (limits.Max(limit => limit?.Low)!.Value, limits.Min(limit => limit?.High)!.Value);
    }

    public double[]? Numbers(string attribute, int fewest, int most) =>
        Element.Numbers(attribute, Value(attribute), fewest, most);

    private static (double Low, double High)? Limit(double[]? range, string? limited) =>
        range is null or [0, 0] || limited == "false" ? null : (range[0], range[1]);

    private static (double Low, double High)? Scaled((double Low, double High)? range, double factor)
    {
        if (range is not var (low, high))
        {
            return null;
        }

        return factor < 0 ? (factor * high, factor * low) : (factor * low, factor * high);
    }

    private (double Low, double High)? Range(string quantity) =>
        Limit(Numbers($"{quantity}range", 2, 2), Value($"{quantity}limited"));

    private string? Value(string attribute) => layers.Attributes(attribute).FirstOrDefault()?.Value;

    /// <summary>A shortcut such as <c>position</c> sets the gain, bias and dynamics without naming them.</summary>
    private XElement? Setter(string attribute) =>
        layers.Find(layer => layer.Name != "general" || layer.Attribute(attribute) is not null);

    private string Type(string attribute) => (Setter(attribute)?.Name.LocalName, attribute) switch
    {
        ("general", _) => Value(attribute)!,
        ("position" or "velocity" or "intvelocity", "biastype") => "affine",
        (null or "motor" or "position" or "velocity" or "intvelocity", "gaintype") => "fixed",
        (null or "motor" or "position" or "velocity", _) => "none",
        _ => "other",
    };
}
