using System.Net;
using System.Text.Json.Nodes;

namespace Locomotion.Api.Tests.Robots;

public sealed class RobotListTests : IDisposable
{
    private const string Brief = "/api/v1/robots?shapes=false";

    private readonly RobotFolders robots = new();

    public void Dispose() => robots.Dispose();

    [Fact]
    public async Task FaultyFolderIsListedWithItsCauseAndStopsNothingElse()
    {
        robots.AddUncompilable("broken");
        robots.AddModel("wren");
        await using var service = robots.Serve();

        var listed = await service.Client.GetJson("/api/v1/robots");
        var refusal = await service.Client.PostJson(
            "/api/v1/runs/preview", """{"robot": "broken"}""", HttpStatusCode.BadRequest);

        Assert.Equal(["digit", "wren", "broken"], listed.Items().Select(robot => (string?)robot["name"]));
        Assert.Equal([20, 12, 0], listed.Items().Select(robot => robot["motors"].Items().Count()));
        Assert.Equal("trunk", (string?)listed[1]!["bodies"]![0]!["name"]);
        Assert.Null(listed[1]!["error"]);
        Assert.Equal(0, (double)listed[2]!["mass"]!);
        Assert.Contains("colour", (string?)listed[2]!["error"]);
        Assert.Contains("colour", (string?)refusal["errors"]!["robot"]![0]);
    }

    [Fact]
    public async Task ListingWithoutShapesCompilesNothingAndMakesNothingUp()
    {
        robots.AddUncompilable("broken");
        robots.AddModel("wren");
        await using var service = robots.Serve();

        var listed = (await service.Client.GetJson(Brief)).Items().ToList();

        Assert.Equal(["digit", "broken", "wren"], listed.Select(robot => (string?)robot["name"]));
        Assert.Equal([true, false, false], listed.Select(robot => (bool)robot["loaded"]!));
        Assert.Empty(listed.SelectMany(robot => robot["bodies"].Items().Concat(robot["meshes"].Items())));
        string[] unknown = ["description", "mass", "comHeight", "soleSize", "motors", "error"];
        Assert.All(listed[1..], robot => Assert.All(unknown, field => Assert.Null(robot[field])));
    }

    [Fact]
    public async Task FaultsThatNeedNoCompilerAreListedAtOnceAndNotOffered()
    {
        robots.AddEmpty("empty");
        robots.AddModel("misspelt");
        robots.Write("misspelt", "robot.json", """{"comHieght": 0.6}""");
        robots.AddModel("wren");
        await using var service = robots.Serve();

        var listed = await service.Client.GetJson(Brief);
        var refusal = await service.Client.PostJson("/api/v1/runs", """{"robot": "x"}""", HttpStatusCode.BadRequest);

        Assert.Equal(["digit", "wren", "empty", "misspelt"], listed.Items().Select(robot => (string?)robot["name"]));
        Assert.Contains("holds no biped", (string?)listed[2]!["error"]);
        Assert.Contains("comHieght is not a known field", (string?)listed[3]!["error"]);
        Assert.Equal("Must be one of: digit, wren.", (string?)refusal["errors"]!["robot"]![0]);
    }

    [Fact]
    public async Task ListingShowsWhatLoadingFoundUntilTheFilesChange()
    {
        robots.AddUncompilable("broken");
        robots.AddModel("wren");
        await using var service = robots.Serve();
        var full = await service.Client.GetJson("/api/v1/robots");

        var listed = await service.Client.GetJson(Brief);
        robots.AddModel("broken");
        robots.AddModel("wren", "mass=\"9\"", "mass=\"10\"");
        var changed = await service.Client.GetJson(Brief);

        Assert.Equal((double)full[1]!["mass"]!, (double)listed[1]!["mass"]!);
        Assert.Empty(listed[1]!["bodies"].Items());
        Assert.Contains("colour", (string?)listed[2]!["error"]);
        Assert.Null(listed[2]!["mass"]);
        Assert.Equal(["digit"], Known(changed));
    }

    [Theory]
    [InlineData("runs", """{"robot": "wren", "course": {"count": 1}}""", HttpStatusCode.Accepted, "digit wren")]
    [InlineData("sweeps", """{"vary": {"robot": ["wren"]}}""", HttpStatusCode.Accepted, "digit wren")]
    [InlineData("runs", """{"robot": "broken"}""", HttpStatusCode.BadRequest, "digit broken")]
    [InlineData("runs", """{"robot": "nobody"}""", HttpStatusCode.BadRequest, "digit")]
    public async Task ARequestLoadsOnlyItsOwnRobot(string route, string body, HttpStatusCode status, string known)
    {
        robots.AddUncompilable("broken");
        robots.AddModel("finch");
        robots.AddModel("wren");
        await using var service = robots.Serve();

        await service.Client.PostJson($"/api/v1/{route}", body, status);

        Assert.Equal(known.Split(' '), Known(await service.Client.GetJson(Brief)));
    }

    [Fact]
    public async Task OneRobotComesWithItsCompleteSpec()
    {
        robots.AddModel("my wren");
        robots.Write("my wren", "robot.json", """{"swingHeight": 0.07, /* The rest is inferred. */ }""");
        await using var service = robots.Serve();

        var robot = await service.Client.GetJson("/api/v1/robots/my%20wren");
        var brief = await service.Client.GetJson("/api/v1/robots/my%20wren?shapes=false");

        var spec = robot["spec"]!;
        Assert.Equal(("wren.xml", "trunk"), ((string?)spec["model"], (string?)spec["base"]));
        Assert.Equal("left_foot", (string?)spec["feet"]!["left"]!["body"]);
        Assert.Equal((0.07, (double)robot["comHeight"]!), ((double)spec["swingHeight"]!, (double)spec["comHeight"]!));
        Assert.Contains(robot["assumptions"].Items(), sentence => $"{sentence}".Contains("left_foot"));
        Assert.Equal("trunk", (string?)robot["bodies"]![0]!["name"]);
        Assert.Empty(brief["bodies"].Items());
        Assert.True(JsonNode.DeepEquals(spec, brief["spec"]));
    }

    [Theory]
    [InlineData("robots/nobody", HttpStatusCode.NotFound, "There is no robot 'nobody'")]
    [InlineData("robots/broken", HttpStatusCode.Conflict, "colour")]
    [InlineData("robots?shapes=no", HttpStatusCode.BadRequest, "true or false")]
    public async Task ARefusalNamesItsCause(string path, HttpStatusCode status, string cause)
    {
        robots.AddUncompilable("broken");
        await using var service = robots.Serve();

        var problem = await service.Client.GetJson($"/api/v1/{path}", status);

        Assert.Contains(cause, (string?)(problem["errors"]?["shapes"]![0] ?? problem["detail"]));
    }

    /// <summary>The names of those that have loaded or failed to.</summary>
    private static IEnumerable<string?> Known(JsonNode listed) =>
        from robot in listed.Items()
        where (bool)robot["loaded"]! || robot["error"] is not null
        select (string?)robot["name"];
}
