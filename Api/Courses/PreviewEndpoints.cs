using System.Text.Json.Nodes;
using Locomotion.Api.Input;
using Locomotion.Api.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Courses;

/// <summary>A course as it would be laid.</summary>
/// <param name="Warnings">What may keep the robot from crossing it, and what was ignored or assumed in a table.</param>
internal sealed record CoursePreview(IReadOnlyList<Stone> Stones, IReadOnlyList<string> Warnings, Terrain Terrain);

/// <summary>A run as it would be queued.</summary>
/// <param name="Request">With every default filled in.</param>
/// <param name="Warnings">What may keep the robot from crossing the stones.</param>
internal sealed record RunPreview(RunSettings Request, IReadOnlyList<Stone> Stones, IReadOnlyList<string> Warnings, Terrain Terrain)
{
    public static RunPreview Of(RunSettings settings, Robot robot)
    {
        var setup = new RunSetup(settings, robot);
        return new(settings, setup.Stones, setup.FindWarnings(), setup.Terrain);
    }
}

internal static class PreviewEndpoints
{
    public static void MapPreviews(this IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/v1/courses/preview", PreviewCourseAsync).WithTags("Courses").WithName("previewCourse")
            .WithMetadata(new DocumentedBody(typeof(CourseRequest), "x (cm),y (cm)\n140,-14\n180,14\n"))
            .WithSummary("Lays the stones of a course object or a CSV table, and warns of hard ones.")
            .WithDescription("A table has x and y, and optionally z, yaw, length, width, foot and duration, "
                + "with units as in `x (cm)`.");
        routes.MapPost("/api/v1/runs/preview", PreviewRun).WithTags("Runs").WithName("previewRun")
            .WithSummary("Checks a run request, fills in its defaults and lays its stones. Nothing is queued.");
    }

    private static Results<Ok<RunPreview>, ProblemHttpResult> PreviewRun(JsonBody<RunRequest> body, RobotCatalog robots) =>
        Preview(body.Value?.Resolve(robots, body.Errors), robots, body.Errors) is { } preview
            ? TypedResults.Ok(preview)
            : body.Refusal();

    private static async Task<Results<Ok<CoursePreview>, ProblemHttpResult>> PreviewCourseAsync(
        HttpRequest request, RobotCatalog robots)
    {
        if (await RequestBody.ReadAsync(request) is not { } bytes)
        {
            return RequestBody.TooLarge();
        }

        var errors = new FieldErrors();
        var notes = new List<string>();
        var settings = IsTable(request.ContentType, bytes)
            ? StoneTable.Read(bytes, errors, notes)?.ResolveAsRun(robots, errors)
            : ResolveJson(JsonText.Parse(bytes, errors), robots, errors);
        return Preview(settings, robots, errors) is { } preview
            ? TypedResults.Ok(new CoursePreview(preview.Stones, [.. notes, .. preview.Warnings], preview.Terrain))
            : errors.Problem();
    }

    /// <summary>
    /// Browsers and curl send files under all sorts of types, so where the type is not clear, the content decides.
    /// </summary>
    private static bool IsTable(string? contentType, byte[] bytes) => contentType?.ToUpperInvariant() switch
    {
        { } type when type.Contains("JSON", StringComparison.Ordinal) => false,
        { } type when type.Contains("CSV", StringComparison.Ordinal) => true,
        _ => TextFile.DecodeUnicode(bytes)?.TrimStart() is not ['{' or '/', ..],
    };

    /// <summary>Takes the course itself, or a run request around it.</summary>
    private static RunSettings? ResolveJson(JsonNode? json, RobotCatalog robots, FieldErrors errors) => json switch
    {
        null => null,
        JsonObject fields when fields.ContainsKey("course") => StrictJson.Read<RunRequest>(json, errors)?.Resolve(robots, errors),
        _ => StrictJson.Read<CourseRequest>(json, errors)?.ResolveAsRun(robots, errors),
    };

    private static RunPreview? Preview(RunSettings? settings, RobotCatalog robots, FieldErrors errors)
    {
        if (settings is null)
        {
            return null;
        }

        if (robots.Find(settings.Robot) is { } robot)
        {
            return RunPreview.Of(settings, robot);
        }

        errors.Add("robot", "This robot's folder has just changed. Try again.");
        return null;
    }
}
