using System.Security.Cryptography;
using System.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots.Inference;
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
        var waste = new LoadWaste();
        var given = GivenSpec.Read(files);
        var model = MjcfImport.Read(files, given.Model, given.Base);
        (Name, Mjcf, Warnings) = (name, model.Document.ToString(), model.Warnings);

        var compiled = RobotScene.Compile(Mjcf);
        try
        {
            (Spec, Assumptions) = SpecInference.Complete(given, model, compiled);
            Scene = new(compiled, Spec);
        }
        catch
        {
            compiled.Dispose();
            throw;
        }

        SpecJson = Spec.ToJson();
        Fingerprint = Hash($"{name}\0{SpecJson}\0", Mjcf);

        // The second compile, with every mesh, is the peak.
        waste.Release();
        using var drawn = model.Document.Compile();
        Description = new RobotDescriber(drawn).Describe(name, Spec, Scene.Sole(Side.Left).Size);
    }

    public string Name { get; }

    public RobotDescription Description { get; }

    /// <summary>A hash of the name, the spec and the model. Robots with the same fingerprint look and behave the same.</summary>
    public string Fingerprint { get; }

    /// <summary>The robot alone, as MJCF that refers to no other file.</summary>
    public string Mjcf { get; }

    /// <summary>
    /// The complete <c>robot.json</c> in force: what the folder's own gives, and the rest as inferred.
    /// </summary>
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

    private static string Hash(params ReadOnlySpan<string> parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var part in parts)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(part));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
