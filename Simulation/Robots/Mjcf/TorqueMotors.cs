using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Rewrites motors and servos as <c>motor</c> elements whose <c>ctrlrange</c> is their only limit. A servo's feedback
/// loop goes, with its damping, since our controller takes its place.
/// </summary>
internal static class TorqueMotors
{
    private static readonly string[] JointLimits = ["actuatorfrcrange", "actuatorfrclimited"];

    /// <exception cref="SimulationException">An actuator cannot be taken as a torque motor.</exception>
    public static void Apply(MjcfDocument document, List<string> warnings)
    {
        var joints = document.Joints().ToLookup(joint => joint.NameOrNull());
        var drives = document.Root.Elements("actuator").Elements().Select(each => new Drive(document, each)).ToList();
        var motors = drives.ConvertAll(drive => Motor(drive, JointOf(drive)));
        foreach (var (drive, motor) in drives.Zip(motors))
        {
            drive.Element.ReplaceWith(motor);
        }

        var defaults = document.Root.Elements("default").Descendants();
        defaults.Where(entry => Drive.Kinds.Contains(entry.Name.LocalName)).Remove();
        document.Root.Descendants("joint").Attributes().Where(each => JointLimits.Contains(each.Name.LocalName)).Remove();
        if (drives.Count(drive => drive.IsServo) is > 0 and var servos)
        {
            warnings.Add(servos == 1
                ? "1 servo is driven as a torque motor, within its torque limit and without its gains."
                : $"{servos} servos are driven as torque motors, within their torque limits and without their gains.");
        }

        XElement JointOf(Drive drive) =>
            joints[drive.JointName].FirstOrDefault(joint => document.JointType(joint) is "hinge" or "slide")
            ?? throw Fault(drive, "must drive a hinge or slide joint of the robot");
    }

    private static XElement Motor(Drive drive, XElement joint)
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
        if (double.IsInfinity(high))
        {
            throw Fault(drive, "has no torque limit. Give it a forcerange, or its joint an actuatorfrcrange");
        }

        if (low >= 0 || high <= 0)
        {
            throw Fault(drive, "needs a range of torque on both sides of zero");
        }

        return new XElement(
            "motor",
            drive.Element.Attribute("name"),
            new XAttribute("joint", drive.JointName!),
            new XAttribute("gear", drive.Gear),
            new XAttribute("ctrllimited", true),
            new XAttribute("ctrlrange", MjcfDocument.Format(low, high)));
    }

    private static SimulationException Fault(Drive drive, string cause) =>
        new((drive.Element.NameOrNull() ?? drive.JointName) is { } name
            ? $"The actuator '{name}' {cause}."
            : $"A <{drive.Element.Name}> actuator {cause}.");
}
