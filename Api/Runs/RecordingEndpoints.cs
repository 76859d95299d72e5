using System.Net.Mime;
using System.Text.Json;
using Locomotion.Api.Exports;
using Locomotion.Api.Input;
using Locomotion.Api.Replies;
using Locomotion.Api.Storage;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Locomotion.Api.Runs;

/// <summary>The routes that give what a run recorded.</summary>
internal static class RecordingEndpoints
{
    private const string Json = MediaTypeNames.Application.Json;
    private const string Xml = MediaTypeNames.Application.Xml;
    private const string Mcap = MediaTypeNames.Application.Octet;
    private const string Csv = MediaTypeNames.Text.Csv;

    private static readonly RequestParameter<TableFormat?> TableAs =
        Parameters.Choice<TableFormat>("format", "Default: json.");
    private static readonly RequestParameter<TrajectoryFormat?> TrajectoryAs =
        Parameters.Choice<TrajectoryFormat>("format", "Default: json.");

    private static readonly RequestParameter<int?> SceneStep = Parameters.Integer(
        "step", -Limits.Stones, 2 * Limits.Stones, "The scene as this step began. Default: as the run began.");

    private enum TableFormat
    {
        Json,
        Csv,
    }

    private enum TrajectoryFormat
    {
        Json,
        Csv,
        Mcap,
    }

    public static void MapRecordings(this RouteGroupBuilder run)
    {
        run.MapGet("steps", StepsAsync).WithParameters(TableAs).Produces<IReadOnlyList<StepRecord>>(200, Json, Csv)
            .WithName("getSteps").WithSummary("Gives one entry for each stone stepped on so far.");
        run.MapGet("events", EventsAsync).WithParameters(TableAs).Produces<IReadOnlyList<RunEvent>>(200, Json, Csv)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("getEvents").WithSummary("Gives what has disturbed the walk so far, in order of time.")
            .WithDescription("The reply is `null` for a run that was recorded before events were.");

        var parts = run.MapGroup("").ProducesProblem(StatusCodes.Status409Conflict);
        parts.MapGet("trajectory", TrajectoryAsync).WithParameters(TrajectoryAs).Produces<Trajectory>(200, Json, Csv, Mcap)
            .WithName("getTrajectory").WithSummary("Gives the states of a run that has ended, 50 to the second.");
        parts.MapGet("robot", RobotAsync).WithName("getRunRobot")
            .WithSummary("Gives the robot as the run used it, whatever has become of its folder since.");
        parts.MapGet("scene", SceneAsync).WithParameters(SceneStep).Produces<string>(200, Xml).WithName("getScene")
            .WithSummary("Gives the run's robot and course as one MJCF file.");
    }

    private static async Task<Results<Ok<IReadOnlyList<StepRecord>>, PushStreamHttpResult, ProblemHttpResult>>
        StepsAsync(Guid id, HttpRequest request, RunReader reader, CancellationToken aborted)
    {
        if (await reader.FindAsync(id) is not { } run)
        {
            return Problems.NoRun(id);
        }

        var steps = await reader.StepsAsync(run);
        return TableAs.Of(request) == TableFormat.Csv
            ? CsvFile(id, "steps", output => CsvExport.WriteStepsAsync(output, steps, aborted))
            : TypedResults.Ok(steps);
    }

    private static async Task<Results<JsonHttpResult<JsonElement>, PushStreamHttpResult, ProblemHttpResult>>
        EventsAsync(Guid id, HttpRequest request, RunReader reader, CancellationToken aborted)
    {
        if (await reader.FindAsync(id) is not { } run)
        {
            return Problems.NoRun(id);
        }

        var events = await reader.EventsAsync(run);
        if (TableAs.Of(request) != TableFormat.Csv)
        {
            // A plain null would be sent as no body at all.
            return TypedResults.Json(JsonSerializer.SerializeToElement(events, SimulationJson.Options));
        }

        return events is null
            ? Problems.Conflict(run, "It was recorded before events were, so there is no table of them.")
            : CsvFile(id, "events", output => CsvExport.WriteAsync(output, RunColumns.Events, events, aborted));
    }

    private static async Task<Results<Ok<Trajectory>, PushStreamHttpResult, ProblemHttpResult>> TrajectoryAsync(
        Guid id, HttpRequest request, RunReader reader, CancellationToken aborted)
    {
        if (await reader.FindAsync(id) is not { } run)
        {
            return Problems.NoRun(id);
        }

        if (!run.Status.HasEnded())
        {
            return Problems.Conflict(run, "Its trajectory is stored when it ends. Wait for that, or watch it at /hubs/runs.");
        }

        var frames = await reader.FramesAsync(run);
        var format = TrajectoryAs.Of(request) ?? TrajectoryFormat.Json;
        if (format == TrajectoryFormat.Json)
        {
            return TypedResults.Ok(new Trajectory(id, frames));
        }

        if (await reader.RobotAsync(run) is not { } robot)
        {
            return NoRobot(run);
        }

        if (format == TrajectoryFormat.Csv)
        {
            return CsvFile(id, "trajectory", output => CsvExport.WriteTrajectoryAsync(output, robot, frames, aborted));
        }

        var (steps, events) = (await reader.StepsAsync(run), await reader.EventsAsync(run) ?? []);
        return TypedResults.Stream(
            output => McapExport.WriteAsync(output, robot, frames, steps, events, aborted), Mcap, $"run-{id}.mcap");
    }

    private static async Task<Results<Ok<RobotDescription>, ProblemHttpResult>> RobotAsync(Guid id, RunReader reader)
    {
        if (await reader.FindAsync(id) is not { } run)
        {
            return Problems.NoRun(id);
        }

        return await reader.RobotAsync(run) is { } robot ? TypedResults.Ok(robot) : NoRobot(run);
    }

    private static async Task<Results<ContentHttpResult, ProblemHttpResult>> SceneAsync(
        Guid id, HttpRequest request, RunReader reader)
    {
        if (await reader.FindAsync(id) is not { } run)
        {
            return Problems.NoRun(id);
        }

        if (await reader.RobotMjcfAsync(run) is not { } robot || await reader.CourseAsync(run) is not (var stones, { } terrain))
        {
            return NoRobot(run);
        }

        var step = SceneStep.Of(request) ?? int.MinValue;
        var pose = (await reader.FramesAsync(run)).FirstOrDefault(frame => frame.Step >= step)?.Pose;
        return TypedResults.Text(SceneExport.ToMjcf(robot, stones, terrain, pose, step), $"{Xml}; charset=utf-8");
    }

    private static PushStreamHttpResult CsvFile(Guid id, string part, Func<Stream, Task> write) =>
        TypedResults.Stream(write, $"{Csv}; charset=utf-8", $"run-{id}-{part}.csv");

    private static ProblemHttpResult NoRobot(StoredRun run) =>
        Problems.Conflict(run, $"It has recorded nothing, and its robot {run.Settings.Robot} is no longer on offer.");
}
