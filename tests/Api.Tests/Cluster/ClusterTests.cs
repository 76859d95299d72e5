using System.Net;
using Locomotion.Api.Tests.Live;
using Locomotion.Persistence.Databases;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Cluster;

/// <summary>One API process and two worker processes.</summary>
public sealed class ClusterTests(ClusterTests.Processes cluster, TestService oneMachine)
    : IClassFixture<ClusterTests.Processes>, IClassFixture<TestService>
{
    private const string Sweep = """{"base": {"course": {"count": 1}}, "seeds": {"count": 6}}""";

    private HttpClient Client => cluster.Api.Client;

    [Fact]
    public async Task ManyCanMigrateANewDatabaseAtOnce()
    {
        var connection = (await cluster.Servers.NewDatabase())["ConnectionStrings:Postgres"]!;

        var faults = await Record.ExceptionAsync(() => Task.WhenAll(Enumerable.Range(0, 6).Select(Open)));

        Assert.Null(faults);

        async Task Open(int _)
        {
            using var database = Database.Postgres(connection);
            await database.OpenAsync();
            await database.CheckWritableAsync();
        }
    }

    [Fact]
    public async Task SweepGivesTheStepsOfOneMachineThoughPostgresRestarts()
    {
        var sweep = await Client.QueueSweep(Sweep);
        await Client.Becomes(sweep, "running");

        await cluster.Servers.StopPostgres();
        await Client.PostJson("/api/v1/runs", "{}", HttpStatusCode.ServiceUnavailable);
        await Client.GetJson("/health/ready", HttpStatusCode.ServiceUnavailable);
        var reference = await oneMachine.Client.QueueSweep(Sweep);
        await oneMachine.Client.Finished(reference);
        await cluster.Servers.StartPostgres();

        await Eventually.True(
            async () => (await Client.GetAsync("/health/ready", TestContext.Current.CancellationToken)).IsSuccessStatusCode);
        Assert.Equal(6, (int)(await Client.Finished(sweep))["completed"]!);
        Assert.Equal(await oneMachine.Client.StepsOfSweep(reference), await Client.StepsOfSweep(sweep));
    }

    [Fact]
    public async Task ViewerFollowsAnotherProcessesRunThoughRedisRestarts()
    {
        var run = await Client.QueueRun(RunCalls.Endless);
        var viewer = new Viewer(Client, run);
        await viewer.FirstFrame;

        await cluster.Servers.StopRedis();
        await Client.Finished(await Client.QueueRun(RunCalls.Short));
        await Client.Becomes("/health/ready", "degraded");
        var seen = viewer.Count;
        await cluster.Servers.StartRedis();

        await Eventually.True(() => viewer.Count > seen + 50);
        await Client.Cancel(run);
        await viewer.Watching;
        await viewer.SawExactly(await Client.GetJson($"{run}/trajectory"));
    }

    [Fact]
    public async Task KilledWorkersRunEndsOnTheOtherAndItsViewerMissesNothing()
    {
        var run = await Client.QueueRun("""{"course": {"count": 4}, "pace": "realtime"}""");
        var viewer = new Viewer(Client, run);
        await viewer.FirstFrame;
        var victim = await cluster.WorkerOf(run);

        victim.Dispose();

        await Client.Finished(run);
        await viewer.SawExactly(await Client.GetJson($"{run}/trajectory"));
        await victim.Start();
        Assert.NotSame(victim, await cluster.WorkerOf(run));
    }

    [Fact]
    public async Task StoppedWorkerHandsItsRunToTheOther()
    {
        var run = await Client.QueueRun(RunCalls.Endless);
        var stopped = await cluster.WorkerOf(run);

        await stopped.Process.Signal("TERM");

        await stopped.Process.ExitsWith(0);
        Assert.Contains("was handed back", stopped.Process.Output, StringComparison.Ordinal);
        await Eventually.True(() => cluster.Workers.All(worker => worker.HasStarted(run)));
        await Client.Cancel(run);
        await stopped.Start();
    }

    [Fact]
    public async Task WorkerServesOnlyItsProbes()
    {
        await cluster.Workers[0].Client.GetJson("/health/live");
        await cluster.Workers[0].Client.PostJson("/api/v1/runs", "{}", HttpStatusCode.NotFound);
    }

    /// <summary>The processes start together on an empty database, with servers of their own that tests may stop.</summary>
    public sealed class Processes : IAsyncLifetime
    {
        private readonly TemporaryFolder unusedData = new();

        internal Servers Servers { get; } = new();

        internal ServiceProcess Api { get; private set; } = null!;

        internal ServiceProcess[] Workers { get; private set; } = [];

        public async ValueTask InitializeAsync()
        {
            string[] shared =
                [.. (await Servers.NewDatabase()).Select(setting => $"--{setting.Key}={setting.Value}"), "--Locomotion:Workers=1"];
            Api = Create("api");
            Workers = [Create("worker"), Create("worker")];
            await Task.WhenAll(Workers.Append(Api).Select(process => process.Start()));

            ServiceProcess Create(string role) => new(unusedData.Path, [.. shared, $"--Locomotion:Role={role}"]);
        }

        public async ValueTask DisposeAsync()
        {
            Array.ForEach([Api, .. Workers], process => process?.Dispose());
            await Servers.DisposeAsync();
            unusedData.Dispose();
        }

        internal async Task<ServiceProcess> WorkerOf(string run)
        {
            await Eventually.True(() => Workers.Any(worker => worker.HasStarted(run)));
            return Workers.Single(worker => worker.HasStarted(run));
        }
    }
}
