using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>The files of the built-in robot, which are part of the assembly.</summary>
internal sealed class BuiltInFiles : IRobotFiles
{
    public IReadOnlyList<string> Paths { get; } = ["digit.xml", RobotSpec.FileName];

    public byte[] Read(string path)
    {
        var owner = typeof(BuiltInFiles);
        using var stream = owner.Assembly.GetManifestResourceStream($"{owner.Namespace}.Digit.{path}")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
