using System.Net;
using System.Text.Json.Nodes;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Plans;

public sealed class PlanTests(TestService service) : IClassFixture<TestService>
{
    private const string Route = "/api/v1/plans";

    [Fact]
    public Task PlansMatchIpoptsOptima() =>
        AssertPlansMatch(Path.Combine(Repository.Root, "tests", "Api.Tests", "Plans", "ipopt-cases.json"), count: 80);

    [Fact]
    public Task PlansMatchTheReferenceOptima() => AssertPlansMatch(Repository.Shared("planner-cases.json"), count: 60);

    [Theory]
    [InlineData("lookahead-mpc")]
    [InlineData("dcm-mpc")]
    [InlineData("dcm-qp")]
    public async Task OneStoneGivesOneStepOntoIt(string kind)
    {
        var plan = await service.Client.PostJson(Route, $$"""
            {"planner": {"kind": "{{kind}}"}, "swingFoot": "left", "elapsed": 0, "dcm": [0.1, 0.05],
             "stones": [{"x": 0.4, "y": 0.28}]}
            """);

        var position = Assert.Single(plan["steps"].Items())["position"]!;
        Assert.InRange((double)position[0]!, 0.3, 0.5);
        Assert.InRange((double)position[1]!, 0.23, 0.33);
    }

    [Fact]
    public async Task EveryMissingFieldIsNamed()
    {
        var problem = await service.Client.PostJson(Route, "{}", HttpStatusCode.BadRequest);

        Assert.Equal(["swingFoot", "elapsed", "dcm", "stones"], problem["errors"]!.AsObject().Select(error => error.Key));
    }

    private async Task AssertPlansMatch(string file, int count)
    {
        var cases = JsonNode.Parse(await File.ReadAllTextAsync(file, TestContext.Current.CancellationToken));

        Assert.Equal(count, cases.Items().Count());
        await Assert.AllAsync(cases.Items(), async each =>
        {
            var plan = await service.Client.PostJson(Route, each["request"]!.ToJsonString());
            var expected = each["expected"]!;
            var status = (string?)expected["status"] ?? "solved";
            Assert.Equal(status, (string?)plan["status"]);
            if (status == "solved")
            {
                AssertSameOptimum(expected, plan);
            }
        });
    }

    private static void AssertSameOptimum(JsonNode expected, JsonNode plan)
    {
        var (step, expectedStep) = (plan["steps"]![0]!, expected["steps"]![0]!);
        var offset = step["position"].Items()
            .Zip(expectedStep["position"].Items(), (a, b) => (double)a - (double)b)
            .ToArray();
        Assert.InRange(double.Hypot(offset[0], offset[1]), 0, 1e-4);
        Assert.Equal((double)expectedStep["duration"]!, (double)step["duration"]!, 5e-4);
        Assert.Equal(1, (double)plan["cost"]! / (double)expected["cost"]!, 1e-4);
    }
}
