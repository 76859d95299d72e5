using Locomotion.Api.Text;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Runs;
using MessagePack;
using MessagePack.Formatters;

namespace Locomotion.Api.Live;

/// <summary>Writes a frame in MessagePack with the keys and shapes that it has in JSON.</summary>
internal sealed class FrameFormatter : IMessagePackFormatter<Frame>
{
    private const int FieldCount = 15;

    private static readonly string[] SupportNames = Spelling.Names(typeof(Support));

    public void Serialize(ref MessagePackWriter writer, Frame value, MessagePackSerializerOptions options)
    {
        writer.WriteMapHeader(FieldCount);
        Write(ref writer, "time", value.Time);
        writer.Write("step");
        writer.Write(value.Step);
        writer.Write("support");
        writer.Write(SupportNames[(int)value.Support]);
        Write(ref writer, "phase", value.Phase);
        WriteArray(ref writer, "pose", [.. value.Pose]);
        WriteArray(ref writer, "torques", [.. value.Torques]);
        Write(ref writer, "com", value.Com);
        Write(ref writer, "comVelocity", value.ComVelocity);
        WriteArray(ref writer, "dcm", [value.Dcm.X, value.Dcm.Y]);
        Write(ref writer, "leftFoot", value.LeftFoot);
        Write(ref writer, "rightFoot", value.RightFoot);
        Write(ref writer, "leftForce", value.LeftForce);
        Write(ref writer, "rightForce", value.RightForce);
        Write(ref writer, "push", value.Push);
        writer.Write("plan");
        writer.WriteArrayHeader(value.Plan.Count);
        foreach (var foothold in value.Plan)
        {
            writer.WriteMapHeader(2);
            Write(ref writer, "position", foothold.Position);
            Write(ref writer, "duration", foothold.Duration);
        }
    }

    public Frame Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
        throw new NotSupportedException("The hub sends frames and takes none.");

    private static void Write(ref MessagePackWriter writer, string key, double number)
    {
        writer.Write(key);
        writer.Write(number);
    }

    private static void Write(ref MessagePackWriter writer, string key, Vec3 vector) =>
        WriteArray(ref writer, key, [vector.X, vector.Y, vector.Z]);

    private static void WriteArray(ref MessagePackWriter writer, string key, scoped ReadOnlySpan<double> numbers)
    {
        writer.Write(key);
        writer.WriteArrayHeader(numbers.Length);
        foreach (var number in numbers)
        {
            writer.Write(number);
        }
    }
}
