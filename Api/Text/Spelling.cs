using System.Text.Encodings.Web;
using System.Text.Json;
using Fastenshtein;
using Locomotion.Simulation;

namespace Locomotion.Api.Text;

/// <summary>The names that requests use, and help with those that are nearly right.</summary>
internal static class Spelling
{
    /// <summary>Quotes JSON in a message as it was typed. The reply that carries the message does its own escaping.</summary>
    public static JsonSerializerOptions Plain { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>An enum value as JSON spells it.</summary>
    public static string Name(object value) => JsonSerializer.SerializeToElement(value, SimulationJson.Options).GetString()!;

    public static string[] Names(Type enumType) => [.. Enum.GetValues(enumType).Cast<object>().Select(Name)];

    public static string UnknownField(string name, IEnumerable<string> known)
    {
        var names = known.ToArray();
        var typed = TextFile.Excerpt(name).ToUpperInvariant();
        var nearest = names.MinBy(each => Levenshtein.Distance(typed, each.ToUpperInvariant()));
        return $"Unknown field. Did you mean \"{nearest}\"? The fields here are {string.Join(", ", names)}.";
    }
}
