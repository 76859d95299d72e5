using System.CommandLine;
using System.Text.Json;
using Locomotion.Api.Exports;
using Locomotion.Api.Input;
using Locomotion.Api.Settings;
using Locomotion.Simulation;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Cli;

/// <summary>
/// <c>locomotion run</c>: one run without a server. The result goes to standard output, all else to standard error.
/// </summary>
internal static class RunCommand
{
    private static readonly JsonSerializerOptions Indented = new(SimulationJson.Options) { WriteIndented = true };

    public static Command Create()
    {
        var command = RunArguments.Describe("run", "Simulate the run request in FILE, and print the result as JSON.");
        command.SetAction(async (parsed, _) => (int)await RunAsync(parsed));
        return command;
    }

    private static async Task<ExitCode> RunAsync(ParseResult parsed)
    {
        try
        {
            return await RunAsync(RunArguments.Of(parsed));
        }
        catch (Exception error) when (error is StartupException or IOException or UnauthorizedAccessException)
        {
            return Exit.Misuse(error.Message);
        }
        catch (SimulationException error)
        {
            return Exit.Fail(ExitCode.Failed, error.Message);
        }
    }

    private static async Task<ExitCode> RunAsync(RunArguments arguments)
    {
        await using var input = arguments.Request == "-" ? Console.OpenStandardInput() : File.OpenRead(arguments.Request);
        if (await RequestBody.ReadAsync(input, CancellationToken.None) is not { } bytes)
        {
            return Exit.Fail(ExitCode.BadInput, RequestBody.TooLargeMessage);
        }

        MuJoCoLibrary.Load();
        var robots = new RobotCatalog(arguments.RobotsDirectory);
        var body = new JsonBody<RunRequest>(bytes);
        if (body.Value?.Resolve(robots, body.Errors) is not { } settings || robots.Find(settings.Robot) is not { } robot)
        {
            return Exit.Fail(ExitCode.BadInput, $"The request is not valid.\n{body.Errors}");
        }

        var result = await SimulateAsync(new(settings, robot), arguments);
        Console.WriteLine(JsonSerializer.Serialize(result, Indented));
        return result.Outcome switch
        {
            Outcome.Completed => ExitCode.Success,
            Outcome.Missed => ExitCode.Missed,
            _ => ExitCode.Fell,
        };
    }

    private static async Task<RunResult> SimulateAsync(RunSetup setup, RunArguments arguments)
    {
        // A path that cannot be written should not cost a whole run.
        await using var steps = arguments.Steps is null ? null : File.Create(arguments.Steps);
        await using var events = arguments.Events is null ? null : File.Create(arguments.Events);
        await using var trajectory = arguments.Trajectory is null ? null : File.Create(arguments.Trajectory);
        using var run = new ConsoleObserver(setup.Stones.Count, keepFrames: trajectory is not null);
        foreach (var warning in setup.FindWarnings())
        {
            run.OnWarning(warning);
        }

        var result = await MuJoCoThread.RunAsync(() => Simulator.Run(setup, run, CancellationToken.None));
        if (steps is not null)
        {
            await CsvExport.WriteStepsAsync(steps, run.Steps, CancellationToken.None);
        }

        if (events is not null)
        {
            var inOrder = run.Events.OrderBy(spell => spell.Time);
            await CsvExport.WriteAsync(events, RunColumns.Events, inOrder, CancellationToken.None);
        }

        if (trajectory is not null)
        {
            var robot = setup.Robot.Description;
            await (arguments.WantsMcap
                ? McapExport.WriteAsync(trajectory, robot, run.Frames, run.Steps, run.Events, CancellationToken.None)
                : CsvExport.WriteTrajectoryAsync(trajectory, robot, run.Frames, CancellationToken.None));
        }

        return result;
    }
}
