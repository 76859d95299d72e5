using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Rewrites motors and servos as <c>motor</c> elements whose <c>ctrlrange</c> is their only limit. A servo's feedback
/// loop goes, with its damping, since our controller takes its place.
/// </summary>
internal static class TorqueMotors
{
    /// <summary>In N·m for each kg of the robot. Humanoids' knees have from 2 to 6.</summary>
    private const double AssumedStrength = 4;

    private static readonly HashSet<XName> JointLimits = ["actuatorfrcrange", "actuatorfrclimited"];

    /// <exception cref="SimulationException">An actuator cannot be taken as a torque motor.</exception>
    public static void Apply(MjcfDocument document, List<string> warnings)
    {
        var joints = document.Joints().ToLookup(joint => joint.NameOrNull());
        var all = document.Root.Elements("actuator").Elements().Select(each => new Drive(document, each)).ToList();
        var drives = all.GroupBy(JointOf).SelectMany(Choose).ToHashSet();
        var motors = all.Where(drives.Contains).Select(drive => Motor(document, drive, JointOf(drive))).ToList();
        Warn(drives, warnings);

        document.Root.Elements("actuator").Remove();
        document.Root.Add(new XElement("actuator", motors));
        var defaults = document.Root.Elements("default").Descendants();
        defaults.Where(entry => Drive.Kinds.Contains(entry.Name.LocalName)).Remove();
        document.Root.Descendants("joint").Attributes().Where(each => JointLimits.Contains(each.Name)).Remove();

        XElement JointOf(Drive drive) =>
            joints[drive.JointName].FirstOrDefault(joint => document.JointType(joint) is "hinge" or "slide")
            ?? throw Fault(drive, "must drive a hinge or slide joint of the robot");
    }

    /// <summary>Gives the motors without a limit one that suits the robot's mass. The document must compile.</summary>
    public static void AssumeMissingLimits(MjcfDocument document, List<string> warnings)
    {
        var motors = document.Items("actuator", "motor").Where(motor => motor.Attribute("ctrlrange") is null).ToList();
        if (motors.Count == 0)
        {
            return;
        }

        using var model = document.Compile();
        var torque = Math.Ceiling(Math.Round(AssumedStrength * model.BodySubtreemass[0], 3));
        foreach (var motor in motors)
        {
            var force = torque / Math.Abs((double)motor.Attribute("gear")!);
            Limit(motor, -force, force);
        }

        var joints = XmlValues.List(motors.Select(motor => motor.Attribute("joint")!.Value));
        warnings.Add(FormattableString.Invariant(
            $"The model gives no torque limit for {joints}, so {torque} N·m is assumed from its mass."));
    }

    /// <summary>Servos that share a joint, with each other or with a motor, all command the one motor.</summary>
    private static IEnumerable<Drive> Choose(IEnumerable<Drive> onOneJoint) =>
        onOneJoint.All(drive => drive.IsServo) ? onOneJoint.Take(1) : onOneJoint.Where(drive => !drive.IsServo);

    private static void Warn(HashSet<Drive> drives, List<string> warnings)
    {
        if (drives.Count(drive => drive.IsServo) is > 0 and var servos)
        {
            warnings.Add(servos == 1
                ? "1 servo is driven as a torque motor, within its torque limit and without its gains."
                : $"{servos} servos are driven as torque motors, within their torque limits and without their gains.");
        }

        if (drives.Any(drive => drive.Lags))
        {
            warnings.Add("The actuators' own filters and delays are left out.");
        }
    }

    private static XElement Motor(MjcfDocument document, Drive drive, XElement joint)
    {
        if (!drive.IsMotor && !drive.IsServo)
        {
            throw Fault(drive, "must be a motor, or a position or velocity servo");
        }

        if (drive.Gear == 0)
        {
            throw Fault(drive, "has a gear of zero");
        }

        var (low, high) = drive.ForceRange(joint);
        if (low >= 0 || high <= 0)
        {
            throw Fault(drive, "needs a range of torque on both sides of zero");
        }

        Reflect(document, drive, joint, "armature");
        Reflect(document, drive, joint, "damping");
        var motor = new XElement("motor", drive.Element.Attribute("name"));
        motor.Add(new XAttribute("joint", drive.JointName!), new XAttribute("gear", drive.Gear));
        if (double.IsFinite(high))
        {
            Limit(motor, low, high);
        }

        return motor;
    }

    /// <summary>The rotor's inertia and drag belong to the hardware, and act on the joint through the gear.</summary>
    private static void Reflect(MjcfDocument document, Drive drive, XElement joint, string quantity)
    {
        if (drive.Numbers(quantity, 1, 1) is not [var own])
        {
            return;
        }

        var total = joint.Numbers(quantity, document.Resolve(joint, quantity), 1, 3) ?? [0];
        total[0] += own * drive.Gear * drive.Gear;
        joint.SetAttributeValue(quantity, XmlValues.Format(total));
    }

    private static void Limit(XElement motor, double low, double high) =>
        motor.Add(new XAttribute("ctrllimited", true), new XAttribute("ctrlrange", XmlValues.Format(low, high)));

    private static SimulationException Fault(Drive drive, string cause) =>
        new((drive.Element.NameOrNull() ?? drive.JointName) is { } name
            ? $"The actuator '{name}' {cause}."
            : $"A <{drive.Element.Name}> actuator {cause}.");
}
