using System.CommandLine.Parsing;

namespace Locomotion.Api.Cli;

/// <summary>Checks the arguments of a verb that are none of its options.</summary>
internal static class Words
{
    /// <param name="wanted">What the one word is, to follow "needs".</param>
    public static void RequireOne(CommandResult result, string wanted)
    {
        var verb = result.Command.Name;
        var words = result.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
            .ToList();
        if (words.Find(word => word.StartsWith("--", StringComparison.Ordinal)) is { } option)
        {
            result.AddError($"{verb} has no option {option.Split('=')[0]}.");
        }
        else if (words is not [{ Length: > 0 }])
        {
            result.AddError($"{verb} needs {wanted}.");
        }
    }
}
