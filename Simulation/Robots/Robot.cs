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
    private static readonly Lazy<Robot> BuiltIn = new(() => new Robot(DigitName, new BuiltInFiles()));

    /// <exception cref="SimulationException">The files are faulty, for the reason in the message.</exception>
    internal Robot(string name, IRobotFiles files)
    {
        using var reader = new StreamReader(new MemoryStream(files.Read(RobotSpec.FileName)));
        var json = reader.ReadToEnd();
        Name = name;
        Spec = RobotSpec.Parse(json);

        var model = MjcfImport.Read(files, Spec.Model, Spec.Base);
        var document = model.Document;
        (SpecJson, Assumptions, Warnings) = (json, [], model.Warnings);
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

    /// <summary>The complete <c>robot.json</c> in force: what the folder's own gives, and the rest as inferred.</summary>
    public string SpecJson { get; }

    /// <summary>What was inferred, and from what, in sentences.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>Where the simulated or drawn robot differs from its files, in sentences.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal const string DigitName = "digit";

    /// <summary>The built-in robot.</summary>
    internal static Robot Digit => BuiltIn.Value;

    internal RobotSpec Spec { get; }

    internal RobotScene Scene { get; }
}
