using Locomotion.Tests;

namespace Locomotion.Api.Tests.Robots;

/// <summary>A robots directory to fill with copies of Wren.</summary>
internal sealed class RobotFolders : IDisposable
{
    private static readonly string Wren = System.IO.Path.Combine(Repository.Root, "examples", "robots", "wren");

    private readonly TemporaryFolder directory = new();

    public string Path => directory.Path;

    public TestService Serve() => new() { Settings = { ["Locomotion:RobotsDirectory"] = Path } };

    public string AddEmpty(string name) => Directory.CreateDirectory(System.IO.Path.Combine(Path, name)).FullName;

    /// <summary>Wren's model, without a robot.json.</summary>
    public string AddModel(string name, string from = "<mujoco", string to = "<mujoco")
    {
        var folder = AddEmpty(name);
        var model = File.ReadAllText(System.IO.Path.Combine(Wren, "wren.xml"));
        Assert.Contains(from, model);
        Write(name, "wren.xml", model.Replace(from, to, StringComparison.Ordinal));
        return folder;
    }

    /// <summary>A model whose only fault is one that MuJoCo's compiler finds.</summary>
    public string AddUncompilable(string name) => AddModel(name, "mass=\"9\"", "mass=\"9\" colour=\"red\"");

    public void Write(string name, string file, string text) =>
        File.WriteAllText(System.IO.Path.Combine(Path, name, file), text);

    public void Dispose() => directory.Dispose();
}
