using System.Net;
using System.Reflection;
using System.Text.Json.Nodes;
using Locomotion.Api.Tests.Cluster;
using Locomotion.Persistence.Databases;
using Locomotion.Tests;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql;

namespace Locomotion.Api.Tests.Compatibility;

/// <summary>
/// Every storage version has left a small database here, with what the service then said of it. This release must say the same.
/// With <c>UPDATE_SAMPLES=1</c>, the sample of a new version is written.
/// </summary>
public abstract class StoredDataTests(TestService service, string provider)
{
    private static readonly string Samples = Path.Combine(Repository.Root, "tests", "Api.Tests", "Compatibility", "Samples");

    private TestService Service => service;

    /// <summary>One for each migration, oldest first.</summary>
    private string[] Versions => [.. typeof(Database).Assembly.GetTypes()
        .Where(type => type.Namespace?.EndsWith(provider, StringComparison.Ordinal) == true)
        .Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>().Order()
        .Select(migration => Path.Combine(Samples, $"{provider}_{migration}"))];

    [Fact]
    public async Task DatabaseOfEveryVersionReadsWhole()
    {
        if (Environment.GetEnvironmentVariable("UPDATE_SAMPLES") == "1" && !File.Exists($"{Versions[^1]}.json"))
        {
            await WriteSample(Versions[^1]);
        }

        Assert.NotEmpty(Versions);
        foreach (var sample in Versions)
        {
            await using var upgraded = await service.Another(("Workers", 1));
            await Restore(sample, upgraded);
            foreach (var (route, expected) in JsonNode.Parse(File.ReadAllText($"{sample}.json"))!.AsObject())
            {
                AssertKept(expected, await Ask(upgraded.Client, route), route);
            }

            await upgraded.Client.Finished(await upgraded.Client.QueueRun(RunCalls.Short));
        }
    }

    [Fact]
    public async Task WhatTheFirstVersionDidNotMeasureIsNull()
    {
        string[] scores = ["slipMax", "strayContacts", "saturation", "speed", "energy", "costOfTransport"];
        await using var upgraded = await service.Another(("Workers", 1));
        await Restore(Versions[0], upgraded);
        var client = upgraded.Client;
        var old = await client.GetJson((await client.ListRuns("outcome=completed")).Single());
        var again = await client.Simulate(old["request"]!.ToJsonString());

        var sweep = await client.GetJson($"/api/v1/sweeps/{old["sweepId"]}");
        var comparison = await client.GetJson($"/api/v1/comparisons?runs={old["id"]},{again["id"]}");

        Assert.All(scores, score =>
            Assert.Equal((null, null), (old["result"]![score], comparison["runs"]![1]!["deltas"]![score])));
        Assert.All(scores, score => Assert.NotNull(again["result"]![score]));
        Assert.Null((await client.GetJson($"{old.Path()}/steps"))[0]!["slip"]);
        Assert.EndsWith(",\r\n", await client.GetText($"{old.Path()}/steps?format=csv"));
        Assert.Equal("null", await client.GetText($"{old.Path()}/events"));
        Assert.Equal((null, null), (sweep["warnings"], sweep["groups"]![0]!["slipMaxMedian"]));

        // The settings that it lacks read as what it ran with.
        Assert.Equal(
            ("tuned", 1),
            ((string?)old["request"]!["planner"]!["forecast"], (int)old["request"]!["noise"]!["motorStrength"]!));
        Assert.Empty(comparison["differences"].Items());
        Assert.Contains("before slip was measured", (string?)Assert.Single(comparison["warnings"].Items()));
    }

    [Fact]
    public async Task ACourseStoredWithoutAScaleIsLaidAgainAsItWas()
    {
        await using var upgraded = await service.Another(("Workers", 1));
        await Restore(Versions[1], upgraded);
        var old = await upgraded.Client.GetJson((await upgraded.Client.ListRuns("outcome=completed")).Single());

        var again = await upgraded.Client.PostJson("/api/v1/runs/preview", old["request"]!.ToJsonString());

        var course = old["request"]!["course"]!;
        Assert.Equal((1, null), ((double)course["scale"]!, course["stepWidth"]));
        AssertKept(old["request"], again["request"], "request");
        AssertKept(old["stones"], again["stones"], "stones");
    }

    protected abstract Task Save(TestService source, string sample);

    protected abstract Task Restore(string sample, TestService target);

