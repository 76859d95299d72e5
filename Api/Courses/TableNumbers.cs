using System.Globalization;
using System.Text.RegularExpressions;
using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>
/// Reads a table's numbers, with decimal points or commas. Only a number such as 1,400 is in doubt. It is read as a fraction
/// if the table's other numbers show its mark to be the decimal mark, and refused otherwise.
/// </summary>
internal sealed partial class TableNumbers
{
    private readonly char? decimalMark;

    public TableNumbers(IEnumerable<string> cells, string delimiter)
    {
        var marks = cells.Select(Normalise).Where(cell => !Doubtful.IsMatch(cell))
            .Select(LastMark).OfType<char>().Distinct().ToArray();
        decimalMark = marks switch
        {
            [var only] => only,
            [] when delimiter == "," => '.',
            _ => null,
        };
    }

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful { get; }

    /// <summary>Thousands that can be nothing else: 1 400, 1'400.5, 1,400.5 or 1.400,5.</summary>
    [GeneratedRegex(
        "^[+-]?[1-9][0-9]{0,2}" +
        @"((?<group>[\s'’])[0-9]{3}([.,][0-9]+)?|(?<group>,)[0-9]{3}\.[0-9]+|(?<group>\.)[0-9]{3},[0-9]+)$")]
    private static partial Regex Grouped { get; }

    /// <returns>Null for an empty cell and, with an error, for one that is no number.</returns>
    public decimal? Read(string cell, FieldErrors errors)
    {
        var text = Normalise(cell);
        if (Doubtful.IsMatch(text) && LastMark(text) != decimalMark)
        {
            errors.Add("", $"\"{cell}\" is ambiguous. Write {text.Remove(text.Length - 4, 1)} or {text}0.");
        }
        else if (decimal.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }
        else if (text.Length > 0)
        {
            errors.Add("", $"\"{TextFile.Excerpt(cell)}\" is not a plain number. Units belong in the header, as in x (cm).");
        }

        return null;
    }

    /// <summary>Removes what spreadsheets and typesetting add: marks for text, long minus signs, thousands separators.</summary>
    private static string Normalise(string cell)
    {
        var text = (cell is ['=', '"', .. var quoted, '"'] ? quoted : cell.TrimStart('\'')).Replace('−', '-').Replace('–', '-');
        return Grouped.Match(text) is { Success: true } match ? text.Remove(match.Groups["group"].Index, 1) : text;
    }

    private static char? LastMark(string text) => text.LastIndexOfAny(['.', ',']) is >= 0 and var index ? text[index] : null;
}
