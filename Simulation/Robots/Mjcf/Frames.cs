using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Dissolves each <c>frame</c> into the poses of what it holds, so that every part lies directly in its body.
/// </summary>
internal static class Frames
{
    public static void Dissolve(MjcfDocument document)
    {
        // From the inside out, so that no frame holds another by its turn.
        foreach (var frame in document.Root.Elements("worldbody").Descendants("frame").Reverse().ToList())
        {
            var pose = Poses.Of(document, frame);
            var parts = frame.Elements().ToList();
            foreach (var part in parts)
            {
                Move(document, part, pose);
                HandDownClass(frame, part);
            }

            frame.RemoveNodes();
            frame.ReplaceWith(parts);
        }
    }

    private static void Move(MjcfDocument document, XElement part, Pose frame)
    {
        switch (part.Name.LocalName)
        {
            case "joint" when document.JointType(part) != "free":
                part.SetAttributeValue("pos", Pose.Format(frame * Vector("pos", [0, 0, 0])));
                part.SetAttributeValue("axis", Pose.Format(frame.Axes * Vector("axis", [0, 0, 1])));
                break;
            case "geom" or "site" when document.Numbers(part, "fromto", 6) is { } ends:
                MoveEnds(document, part, frame, ends);
                break;
            case "inertial" when document.Numbers(part, "fullinertia", 6) is { } inertia:
                part.SetAttributeValue("pos", Pose.Format(frame * Vector("pos", [0, 0, 0])));
                part.SetAttributeValue("fullinertia", MjcfDocument.Format(frame.Turn(inertia)));
                break;
            case "body" or "geom" or "site" or "inertial":
                (frame * Poses.Of(document, part)).WriteTo(part);
                break;
        }

        Vec3 Vector(string attribute, double[] fallback) => Vec3.Read(document.Numbers(part, attribute, 3) ?? fallback);
    }

    private static void MoveEnds(MjcfDocument document, XElement part, Pose frame, double[] ends)
    {
        // Its ends alone do not say how a shape is turned about them, which matters unless it is round.
        if (document.Resolve(part, "type") is "box" or "ellipsoid" && frame.Axes != Pose.Identity.Axes)
        {
            throw new SimulationException("A box or ellipsoid in a turned <frame> needs pos and size, not fromto.");
        }

        part.SetAttributeValue("fromto", Pose.Format(frame * Vec3.Read(ends), frame * Vec3.Read(ends, 1)));
    }

    private static void HandDownClass(XElement frame, XElement part)
    {
        var attribute = part.Name == "body" ? "childclass" : "class";
        if (part.Name.LocalName is "body" or "geom" or "site" or "joint" && part.Attribute(attribute) is null)
        {
            part.SetAttributeValue(attribute, (frame.Attribute("childclass") ?? frame.Attribute("class"))?.Value);
        }
    }
}
