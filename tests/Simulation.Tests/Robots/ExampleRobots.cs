using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.Robots;

/// <summary>The robots that the manual describes, each loaded once for all tests.</summary>
internal static class ExampleRobots
{
    private static readonly Lazy<Robot> LoadedWren = new(() => new RobotCatalog(Folder).Find("wren")!);
    private static readonly Lazy<Robot> LoadedAgilityDigit = new(LoadAgilityDigit);

    public static string Folder { get; } = Path.Combine(Repository.Root, "examples", "robots");

    public static Robot Wren => LoadedWren.Value;

    /// <summary>Agility's own files with our robot.json. Skips the test where they are absent.</summary>
    public static Robot AgilityDigit => LoadedAgilityDigit.Value;

    private static Robot LoadAgilityDigit()
    {
        var vendor = Repository.Shared("digit");
        var ours = Path.Combine(Repository.Root, "examples", "agility-digit");
        return new Robot("agility-digit", new WithSpec(new(vendor), new(ours)));
    }

    private sealed class WithSpec(FolderFiles model, FolderFiles spec) : IRobotFiles
    {
        public IReadOnlyList<string> Paths => [.. model.Paths, RobotSpec.FileName];

        public byte[] Read(string path) => (path == RobotSpec.FileName ? spec : model).Read(path);
    }
}
