using System.CommandLine;
using Locomotion.Simulation;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Api.Cli;

/// <summary>
/// <c>locomotion robot</c>: a folder's complete robot.json goes to standard output, all else to standard error.
/// </summary>
internal static class RobotCommand
{
    private static readonly Argument<string> Folder = new("FOLDER") { Description = "One robot's folder." };

    /// <summary>Takes the words that are left over, so that a mistyped option among them is named as one.</summary>
    private static readonly Argument<string[]> Surplus = new("surplus") { Hidden = true };

    public static Command Create()
    {
        var command = new Command("robot", "Print the complete robot.json of FOLDER, and what was assumed.")
        {
            Arguments = { Folder, Surplus },
            Validators = { result => Words.RequireOne(result, "one robot's folder") },
        };
        command.SetAction(parsed => (int)Run(parsed.GetRequiredValue(Folder)));
        return command;
    }

    private static ExitCode Run(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return Exit.Misuse($"'{folder}' is not a folder.");
        }

        try
        {
            MuJoCoLibrary.Load();
        }
        catch (SimulationException error)
        {
            return Exit.Fail(ExitCode.Failed, error.Message);
        }

        var entry = RobotCatalog.LoadFolder(folder);
        if (entry.Robot is not { } robot)
        {
            return Exit.Fail(ExitCode.Failed, entry.Error!);
        }

        Console.WriteLine(robot.SpecJson.TrimEnd());
        Report("Assumed", robot.Assumptions);
        Report("Warning", robot.Warnings);
        return ExitCode.Success;
    }

    private static void Report(string kind, IEnumerable<string> sentences)
    {
        foreach (var sentence in sentences)
        {
            Console.Error.WriteLine($"{kind}: {sentence}");
        }
    }
}
