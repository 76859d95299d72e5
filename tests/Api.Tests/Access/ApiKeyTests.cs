using System.Net;
using System.Net.WebSockets;
using Locomotion.Tests;

namespace Locomotion.Api.Tests.Access;

public sealed class ApiKeyTests(ApiKeyTests.GuardedService service) : IClassFixture<ApiKeyTests.GuardedService>
{
    private const string Key = "c0rrect-h0rse";

    [Theory]
    [InlineData("GET /api/v1/runs", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET /API/V1/RUNS", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET /api/v1/runs", "Bearer wrong", HttpStatusCode.Unauthorized)]
    [InlineData($"GET /api/v1/runs?access_token={Key}", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET /api/v1/runs", $"bearer {Key}", HttpStatusCode.OK)]
    [InlineData("POST /hubs/runs/negotiate", null, HttpStatusCode.Unauthorized)]
    [InlineData("POST /hubs/runs/negotiate", $"Bearer {Key}", HttpStatusCode.OK)]
    [InlineData("GET /api/v1/absent", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET /api/v1/absent", $"Bearer {Key}", HttpStatusCode.NotFound)]
    [InlineData("PUT /api/v1/runs", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET /health/absent", null, HttpStatusCode.NotFound)]
    [InlineData("GET /health/live", "Bearer wrong", HttpStatusCode.OK)]
    [InlineData("GET /health/ready", null, HttpStatusCode.OK)]
    [InlineData("GET /swagger/index.html", null, HttpStatusCode.OK)]
    public async Task KeyGuardsTheApiAndTheHub(string line, string? authorization, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(new(line.Split(' ')[0]), line.Split(' ')[1]);
        request.Headers.Host = "lab-pc";
        request.Headers.TryAddWithoutValidation("Authorization", authorization);

        using var response = await service.Client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData(null, "This service needs its key")]
    [InlineData("Bearer wrong", "The key is wrong.")]
    public async Task RefusalSaysWhatIsMissing(string? authorization, string cause)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/v1/runs");
        request.Headers.TryAddWithoutValidation("Authorization", authorization);

        using var response = await service.Client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.Equal("Bearer", response.Headers.WwwAuthenticate.ToString());
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task SwaggerUiIsToldToAskForTheKey()
    {
        var document = await service.Client.GetJson("/swagger/v1/swagger.json");

        Assert.Equal("bearer", (string?)document["components"]!["securitySchemes"]!["apiKey"]!["scheme"]);
        Assert.NotNull(document["security"]![0]!["apiKey"]);
    }

    [Fact]
    public async Task WebSocketTakesTheKeyInItsUrlAndNoLogShowsIt()
    {
        using var data = new TemporaryFolder();
        using var process = new ChildProcess(
        [
            .. ChildProcess.Locomotion, "--urls=http://127.0.0.1:0", $"--Locomotion:DataDirectory={data.Path}",
            $"--Locomotion:ApiKey={Key}",
            "--Logging:Console:LogLevel:Default=Trace", "--Logging:Console:FormatterOptions:IncludeScopes=true",
        ]);
        using var client = await process.Connect();
        using var refused = new ClientWebSocket();
        using var accepted = new ClientWebSocket();
        var hub = $"ws://{client.BaseAddress!.Authority}/hubs/runs?mark=1&access_token={Key}";

        await Assert.ThrowsAsync<WebSocketException>(
            () => refused.ConnectAsync(new($"{hub}x"), TestContext.Current.CancellationToken));
        await accepted.ConnectAsync(new(hub), TestContext.Current.CancellationToken);
        accepted.Abort();

        // A clean stop flushes the log.
        using var signal = new ChildProcess(["sh", "-c", $"kill {process.Id}"]);
        await process.ExitsWith(0);
        Assert.Contains("/hubs/runs?mark=1", process.Output);
        Assert.DoesNotContain(Key, process.Output + process.Error);
    }

    public sealed class GuardedService : TestService
    {
        public GuardedService() => Settings["Locomotion:ApiKey"] = Key;
    }
}
