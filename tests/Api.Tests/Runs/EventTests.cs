using System.Net;
using Locomotion.Api.Tests.Cluster;

namespace Locomotion.Api.Tests.Runs;

public abstract class EventTests(TestService service)
{
    private HttpClient Client => service.Client;

    [Fact]
    public async Task EventsComeInOrderOfTimeAndACutPushIsWarnedOf()
    {
        var run = await Client.Simulate("""
            {"course": {"count": 2},
             "pushes": [{"step": 1, "force": [-5, 0, 0], "duration": 10}, {"step": 2, "force": [0, 20, 0]}]}
            """);

        var events = (await Client.GetJson($"{run.Path()}/events")).Items().ToArray();

        var pushes = events.Where(spell => (string?)spell["kind"] == "push");
        Assert.Equal([1, 2], pushes.Select(push => (int)push["step"]!));
        Assert.Equal(events.OrderBy(spell => (double)spell["time"]!), events);
        Assert.StartsWith(
            "The run ended before push 1, of step 1, was over", (string?)Assert.Single(run["warnings"].Items()));

        var table = (await Client.GetText($"{run.Path()}/events?format=csv")).TrimEnd().Split("\r\n");
        Assert.Equal(("time,step,kind,detail,duration", events.Length + 1), (table[0], table.Length));
    }

    [Fact]
    public async Task ARunHasItsEventsSoFarAndKeepsThemWhenCancelled()
    {
        var run = await Client.QueueRun("""
            {"course": {"profile": "I", "count": 1000}, "pace": "realtime", "pushes": [{"step": 1, "force": [9, 0, 0]}]}
            """);
        await Eventually.True(async () => (await Client.GetJson($"{run}/events")).Items().Any());

        await Client.Cancel(run);

        Assert.Equal("push", (string?)(await Client.GetJson($"{run}/events"))[0]!["kind"]);
        Assert.All((await Client.GetJson($"{run}/steps")).Items(), step => Assert.NotNull(step["slip"]));
        await Client.GetJson($"/api/v1/runs/{Guid.Empty}/events", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task ScoresReachComparisonsAndSweeps()
    {
        string[] scores = ["slipMax", "saturation", "speed", "energy", "costOfTransport"];
        var sweep = await Client.Finished(await Client.QueueSweep("""
            {"base": {"course": {"count": 2}}, "vary": {"noise.payload": [0, 20]}}
            """));
        var runs = (await Client.GetJson($"/api/v1/runs?sweep={sweep["id"]}"))["items"].Items().Reverse().ToArray();

        var deltas =
            (await Client.GetJson($"/api/v1/comparisons?runs={runs[0]["id"]},{runs[1]["id"]}"))["runs"]![1]!["deltas"]!;

        var (light, heavy, group) = (runs[0]["result"]!, runs[1]["result"]!, sweep["groups"]![1]!);
        Assert.All(scores, score =>
            Assert.Equal((double)heavy[score]! - (double)light[score]!, (double)deltas[score]!));
        Assert.All(scores, score => Assert.Equal((double)heavy[score]!, (double)group[$"{score}Median"]!));
        Assert.Equal((0, 0.0), ((int)deltas["strayContacts"]!, (double)group["strayContactsMean"]!));
        Assert.True((double)deltas["energy"]! > 0);
    }

    public sealed class OnSqlite(TestService service) : EventTests(service), IClassFixture<TestService>;

    public sealed class OnPostgres(PostgresService service) : EventTests(service), IClassFixture<PostgresService>;
}
