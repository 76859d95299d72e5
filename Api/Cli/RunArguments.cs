using System.CommandLine;
using System.CommandLine.Parsing;
using Locomotion.Api.Settings;

namespace Locomotion.Api.Cli;

/// <summary>The arguments of <c>locomotion run</c>. Each is a path.</summary>
internal sealed record RunArguments(
    string Request, string? Steps, string? Events, string? Trajectory, string? RobotsDirectory)
{
    private static readonly Argument<string> RequestFile =
        new("FILE") { Description = "The run request, or - for standard input." };

    /// <summary>Takes the words that are left over, so that a mistyped option among them is named as one.</summary>
    private static readonly Argument<string[]> Surplus = new("surplus") { Hidden = true };

    private static readonly Option<string> StepsFile = PathOption("--steps", "FILE.csv", "Write the steps.");

    private static readonly Option<string> EventsFile = PathOption("--events", "FILE.csv", "Write the events.");

    private static readonly Option<string> TrajectoryFile =
        PathOption("--trajectory", "FILE.csv|FILE.mcap", "Write the states over time.", ".csv", ".mcap");

    private static readonly Option<string> RobotsFolder =
        PathOption("--Locomotion:RobotsDirectory", "DIR", "Your robots, one to a folder.");

    public bool WantsMcap => Trajectory is not null && HasExtension(Trajectory, ".mcap");

    public static Command Describe(string name, string description) => new(name, description)
    {
        Arguments = { RequestFile, Surplus },
        Options = { StepsFile, EventsFile, TrajectoryFile, RobotsFolder },
        Validators = { result => Words.RequireOne(result, "one request file, or - for standard input") },
    };

    public static RunArguments Of(ParseResult parsed) => new(
        parsed.GetRequiredValue(RequestFile),
        parsed.GetValue(StepsFile),
        parsed.GetValue(EventsFile),
        parsed.GetValue(TrajectoryFile),
        parsed.GetValue(RobotsFolder) ?? FromEnvironment().RobotsDirectory);

    private static LocomotionOptions FromEnvironment() =>
        LocomotionOptions.From(new ConfigurationBuilder().AddEnvironmentVariables().Build());

    /// <summary>Given twice, the later one holds.</summary>
    /// <param name="extensions">If there are any, the path must end in one of them.</param>
    private static Option<string> PathOption(string name, string value, string description, params string[] extensions)
    {
        return new(name)
        {
            HelpName = value,
            Description = description,
            Arity = ArgumentArity.ZeroOrMore,
            CustomParser = Parse,
        };

        string Parse(ArgumentResult result)
        {
            var timesGiven = ((OptionResult)result.Parent!).IdentifierTokenCount;
            var path = result.Tokens.Count == timesGiven ? result.Tokens[^1].Value : "";
            if (path.Length == 0)
            {
                result.AddError($"{name} needs a value.");
            }
            else if (extensions.Length > 0 && !extensions.Any(extension => HasExtension(path, extension)))
            {
                result.AddError($"The file of {name} must end in {string.Join(" or ", extensions)}.");
            }

            return path;
        }
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
