using Locomotion.Api.Settings;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Api.Cli;

/// <summary>How a command ended. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Success = 0,
    Failed = 1,
    BadInput = 2,
    Missed = 3,
    Fell = 4,
}

/// <summary>The verbs of <c>locomotion</c>. Without one, the arguments are the service's settings.</summary>
internal static class CommandLine
{
    private const string Help = """
        Locomotion simulates a biped on stepping stones.

        Usage:
          locomotion [settings]              Serve the API and the viewer.
          locomotion run FILE [options]      Simulate the run request in FILE (- for standard input)
                                             without a server, and print the result as JSON.
          locomotion --help | --version

        Settings, also as environment variables such as Locomotion__Workers:
          --urls URL                         Where to listen. Default: http://localhost:5080
          --Locomotion:DataDirectory DIR     Where runs are kept. Default: "locomotion" in your data folder
          --Locomotion:RobotsDirectory DIR   Your robots, one to a folder. For run too.
          --Locomotion:Workers N             Runs at a time. Default: one for each core
          --Locomotion:ApiKey KEY            Guards the API. Needed to listen beyond loopback.
          --Locomotion:Role ROLE             all, api or worker, with --ConnectionStrings:Postgres
                                             and --ConnectionStrings:Redis

        Options of run:
          --steps FILE.csv                   Write the steps.
          --trajectory FILE.csv|FILE.mcap    Write the states over time.

        Exit codes of run:
          0 completed, 1 could not be simulated, 2 bad request or arguments, 3 missed a stone, 4 fell
        """;

    /// <returns>Null if the arguments ask for the service.</returns>
    public static async Task<ExitCode?> TryRunAsync(string[] args) => args switch
    {
        ["help", ..] => Print(Help),
        _ when args.Any(arg => arg is "--help" or "-h" or "-?") => Print(Help),
        ["--version"] => Print($"locomotion {ServiceVersions.Current.Service}, for MuJoCo {MuJoCoLibrary.Version}"),
        ["run", .. var rest] => await RunCommand.RunAsync(rest),
        [var verb, ..] when !verb.StartsWith('-') && !verb.Contains('=') => Misuse($"There is no command \"{verb}\"."),
        _ => null,
    };

    public static ExitCode Misuse(string cause) => Fail(ExitCode.BadInput, $"{cause} See locomotion --help.");

    public static ExitCode Fail(ExitCode code, string cause)
    {
        Console.Error.WriteLine(cause);
        return code;
    }

    private static ExitCode Print(string text)
    {
        Console.WriteLine(text);
        return ExitCode.Success;
    }
}
