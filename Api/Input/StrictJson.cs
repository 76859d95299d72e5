using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Locomotion.Api.Text;
using Locomotion.Simulation;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Input;

/// <summary>Reads JSON into a request type, reporting every unknown field and every value of the wrong kind.</summary>
internal static class StrictJson
{
    /// <returns>The request without its bad fields; null if the JSON is no object.</returns>
    public static T? Read<T>(JsonNode? json, FieldErrors errors)
        where T : class =>
        Clean(json ?? new JsonObject(), typeof(T), null, errors)?.Deserialize<T>(SimulationJson.Options);

    /// <summary>A copy of the value that is sure to deserialize as the type, with null in place of whatever would not.</summary>
    private static JsonNode? Clean(JsonNode? json, Type type, JsonPropertyInfo? field, FieldErrors errors)
    {
        if (json is null)
        {
            return null;
        }

        type = Nullable.GetUnderlyingType(type) ?? type;
        var info = SimulationJson.Options.GetTypeInfo(type);
        var (clean, expected) = info.Kind switch
        {
            JsonTypeInfoKind.Object => (json is JsonObject fields ? CleanObject(fields, info, errors) : null, "an object"),
            JsonTypeInfoKind.Dictionary => (json is JsonObject entries ? CleanEntries(entries, info, errors) : null, "an object"),
            JsonTypeInfoKind.Enumerable => (json is JsonArray items ? CleanArray(items, info, errors) : null, "an array"),
            _ => CleanValue(json, type),
        };
        if (clean is null)
        {
            var range = field?.AttributeProvider?.GetCustomAttributes(typeof(BetweenAttribute), inherit: false).FirstOrDefault();
            errors.Add("", $"Must be {$"{expected} {range}".TrimEnd()}, not {TextFile.Excerpt(json.ToJsonString(Spelling.Plain))}.");
        }

        return clean;
    }

    private static JsonObject CleanObject(JsonObject fields, JsonTypeInfo info, FieldErrors errors)
    {
        var clean = new JsonObject();
        foreach (var (name, value) in fields)
        {
            if (info.Properties.FirstOrDefault(property => property.Name == name) is not { } field)
            {
                errors.Add(TextFile.Excerpt(name), Spelling.UnknownField(name, info.Properties.Select(property => property.Name)));
            }
            else if (Clean(value, field.PropertyType, field, errors.Under(name)) is { } kept)
            {
                clean[name] = kept;
            }
        }

        return clean;
    }

    private static JsonObject CleanEntries(JsonObject entries, JsonTypeInfo info, FieldErrors errors) =>
        new(entries.Select(entry =>
            KeyValuePair.Create(entry.Key, Clean(entry.Value, info.ElementType!, null, errors.Under(TextFile.Excerpt(entry.Key))))));

    private static JsonArray CleanArray(JsonArray items, JsonTypeInfo info, FieldErrors errors) =>
        new([.. items.Select((item, i) => Clean(item, info.ElementType!, null, errors.At(i)))]);

    private static (JsonNode? Clean, string Expected) CleanValue(JsonNode json, Type type) => type switch
    {
        { IsEnum: true } => Choice(json, Spelling.Names(type)),
        _ when type == typeof(string) => (Keep(json, json.GetValueKind() == JsonValueKind.String), "text"),
        _ when type == typeof(bool) =>
            (Keep(json, json.GetValueKind() is JsonValueKind.True or JsonValueKind.False), "true or false"),
        _ when type == typeof(double) => (Number(json), "a finite number"),
        _ when type == typeof(int) => (Integer(json, int.MaxValue), "a whole number"),
        _ when type == typeof(long) => (Integer(json, Limits.Seed), "a whole number"),
        _ when type == typeof(Vec2) => (Vector(json, 2), "an array of 2 numbers"),
        _ when type == typeof(Vec3) => (Vector(json, 3), "an array of 3 numbers"),
        _ => (json.DeepClone(), "JSON"),
    };

    private static (JsonNode? Clean, string Expected) Choice(JsonNode json, string[] names) =>
        (Keep(json, json.GetValueKind() == JsonValueKind.String && names.Contains(json.GetValue<string>())),
            $"one of {string.Join(", ", names.Select(name => $"\"{name}\""))}");

    private static JsonNode? Keep(JsonNode json, bool fits) => fits ? json.DeepClone() : null;

    private static JsonNode? Vector(JsonNode json, int size) =>
        Keep(json, json is JsonArray parts && parts.Count == size && parts.All(part => Number(part) is not null));

    /// <summary>4.0 and 1e3 count as whole, since numerical tools write them so.</summary>
    private static JsonValue? Integer(JsonNode json, long largest) =>
        Number(json) is { } number && double.IsInteger(number) && Math.Abs(number) <= largest
            ? JsonValue.Create((long)number)
            : null;

    private static double? Number(JsonNode? json) =>
        json?.GetValueKind() == JsonValueKind.Number
        && double.Parse(json.ToJsonString(), CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
            ? number
            : null;
}
