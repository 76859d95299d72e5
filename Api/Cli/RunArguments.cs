using Locomotion.Api.Settings;

namespace Locomotion.Api.Cli;

/// <summary>The arguments of <c>locomotion run</c>. Each is a path.</summary>
internal sealed record RunArguments(string Request, string? Steps, string? Trajectory, string? RobotsDirectory)
{
    private const string StepsOption = "--steps";
    private const string TrajectoryOption = "--trajectory";
    private const string RobotsOption = $"--{LocomotionOptions.Section}:{nameof(LocomotionOptions.RobotsDirectory)}";

    public bool WantsMcap => HasExtension(Trajectory, ".mcap");

    /// <exception cref="FormatException">The arguments make no sense, for the reason in the message.</exception>
    public static RunArguments Parse(string[] args)
    {
        var options = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase)
        {
            [StepsOption] = null,
            [TrajectoryOption] = null,
            [RobotsOption] = LocomotionOptions.From(new ConfigurationBuilder().AddEnvironmentVariables().Build()).RobotsDirectory,
        };
        var files = new List<string>();
        var words = new Queue<string>(args.SelectMany(arg => IsOption(arg) ? arg.Split('=', 2) : [arg]));
        while (words.TryDequeue(out var word))
        {
            if (!IsOption(word))
            {
                files.Add(word);
            }
            else
            {
                options[word] = !options.ContainsKey(word) ? throw new FormatException($"run has no option {word}.")
                    : words.TryDequeue(out var value) && value.Length > 0 ? value
                    : throw new FormatException($"{word} needs a value.");
            }
        }

        var (steps, trajectory) = (options[StepsOption], options[TrajectoryOption]);
        if (trajectory is not null && !HasExtension(trajectory, ".csv") && !HasExtension(trajectory, ".mcap"))
        {
            throw new FormatException($"The file of {TrajectoryOption} must end in .csv or .mcap.");
        }

        return files is [{ Length: > 0 } request]
            ? new(request, steps, trajectory, options[RobotsOption])
            : throw new FormatException("run needs one request file, or - for standard input.");
    }

    private static bool IsOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static bool HasExtension(string? path, string extension) =>
        path?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) == true;
}
