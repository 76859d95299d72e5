using System.Security.Cryptography;
using System.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>
/// A biped that is ready to simulate. It never changes and needs its files no more, so any number of runs may share it.
/// </summary>
public sealed class Robot
{
    private static readonly Lazy<Robot> BuiltIn = new(() => new Robot(DigitName, ReadResource));

    /// <param name="readFile">Gives the bytes at a path within the robot's folder.</param>
    /// <exception cref="SimulationException">The files are faulty, for the reason in the message.</exception>
    internal Robot(string name, Func<string, byte[]> readFile)
    {
        using var reader = new StreamReader(new MemoryStream(readFile(RobotSpec.FileName)));
        var json = reader.ReadToEnd();
        Name = name;
        Spec = RobotSpec.Parse(json);

        var document = new MjcfImport(Spec, readFile).Read();
        Mjcf = document.ToString();
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{name}\0{json}\0{Mjcf}")));
        Scene = new RobotScene(Mjcf, Spec);

        using var drawn = document.Compile();
        Description = new RobotDescriber(drawn).Describe(name, Spec, Scene.Sole(Side.Left).Size);
    }

    public string Name { get; }

    public RobotDescription Description { get; }

    /// <summary>A hash of the name, the spec and the model. Robots with the same fingerprint look and behave the same.</summary>
    public string Fingerprint { get; }

    /// <summary>The robot alone, as MJCF that refers to no other file.</summary>
    public string Mjcf { get; }

    internal const string DigitName = "digit";

    /// <summary>The built-in robot.</summary>
    internal static Robot Digit => BuiltIn.Value;

    internal RobotSpec Spec { get; }

    internal RobotScene Scene { get; }

    private static byte[] ReadResource(string file)
    {
        using var stream = typeof(Robot).Assembly.GetManifestResourceStream($"{typeof(Robot).Namespace}.Digit.{file}")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
