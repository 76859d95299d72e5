using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>Reads stones from a table, however a spreadsheet saved it. Every error names its line.</summary>
internal static class StoneTable
{
    /// <summary>The header is the first of this many lines that names x and y. Whatever stands above it is a title.</summary>
    private const int HeaderLines = 100;

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    /// <param name="notes">Receives what was ignored.</param>
    /// <returns>Null if there are errors.</returns>
    public static CourseRequest? Read(byte[] bytes, FieldErrors errors, List<string> notes)
    {
        // Numbers and column names are ASCII, so any legacy code page will do.
        var text = TextFile.DecodeUnicode(bytes) ?? Encoding.Latin1.GetString(bytes);
        var lines = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        if (FindHeader(lines) is not var (header, delimiter))
        {
            errors.Add("", bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..]
                ? "This is a workbook, not text. Save it as CSV."
                : "No line names the columns x and y. Put a header above the numbers, such as: x,y");
            return null;
        }

        var rows = Rows(lines, header.Line + 1, lines.Length, delimiter)
            .Where(row => row.Width > 0 && !row.IsComment && !row.Cells.SequenceEqual(header.Cells))
            .ToList();
        var columns = TableHeader.Read(header, rows, errors, notes);
        if (errors.Any)
        {
            return null;
        }

        var cells = rows.SelectMany(row => columns.Values.Select(column => row[column.Index]));
        var reader = new StoneRowReader(header, columns, new(cells, delimiter));
        SummaryRows.Remove(rows, reader.PlaceOf, notes);
        if (rows.Count is 0 or > Limits.Stones)
        {
            var rule = $"From 1 to {Limits.Stones} rows must follow the header on line {header.Line}";
            errors.Add("stones", $"{rule}, not {rows.Count}.");
            return null;
        }

        var stones = reader.Read(rows, errors.Under("stones"), notes);
        return errors.Any ? null : new() { Stones = stones };
    }

    private static (TableRow Header, string Delimiter)? FindHeader(string[] lines) =>
        (from line in Enumerable.Range(1, Math.Min(lines.Length, HeaderLines))
         from delimiter in Delimiters
         from row in Rows(lines, line, line, delimiter)
         where StoneColumn.IsHeader(row)
         select ((TableRow, string)?)(row, delimiter)).FirstOrDefault();

    /// <summary>The rows from one line to another, counted from 1. A quoted cell may span lines.</summary>
    private static IEnumerable<TableRow> Rows(string[] lines, int first, int last, string delimiter)
    {
        var broken = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => broken |= bad.Field.Contains('\n', StringComparison.Ordinal),
        };
        using var parser = new CsvParser(new StringReader(string.Join('\n', lines[(first - 1)..last])), configuration);
        for (var line = first; parser.Read(); line = first + parser.RawRow)
        {
            broken = false;
            string[] cells = [.. parser.Record!.Select(cell => cell.Trim())];
            yield return new(line, cells, broken);
        }
    }
}
