using System.Text.Json;
using System.Text.RegularExpressions;

namespace Locomotion.Simulation.Robots.Specs;

/// <summary>Puts the JSON reader's complaints in terms of the file, without our type names.</summary>
internal static partial class JsonErrors
{
    public static string Explain(JsonException error)
    {
        var place = error.Path is null or "$" ? "the file" : error.Path.TrimStart('$', '.');
        var missing = Missing().Match(error.Message);
        var cause =
            missing.Success ? $"{place} lacks {missing.Groups[1].Value}"
            : error.Message.Contains("could not be mapped", StringComparison.Ordinal) ? $"{place} is not a known field"
            : error.InnerException is JsonException ? "this is not valid JSON"
            : $"{place} has the wrong kind of value";
        return $"line {error.LineNumber + 1}: {cause}.";
    }

    [GeneratedRegex(@"missing required properties including: ([^.]+)")]
    private static partial Regex Missing();
}
