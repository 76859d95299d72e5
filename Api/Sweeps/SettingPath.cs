using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Locomotion.Api.Sweeps;

/// <summary>Places in a run request, written as errors and comparisons write them: <c>pushes[0].force</c>.</summary>
internal static partial class SettingPath
{
    public static bool IsValid(string path) => Form().IsMatch(path);

    /// <summary>Whether the two are the same place, or one lies within the other.</summary>
    public static bool Overlap(string a, string b) => a.Length > b.Length
        ? Overlap(b, a)
        : b.StartsWith(a, StringComparison.Ordinal) && (b.Length == a.Length || b[a.Length] is '.' or '[');

    /// <summary>The value at a place, or null if there is none.</summary>
    public static JsonNode? Get(JsonNode request, string path) => Parts(path).Aggregate(
        (JsonNode?)request,
        (parent, part) => parent switch
        {
            JsonObject fields => fields[part],
            JsonArray items when int.TryParse(part, CultureInfo.InvariantCulture, out var index) =>
                items.ElementAtOrDefault(index),
            _ => null,
        });

    /// <summary>Sets a value, adding the objects on the way to it.</summary>
    /// <returns>False if the path leads through a plain value, or to an element that its array lacks.</returns>
    public static bool TrySet(JsonNode request, string path, JsonNode? value) =>
        TrySet(request, Parts(path), value?.DeepClone());

    private static string[] Parts(string path) => path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    private static bool TrySet(JsonNode? parent, ReadOnlySpan<string> parts, JsonNode? value)
    {
        var isIndex = int.TryParse(parts[0], CultureInfo.InvariantCulture, out var index);
        switch (parent)
        {
            case JsonObject fields when !isIndex && parts.Length == 1:
                fields[parts[0]] = value;
                return true;
            case JsonObject fields when !isIndex:
                return TrySet(fields[parts[0]] ??= new JsonObject(), parts[1..], value);
            case JsonArray items when isIndex && index < items.Count && parts.Length == 1:
                items[index] = value;
                return true;
            case JsonArray items when isIndex && index < items.Count:
                return TrySet(items[index], parts[1..], value);
            default:
                return false;
        }
    }

    [GeneratedRegex(@"^[A-Za-z_]{1,40}(\.[A-Za-z_]{1,40}|\[[0-9]{1,4}\]){0,8}\z")]
    private static partial Regex Form();
}
