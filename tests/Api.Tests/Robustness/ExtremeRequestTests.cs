using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Locomotion.Api.Workers;

namespace Locomotion.Api.Tests.Robustness;

/// <summary>
/// Requests drawn from the ends of every range in the OpenAPI document. Set LOCOMOTION_EXTREME_RUNS to a number for a longer
/// study, in which generated courses have their full length too.
/// </summary>
public sealed partial class ExtremeRequestTests(TestService service) : IClassFixture<TestService>
{
    private static readonly string? Study = Environment.GetEnvironmentVariable("LOCOMOTION_EXTREME_RUNS");
    private static readonly int Runs = int.Parse(Study ?? "12", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<low>[\d.]+) to (?<high>[\d.]+)")]
    private static partial Regex NamedRange { get; }

    [Fact]
    public async Task ValidRunFinishesOrFailsWithACause()
    {
        var schemas = await Schemas();
        await Parallel.ForAsync(0, Runs, new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (seed, _) =>
        {
            var drawn = Draw(schemas["RunRequest"]!, schemas, new(seed));
            drawn["pace"] = "fast";
            if (Study is null)
            {
                (drawn["course"] ??= new JsonObject())["count"] = 2;
            }

            var request = await MakeValid(drawn, "/api/v1/runs/preview");

            var run = await service.Client.Simulate(request);

            var ending = $"{run["status"]}, {run["result"]?["outcome"] ?? run["error"]}";
            TestContext.Current.TestOutputHelper!.WriteLine($"Seed {seed}: {ending}: {request}");
            Assert.Matches("^(finished, (completed|missed|fell)$|failed, [A-Z])", ending);
            Assert.False(ending.Contains(RunWorker.UnexpectedFault), $"Seed {seed}: {ending}: {request}");
            await service.Client.GetJson($"/api/v1/runs/{run["id"]}/trajectory");
        });
    }

    [Fact]
    public async Task ValidPlanIsAnswered()
    {
        var schemas = await Schemas();
        for (var seed = 0; seed < 10 * Runs; seed++)
        {
            var request = await MakeValid(Draw(schemas["PlanRequest"]!, schemas, new(seed)), "/api/v1/plans");

            var plan = await service.Client.PostJson("/api/v1/plans", request);

            Assert.NotEmpty(plan["steps"].Items());
        }
    }

    private async Task<JsonNode> Schemas() => (await service.Client.GetJson("/swagger/v1/swagger.json"))["components"]!["schemas"]!;

    /// <summary>
    /// Ranges do not show how fields depend on each other, so a field that the service objects to is moved to
    /// the end of the range that the objection names, or else taken out again.
    /// </summary>
    private async Task<string> MakeValid(JsonNode request, string path)
    {
        while (true)
        {
            using var response = await service.Client.PostBytes(
                path, Encoding.UTF8.GetBytes(request.ToJsonString()), "application/json");
            if (response.StatusCode != HttpStatusCode.BadRequest)
            {
                Assert.True(response.IsSuccessStatusCode, $"{path} answered {response.StatusCode} to {request.ToJsonString()}");
                return request.ToJsonString();
            }

            var (field, objection) = (await response.Errors()).First();
            var steps = field.Replace("]", "").Split('.', '[');
            var owner = steps[..^1].Aggregate(request, (node, step) => (int.TryParse(step, out var i) ? node[i] : node[step])!);
            if (NearestAllowed(owner[steps[^1]], objection) is { } allowed)
            {
                owner[steps[^1]] = allowed;
            }
            else if (!owner.AsObject().Remove(steps[^1]))
            {
                Assert.True(owner.AsObject().Remove("profile"), $"{string.Join('.', steps)} is refused though it is absent.");
            }
        }
    }

    /// <returns>Null unless the value is a number outside a range that the objection names.</returns>
    private static double? NearestAllowed(JsonNode? value, string objection)
    {
        if (NamedRange.Match(objection) is not { Success: true } range
            || !double.TryParse(value?.ToJsonString(), CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var nearest = Math.Clamp(number, End("low"), End("high"));
        return nearest == number ? null : nearest;

        double End(string name) => double.Parse(range.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    private static JsonNode Draw(JsonNode schema, JsonNode schemas, Random random)
    {
        if ((string?)(schema["allOf"]?[0] ?? schema)["$ref"] is { } reference)
        {
            return Draw(schemas[reference.Split('/')[^1]]!, schemas, random);
        }

        // A low share of fields keeps the robot on its feet long enough to meet them; a high one tries them together.
        var share = Pick(0.2, 0.5, 0.9);
        return (string?)schema["type"] switch
        {
            "object" => new JsonObject(
                from field in schema["properties"]!.AsObject()
                where field.Key != "foot" // Drawn feet would not alternate.
                where schema["required"]?.Items().Any(name => (string?)name == field.Key) == true || random.NextDouble() < share
                select KeyValuePair.Create(field.Key, (JsonNode?)Draw(field.Value!, schemas, random))),
            "array" => new JsonArray([.. Enumerable.Range(0, Pick((int?)schema["minItems"] ?? 1, (int)schema["maxItems"]!))
                .Select(_ => schema["minimum"] is null ? Draw(schema["items"]!, schemas, random) : End())]),
            "string" => schema["enum"] is { } names ? Pick([.. names.Items()]).DeepClone() : "digit",
            "boolean" => Pick(false, true),
            _ => End(),
        };

        JsonNode End() => schema[Pick("minimum", "maximum")]!.DeepClone();

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }
}
