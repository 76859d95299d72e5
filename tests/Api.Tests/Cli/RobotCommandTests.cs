using System.Text.Json.Nodes;
using Locomotion.Api.Tests.Robots;

namespace Locomotion.Api.Tests.Cli;

public sealed class RobotCommandTests : IDisposable
{
    private readonly RobotFolders robots = new();

    public void Dispose() => robots.Dispose();

    [Fact]
    public async Task ItsOutputCanBeRedirectedIntoTheFolderAndThenHolds()
    {
        var folder = robots.AddModel("wren");
        using var first = new ChildProcess(
            ["sh", "-c", "\"$@\" robot wren/ > wren/robot.json", "sh", .. ChildProcess.Locomotion], robots.Path);
        await first.ExitsWith(0);

        using var second = new ChildProcess([.. ChildProcess.Locomotion, "robot", "."], folder);
        await second.ExitsWith(0);

        var written = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "robot.json")))!;
        Assert.Equal(("wren.xml", "trunk"), ((string?)written["model"], (string?)written["base"]));
        Assert.Matches("Assumed: .*left_foot", first.Error);
        Assert.True(JsonNode.DeepEquals(written, JsonNode.Parse(second.Output)), second.Output);
        Assert.DoesNotContain("Assumed:", second.Error);
    }

    [Theory]
    [InlineData("robot broken", 1, "colour")]
    [InlineData("robot nowhere", 2, "'nowhere' is not a folder.")]
    [InlineData("robot broken broken", 2, "robot needs one robot's folder.")]
    [InlineData("robot broken --fast", 2, "robot has no option --fast.")]
    public async Task AFaultGivesJustItsCause(string arguments, int exitCode, string cause)
    {
        robots.AddUncompilable("broken");
        using var command = new ChildProcess([.. ChildProcess.Locomotion, .. arguments.Split(' ')], robots.Path);

        await command.ExitsWith(exitCode);

        Assert.Equal("", command.Output);
        Assert.Contains(cause, command.Error);
        Assert.DoesNotContain("Exception", command.Error);
    }
}
