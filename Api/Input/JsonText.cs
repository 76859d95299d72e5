using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Input;

/// <summary>Parses JSON as people write it, with comments and trailing commas, and says in which field and line it breaks.</summary>
internal static class JsonText
{
    private static readonly JsonReaderOptions Forgiving = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 16,
    };

    /// <returns>Null, with an error, unless the bytes hold a JSON value other than null.</returns>
    public static JsonNode? Parse(byte[] bytes, FieldErrors errors)
    {
        var text = TextFile.DecodeUnicode(bytes);
        if (string.IsNullOrWhiteSpace(text))
        {
            errors.Add("", text is null ? "The text must be saved as UTF-8." : "The request is empty. Send {} for defaults.");
            return null;
        }

        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), Forgiving);
        var place = errors;
        try
        {
            reader.Read();
            var json = ReadValue(ref reader, ref place);
            reader.Read(); // Throws if anything follows.
            if (json is null)
            {
                errors.Add("", "Must be an object, not null.");
            }

            return json;
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            place.Add("", $"Not valid JSON at line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: {Shorten(cause)}");
        }
        catch (InvalidOperationException)
        {
            place.Add("", "The text has a \\u escape that is half of a surrogate pair.");
        }

        return null;
    }

    /// <summary>
    /// Reads the value at the reader. If that throws, <paramref name="place"/> is left at the field that was being read.
    /// </summary>
    private static JsonNode? ReadValue(ref Utf8JsonReader reader, ref FieldErrors place) => reader.TokenType switch
    {
        JsonTokenType.StartObject => ReadObject(ref reader, ref place),
        JsonTokenType.StartArray => ReadArray(ref reader, ref place),
        JsonTokenType.String => JsonValue.Create(reader.GetString()),
        _ => JsonValue.Create(JsonElement.ParseValue(ref reader)),
    };

    private static JsonObject ReadObject(ref Utf8JsonReader reader, ref FieldErrors place)
    {
        var (fields, outer) = (new JsonObject(), place);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var name = reader.GetString()!;
            place = outer.Under(TextFile.Excerpt(name));
            reader.Read();
            if (!fields.TryAdd(name, ReadValue(ref reader, ref place)))
            {
                place.Add("", "This field is given twice.");
            }

            place = outer;
        }

        return fields;
    }

    private static JsonArray ReadArray(ref Utf8JsonReader reader, ref FieldErrors place)
    {
        var (items, outer) = (new JsonArray(), place);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            place = outer.At(items.Count);
            items.Add(ReadValue(ref reader, ref place));
            place = outer;
        }

        return items;
    }

    /// <summary>The parser takes NaN and Infinity for stray letters, and can quote the whole rest of the text.</summary>
    private static string Shorten(string cause) => cause switch
    {
        ['\'', 'N' or 'I', '\'', ..] => "numbers must be finite, and text needs double quotes.",
        { Length: > 200 } => TextFile.Excerpt(cause),
        _ => cause,
    };
}
