using System.CommandLine;
using System.CommandLine.Help;
using Locomotion.Api.Settings;
using Locomotion.Simulation;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Api.Cli;

/// <summary>The verbs of <c>locomotion</c>. Without one, the arguments are the service's settings.</summary>
internal static class CommandLine
{
    private const string Description = """
        Locomotion simulates a biped on stepping stones.

        locomotion [options]            Serve the API and the viewer.
        locomotion run FILE [options]   Simulate one request without a server.
        locomotion robot FOLDER         Print a robot's complete robot.json.

        Settings can also be environment variables, such as Locomotion__Workers.

        Exit codes of run:
        0 completed, 1 could not be simulated, 2 bad request or arguments, 3 missed a stone, 4 fell

        Exit codes of robot:
        0 printed, 1 the folder holds no usable robot, 2 bad arguments
        """;

    /// <returns>Null if the arguments ask for the service.</returns>
    public static async Task<ExitCode?> TryRunAsync(string[] args) => args switch
    {
        ["help", ..] => PrintHelp(),
        _ when args.Any(arg => arg is "--help" or "-h" or "-?") => PrintHelp(),
        ["--version"] => PrintVersion(),
        [var verb, ..] when !verb.StartsWith('-') && !verb.Contains('=') => await RunVerbAsync(verb, args[1..]),
        _ => null,
    };

    /// <summary>
    /// Its options are for the help alone. The host reads them, with any other setting that .NET knows.
    /// </summary>
    private static Command Root() => new("locomotion", Description)
    {
        Setting("--urls", "URL", "Where to listen. Default: http://localhost:5080"),
        Setting("--Locomotion:DataDirectory", "DIR", "Where runs are kept. Default: locomotion in your data folder"),
        Setting("--Locomotion:RobotsDirectory", "DIR", "Your robots, one to a folder."),
        Setting("--Locomotion:Workers", "N", "Runs at a time. Default: one for each core"),
        Setting("--Locomotion:ApiKey", "KEY", "Guards the API. Needed to listen beyond loopback."),
        Setting("--Locomotion:Role", "ROLE", "all, api or worker. The last two need both servers below."),
        Setting("--ConnectionStrings:Postgres", "TEXT", "The database that several processes share."),
        Setting("--ConnectionStrings:Redis", "TEXT", "Carries live frames between them."),
        new HelpOption("--help", "-h", "-?"),
        new VersionOption(),
        RunCommand.Create(),
        RobotCommand.Create(),
    };

    private static Option<string> Setting(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static async Task<ExitCode> RunVerbAsync(string verb, string[] args)
    {
        var root = Root();
        if (root.Subcommands.FirstOrDefault(command => command.Name == verb) is not { } command)
        {
            return Exit.Misuse($"There is no command \"{verb}\".");
        }

        // A file's name may begin with @.
        var withoutResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse([verb, .. SettingStyle.Normalise(args, command)], withoutResponseFiles);
        if (parsed.Errors is [var first, ..])
        {
            return Exit.Misuse(first.Message);
        }

        // Left on, these would swallow faults, and hold Ctrl+C up for a run that does not listen for it.
        return (ExitCode)await parsed.InvokeAsync(
            new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }

    /// <summary>One page holds it all: the service's settings, and then each verb.</summary>
    private static ExitCode PrintHelp()
    {
        var root = Root();
        root.Parse("--help").Invoke();
        foreach (var command in root.Subcommands)
        {
            root.Parse([command.Name, "--help"]).Invoke();
        }

        return ExitCode.Success;
    }

    private static ExitCode PrintVersion()
    {
        try
        {
            Console.WriteLine($"locomotion {ServiceVersions.Service}, for MuJoCo {MuJoCoLibrary.LoadedVersion}");
        }
        catch (SimulationException missing)
        {
            Console.WriteLine($"locomotion {ServiceVersions.Service}, without MuJoCo");
            Console.Error.WriteLine(missing.Message);
        }

        return ExitCode.Success;
    }
}
