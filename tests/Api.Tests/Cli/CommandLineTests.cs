using System.Text.Json.Nodes;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Cli;

public sealed class CommandLineTests
{
    private const string ShortRun = """{"course": {"profile": "I", "stepLength": 0.35, "count": 2}}""";

    [Theory]
    [InlineData("--help", "locomotion run FILE")]
    [InlineData("help", "--trajectory")]
    [InlineData("--version", ", for MuJoCo ")]
    public async Task HelpAndVersionArePrinted(string flag, string expected)
    {
        using var command = new ChildProcess([.. ChildProcess.Locomotion, flag]);

        await command.ExitsWith(0);

        Assert.Contains(expected, command.Output);
    }

    [Theory]
    [InlineData("walk", "", "no command \"walk\"")]
    [InlineData("run", "", "one request file")]
    [InlineData("run a.json b.json", "", "one request file")]
    [InlineData("run - --steps", "", "--steps needs a value")]
    [InlineData("run @absent.json", "", "@absent.json")]
    [InlineData("run absent.json", "", "absent.json")]
    [InlineData("run - --step s.csv", "", "no option --step")]
    [InlineData("run - --trajectory t.txt", "", ".csv or .mcap")]
    [InlineData("run -", """{"course": {"count": 0}}""", "course.count: Must be from 1 to 1000")]
    public async Task BadInputExitsWithTwoAndTheCause(string arguments, string input, string cause)
    {
        using var command = new ChildProcess([.. ChildProcess.Locomotion, .. arguments.Split(' ')], input: input);

        await command.ExitsWith(2);

        Assert.Contains(cause, command.Error);
        Assert.Empty(command.Output);
    }

    [Fact]
    public async Task FallExitsWithFourAfterAWarning()
    {
        const string Gap = """{"course": {"stones": [{"x": 1.4, "y": -0.14}, {"x": 3.1, "y": 0.14}]}}""";
        using var command = new ChildProcess([.. ChildProcess.Locomotion, "run", "-"], input: Gap);

        await command.ExitsWith(4);

        Assert.Equal("fell", (string?)JsonNode.Parse(command.Output)!["outcome"]);
        Assert.Contains("Warning: Stone 2 is beyond the usual reach", command.Error);
    }

    [Theory]
    [InlineData("--Locomotion:RobotsDirectory=examples/robots")]
    [InlineData("--locomotion:robotsdirectory examples/robots")]
    [InlineData("--Locomotion:RobotsDirectory absent --Locomotion:RobotsDirectory examples/robots")]
    public async Task RunTakesItsRobotsAsTheServiceDoes(string options)
    {
        using var command = new ChildProcess(
            [.. ChildProcess.Locomotion, "run", .. options.Split(' '), "-"],
            Repository.Root,
            input: """{"robot": "?"}""");

        await command.ExitsWith(2);

        Assert.Contains("Must be one of: digit, wren.", command.Error);
    }

    [Fact]
    public async Task MissingMuJoCoExitsWithOneAndTheMend()
    {
        using var empty = new TemporaryFolder();
        using var command = new ChildProcess(
            [.. ChildProcess.Locomotion, "run", "-"], null, new() { ["MUJOCO_PATH"] = empty.Path }, "{}");

        await command.ExitsWith(1);

        Assert.Contains("apt-get install", command.Error);
    }

    [Fact]
    public async Task RunShowsProgressPrintsItsResultAndWritesItsFiles()
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllTextAsync(Path.Combine(folder.Path, "request.json"), ShortRun, TestContext.Current.CancellationToken);
        using var command = new ChildProcess(
            [
                .. ChildProcess.Locomotion,
                "run", "--steps=steps.csv", "request.json", "--trajectory", "states.csv", "--events=e.csv",
            ],
            folder.Path);

        await command.ExitsWith(0);

        var seconds = (double)JsonNode.Parse(command.Output)!["simulatedSeconds"]!;
        Assert.Contains("Stone 2 of 2", command.Error);
        Assert.Equal(3, File.ReadLines(Path.Combine(folder.Path, "steps.csv")).Count());
        Assert.Equal(["time,step,kind,detail,duration"], File.ReadLines(Path.Combine(folder.Path, "e.csv")));
        Assert.Equal(50 * seconds, File.ReadLines(Path.Combine(folder.Path, "states.csv")).Count(), 3.0);
    }
}