    /// <summary>Fields may have been added since.</summary>
    private static void AssertKept(JsonNode? expected, JsonNode? actual, string path)
    {
        switch (expected, actual)
        {
            case (JsonObject fields, JsonObject now):
                Assert.All(fields, field => AssertKept(field.Value, now[field.Key], $"{path}.{field.Key}"));
                break;
            case (JsonArray items, JsonArray now) when items.Count == now.Count:
                Assert.All(items.Index(), item => AssertKept(item.Item, now[item.Index], $"{path}[{item.Index}]"));
                break;
            default:
                Assert.True(
                    JsonNode.DeepEquals(expected, actual), $"{path} was {expected?.ToJsonString()}, and is {actual?.ToJsonString()}");
                break;
        }
    }

    /// <summary>Long replies are read whole, and cut to a part that still depends on the rest.</summary>
    private static async Task<JsonNode?> Ask(HttpClient client, string route) => route.Split('/')[^1] switch
    {
        "trajectory" => (await client.GetJson(route))["frames"].Items().Last().DeepClone(),
        "robot" => (await client.GetJson(route))["bodies"].Items().Last().DeepClone(),
        "scene" => (await client.GetText(route)).Contains("left_foot", StringComparison.Ordinal),
        _ => await client.GetJson(route),
    };

    private async Task WriteSample(string sample)
    {
        var client = service.Client;
        var sweep = await client.QueueSweep("""
            {"name": "sample", "base": {"tags": ["größe"], "course": {"count": 1}}, "vary": {"planner.kind": ["dcm-mpc"]}}
            """);
        await client.Finished(sweep);
        await client.Simulate("""
            {"name": "a fall", "course": {"stones": [{"x": 1.4, "y": -0.14}, {"x": 3, "y": 0.14, "z": 0.05}]},
             "noise": {"delay": 0.002}, "pushes": [{"step": 1, "start": 0.1, "duration": 0.1, "force": [20, 0, 0]}]}
            """);
        string[] parts = ["", "/steps", "/events", "/trajectory", "/robot", "/scene"];
        var runs = await client.ListRuns();
        string[] routes =
            [sweep, "/api/v1/sweeps", "/api/v1/runs?tag=größe", .. runs.SelectMany(run => parts.Select(part => run + part))];
        var replies = await Task.WhenAll(routes.Select(async route => $"\"{route}\": {(await Ask(client, route))!.ToJsonString()}"));
        Directory.CreateDirectory(Samples);
        File.WriteAllText($"{sample}.json", $"{{\n{string.Join(",\n", replies)}\n}}\n");
        await Save(service, sample);
    }

    public sealed class OnSqlite(TestService service) : StoredDataTests(service, "Sqlite"), IClassFixture<TestService>
    {
        [Fact]
        public async Task ARetryAcrossTheUpgradeFindsItsRun()
        {
            await using var upgraded = await Service.Another(("Workers", 1));
            await Restore(Versions[0], upgraded);
            await using var database = new SqliteConnection($"Data Source={FileOf(upgraded)};Pooling=false");
            await database.OpenAsync(TestContext.Current.CancellationToken);
            await using var keyed =
                new SqliteCommand("UPDATE Runs SET IdempotencyKey = 'key' WHERE Number = 1", database);
            await keyed.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);

            using var retry = await upgraded.Client.PostWithKey(
                "/api/v1/runs",
                """{"tags": ["größe"], "course": {"count": 1}, "planner": {"kind": "dcm-mpc"}}""",
                "key");

            Assert.NotNull((await retry.Json(HttpStatusCode.Accepted))["sweepId"]);
        }

        /// <summary>This is also the documented way to back up a running service.</summary>
        protected override async Task Save(TestService source, string sample)
        {
            await using var database = new SqliteConnection($"Data Source={FileOf(source)};Pooling=false");
            await database.OpenAsync();
            await using var copy = new SqliteCommand("VACUUM INTO $path", database);
            copy.Parameters.AddWithValue("$path", $"{sample}.db");
            await copy.ExecuteNonQueryAsync();
        }

        protected override Task Restore(string sample, TestService target) => Task.Run(() => File.Copy($"{sample}.db", FileOf(target)));

        private static string FileOf(TestService owner) => Path.Combine(owner.DataDirectory, "locomotion.db");
    }

    public sealed class OnPostgres(PostgresService service) : StoredDataTests(service, "Postgres"), IClassFixture<PostgresService>
    {
        protected override Task Save(TestService source, string sample) =>
            Run("pg_dump", source, "--format=custom", "--exclude-schema=hangfire", $"--file={sample}.dump");

        protected override Task Restore(string sample, TestService target) => Run("pg_restore", target, $"{sample}.dump");

        private static Task Run(string program, TestService owner, params string[] arguments)
        {
            var server = new NpgsqlConnectionStringBuilder(owner.Settings["ConnectionStrings:Postgres"]);
            var address = $"postgresql://{server.Username}@{server.Host}:{server.Port}/{server.Database}";
            return ChildProcess.Run([Servers.PostgresProgram(program), $"--dbname={address}", .. arguments]);
        }
    }
}
