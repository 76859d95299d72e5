using System.Xml.Linq;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Dissolves each <c>frame</c> into the poses of what it holds, so that every part lies directly in its body.
/// </summary>
internal static class Frames
{
    /// <summary>The scenery is only taken out of its frames, since it is about to go.</summary>
    public static void Dissolve(MjcfDocument document, XElement baseBody)
    {
        var robot = baseBody.DescendantsAndSelf().ToHashSet();
        var owners = document.Root.Elements("worldbody").Concat(baseBody.DescendantsAndSelf("body"));
        foreach (var owner in owners.Where(owner => owner.Element("frame") is not null).ToList())
        {
            var parts = new List<XElement>();
            Collect(owner, Pose.Identity, className: null, parts);
            owner.ReplaceNodes(parts);
        }

        void Collect(XElement holder, Pose pose, string? className, List<XElement> parts)
        {
            foreach (var part in holder.Elements())
            {
                if (part.Name == "frame")
                {
                    var own = (part.Attribute("childclass") ?? part.Attribute("class"))?.Value;
                    Collect(part, pose * Poses.Of(document, part), own ?? className, parts);
                    part.RemoveNodes();
                    continue;
                }

                parts.Add(part);
                if (holder.Name == "frame" && robot.Contains(part))
                {
                    HandDown(className, part);
                    Move(document, part, pose);
                }
            }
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

    private static void HandDown(string? className, XElement part)
    {
        var attribute = part.Name == "body" ? "childclass" : "class";
        if (part.Name.LocalName is "body" or "geom" or "site" or "joint" && part.Attribute(attribute) is null)
        {
            part.SetAttributeValue(attribute, className);
        }
    }
}
