using System.Net;
using System.Text.Json.Nodes;
using Locomotion.Api.Tests.Cluster;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Runs;

public abstract class RunTests(TestService service)
{
    private const string OverAWideGap = """{"course": {"stones": [{"x": 1.4, "y": -0.14}, {"x": 2.9, "y": 0.14}]}}""";

    private HttpClient Client => service.Client;

    [Fact]
    public async Task PostedRunFinishesWithItsDefaultsStonesAndSteps()
    {
        var path = await Client.QueueRun("""{"name": "größe <1>", "course": {"count": 2}}""");

        var run = await Client.Finished(path);

        Assert.Equal(path, run.Path());
        Assert.Equal(
            ("completed", 2, 1.0), ((string?)run["result"]!["outcome"], (int)run["result"]!["stonesReached"]!, (double)run["progress"]!));
        Assert.Equal(("größe <1>", "lookahead-mpc"), ((string?)run["request"]!["name"], (string?)run["request"]!["planner"]!["kind"]));
        Assert.Equal(MuJoCoLibrary.LoadedVersion, (string?)run["versions"]!["mujoco"]);
        Assert.InRange((DateTime)run["startedAt"]!, (DateTime)run["createdAt"]!, (DateTime)run["finishedAt"]!);
        Assert.EndsWith("Z", (string?)run["finishedAt"], StringComparison.Ordinal);
        var steps = await Client.GetJson($"{path}/steps");
        Assert.Equal(
            run["stones"].Items().Select(stone => (double)stone["x"]!), steps.Items().Select(step => (double)step["target"]![0]!));
    }

    [Fact]
    public async Task RecordingComesInEveryFormat()
    {
        var run = await Client.Simulate(RunCalls.Short);
        var path = run.Path();

        var frames = (await Client.GetJson($"{path}/trajectory"))["frames"].Items().ToArray();

        Assert.All(frames.Index(), frame => Assert.Equal(frame.Index * 0.02, (double)frame.Item["time"]!, 1e-6));
        Assert.Equal((double)run["result"]!["simulatedSeconds"]!, (double)frames[^1]["time"]!, 0.021);
        Assert.Equal((await Client.GetJson($"{path}/robot"))["motors"]!.AsArray().Count, frames[0]["torques"]!.AsArray().Count);
        Assert.Equal(1 + frames.Length, Lines(await Client.GetText($"{path}/trajectory?format=csv")));
        Assert.Equal(1 + 1, Lines(await Client.GetText($"{path}/steps?format=csv")));
        Assert.Contains("MCAP0", await Client.GetText($"{path}/trajectory?format=mcap"), StringComparison.Ordinal);
        Assert.Contains("<mujoco", await Client.GetText($"{path}/scene"), StringComparison.Ordinal);

        static int Lines(string text) => text.Count(character => character == '\n');
    }

    [Fact]
    public async Task SameRequestGivesTheSameStepsAloneBesideOthersAndAfterAFall()
    {
        const string request = """{"course": {"count": 3, "seed": 7}, "noise": {"position": 0.001}}""";
        var alone = await Client.Simulate(request);

        var fallen = await Client.QueueRun(OverAWideGap);
        string[] others = [await Client.QueueRun(request), await Client.QueueRun(alone["request"]!.ToJsonString())];

        var fall = await Client.Finished(fallen);
        Assert.Equal("fell", (string?)fall["result"]!["outcome"]);
        Assert.Contains("stone", (string?)fall["result"]!["reason"], StringComparison.OrdinalIgnoreCase);
        Assert.NotEmpty(fall["warnings"].Items());
        foreach (var other in others)
        {
            await Client.Finished(other);
            Assert.Equal(await Client.GetText($"{alone.Path()}/steps"), await Client.GetText($"{other}/steps"));
        }
    }

    [Fact]
    public async Task RunningRunShowsProgressAndKeepsItsRecordingWhenCancelled()
    {
        var path = await Client.QueueRun(RunCalls.Endless);
        await Eventually.True(async () => (await Client.GetJson($"{path}/steps")).Items().Any());
        Assert.InRange((double)(await Client.GetJson(path))["progress"]!, 0.001, 0.5);

        var cancelled = await Client.Cancel(path);

        Assert.Equal("cancelled", (string?)cancelled["status"]);
        await Eventually.True(async () => (await Client.GetJson($"{path}/trajectory"))["frames"].Items().Count() > 50);
        Assert.True(JsonNode.DeepEquals(cancelled, await Client.GetJson(path)), "A cancelled run changed afterwards.");
    }

    [Fact]
    public async Task DeletingRunningRunsFreesTheirWorkers()
    {
        string[] paths = [await Client.QueueRun(RunCalls.Endless), await Client.QueueRun(RunCalls.Endless)];
        await Task.WhenAll(paths.Select(path => Client.Becomes(path, "running")));

        await Task.WhenAll(paths.Select(path => Client.Delete(path)));

        await Client.Finished(await Client.QueueRun(RunCalls.Short));
        await Client.GetJson(paths[0], HttpStatusCode.NotFound);
        await Client.Delete(paths[0], HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task CancelLeavesAFinishedRunAsItIs()
    {
        var run = await Client.Simulate(RunCalls.Short);

        Assert.True(JsonNode.DeepEquals(run, await Client.Cancel(run.Path())));
    }

    [Fact]
    public async Task RemovingARobotKeepsItsStoredRunsAndFailsItsWaitingOnes()
    {
        const string request = """{"robot": "mine", "course": {"count": 1}}""";
        using var robots = new TemporaryFolder();
        var folder = Directory.CreateDirectory(Path.Combine(robots.Path, "mine"));
        foreach (var file in new DirectoryInfo(Path.Combine(Repository.Root, "Simulation", "Robots", "Digit")).GetFiles())
        {
            file.CopyTo(Path.Combine(folder.FullName, file.Name));
        }

        await using var own = await service.Another(("RobotsDirectory", robots.Path), ("Workers", 1));
        var client = own.Client;
        var stored = (await client.Simulate(request)).Path();
        string[] parts = [stored, $"{stored}/robot", $"{stored}/scene", $"{stored}/trajectory?format=csv"];
        var before = await Task.WhenAll(parts.Select(client.GetText));
        var blocker = await client.QueueRun(RunCalls.Endless);
        await client.Becomes(blocker, "running");
        var waiting = await client.QueueRun(request);

        folder.Delete(recursive: true);
        await client.Cancel(blocker);

        Assert.Equal(before, await Task.WhenAll(parts.Select(client.GetText)));
        await client.Becomes(waiting, "failed");
        Assert.Contains("mine is no longer on offer", (string?)(await client.GetJson(waiting))["error"], StringComparison.Ordinal);
        await client.GetJson($"{waiting}/scene", HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task ReadinessCoversTheDatabaseAndMuJoCo()
    {
        var checks = (await Client.GetJson("/health/ready"))["checks"]!;

        Assert.Equal(("healthy", "healthy"), ((string?)checks["database"], (string?)checks["mujoco"]));
        Assert.Equal(MuJoCoLibrary.LoadedVersion, (string?)checks.Parent!["mujoco"]);
        Assert.Equal("healthy", await Client.Status("/health/live"));
    }

    public sealed class OnSqlite(TestService service) : RunTests(service), IClassFixture<TestService>;

    public sealed class OnPostgres(PostgresService service) : RunTests(service), IClassFixture<PostgresService>;
}
