using System.Text.Json.Nodes;

namespace Locomotion.Api.Tests.Sweeps;

public sealed class SweepWarningTests(TestService service) : IClassFixture<TestService>
{
    [Fact]
    public async Task SeedsThatChangeNothingAreOneTrial()
    {
        var sweep = await service.Client.Finished(await service.Client.QueueSweep("""
            {"base": {"course": {"profile": "I", "count": 1}}, "vary": {"noise.mass": [0, 0.01]}, "seeds": {"count": 3}}
            """));

        Assert.StartsWith("The seeds change nothing in group 1,", Assert.Single(Warnings(sweep)));
        Assert.Equal([3, 3], sweep["groups"].Items().Select(group => (int)group["completed"]!));
        Assert.Equal(
            [0.2065, 0.4385],
            sweep["groups"].Items().Select(group => Math.Round((double)group["successInterval"]![0]!, 4)));
    }

    [Theory]
    [InlineData(
        """{"base": {"course": {"profile": "I"}, "noise": {"payload": 3, "delay": 0.002}}, "seeds": {"count": 2}}""",
        "The seeds change nothing,")]
    [InlineData(
        """{"base": {"course": {"stones": [{"x": 0, "y": 0}]}}, "seeds": {"count": 2}}""", "The seeds change nothing,")]
    [InlineData("""{"vary": {"course.friction": [0.5, 0.5, 0.7]}}""", "The same runs are in groups 1 and 2:")]
    [InlineData("""{"vary": {"course.friction": [0.7, 0.5, null]}}""", "The same runs are in groups 1 and 3:")]
    [InlineData("""{"vary": {"noise.seed": [1, 2]}}""", "The same runs are in groups 1 and 2:")]
    [InlineData("""{"vary": {"pace": ["fast", "realtime"]}}""", "The same runs are in groups 1 and 2:")]
    [InlineData(
        """{"base": {"course": {"seed": 7}}, "seeds": {"count": 2}}""", "A value given for course.seed does not run")]
    [InlineData(
        """{"vary": {"course.turn": [0, 0.9]}}""", "1 of the 2 runs has warnings. The first is: Stone 2 is beyond")]
    [InlineData("""{"base": {"course": {"seed": 1}}, "seeds": {"from": 4, "count": 2}}""", null)]
    [InlineData("""{"base": {"course": {"profile": "I", "heightVariation": 0.01}}, "seeds": {"count": 2}}""", null)]
    [InlineData("""{"base": {"course": {"profile": "I"}}, "seeds": {"count": 1}}""", null)]
    public async Task WhatMakesTheFiguresLessThanTheyLookIsNamed(string request, string? expected)
    {
        var warnings = Warnings(await Glance(request));

        Assert.Equal(expected is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, warning => Assert.StartsWith(expected, warning));
    }

    [Theory]
    [InlineData(
        """{"vary": {"course": [{"count": 6, "seed": 11}, {"count": 7, "seed": 12}]}, "seeds": {"count": 2}}""",
        "course.seed",
        """{"course":{"count":6}}""")]
    [InlineData(
        """{"vary": {"planner.horizon": [2], "planner": [{"horizon": 6, "period": 0.05}]}}""",
        "planner.horizon",
        """{"planner.horizon":2,"planner":{"horizon":2,"period":0.05}}""")]
    public async Task LabelsSayWhatRan(string request, string overwritten, string label)
    {
        var sweep = await Glance(request);

        Assert.StartsWith($"A value given for {overwritten} does not run", Assert.Single(Warnings(sweep)));
        Assert.Equal(label, sweep["groups"]![0]!["settings"]!.ToJsonString());
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(request), sweep["request"]));
    }

    private static string[] Warnings(JsonNode sweep) =>
        [.. sweep["warnings"].Items().Select(warning => (string)warning!)];

    private async Task<JsonNode> Glance(string request) =>
        await service.Client.Cancel(await service.Client.QueueSweep(request));
}
