using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Reads keyframes by joint name, while the scenery that takes up part of each qpos is still there.</summary>
internal static class Keyframes
{
    /// <summary>Those that give every joint of the robot a value. One without a name goes by its number.</summary>
    public static List<Keyframe> Read(MjcfDocument document, XElement baseBody)
    {
        var own = BodyTree.JointsFrom(baseBody).ToHashSet();
        var addresses = new Dictionary<string, int>();
        var (size, needed) = (0, 0);
        foreach (var joint in document.Joints())
        {
            var width = document.JointType(joint) switch { "free" => 7, "ball" => 4, _ => 1 };
            if (own.Contains(joint) && width == 1)
            {
                addresses[joint.NameOrNull()!] = size;
                needed = size + 1;
            }

            size += width;
        }

        var keyframes = new List<Keyframe>();
        foreach (var (index, key) in document.Items("keyframe", "key").Index())
        {
            var qpos = Array.ConvertAll(XmlValues.Words(key.Attribute("qpos")?.Value), XmlValues.Parse);
            if (qpos.Length >= needed && qpos.Length <= size && qpos.All(double.IsFinite))
            {
                var angles = addresses.ToDictionary(joint => joint.Key, joint => qpos[joint.Value]);
                keyframes.Add(new(key.NameOrNull() ?? $"key{index}", angles));
            }
        }

        return keyframes;
    }
}
