using Locomotion.Api.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>
/// Reads a table's column of feet. Programs differ on whether 0 or 1 is the left, so numbers tell only that the feet
/// take turns, and the stones' places decide the rest.
/// </summary>
internal static class TableFeet
{
    public static bool IsFoot(string cell) => Named(cell) is not null || IsNumber(cell);

    public static Side? Read(string cell, FieldErrors errors)
    {
        if (cell.Length > 0 && !IsFoot(cell))
        {
            errors.Add("foot", $"Must be left or right, not \"{TextFile.Excerpt(cell)}\".");
        }

        return Named(cell);
    }

    /// <param name="errors">Those of the list of stones.</param>
    public static void Check(IReadOnlyList<TableRow> rows, StoneColumn column, FieldErrors errors, List<string> notes)
    {
        var given = rows.Select((row, i) => (Index: i, row.Line, Cell: row[column.Index])).ToList();
        foreach (var notation in given.Where(row => IsFoot(row.Cell)).GroupBy(row => IsNumber(row.Cell)))
        {
            foreach (var (earlier, row) in notation.Zip(notation.Skip(1)))
            {
                var isSameFoot = Key(earlier.Cell) == Key(row.Cell);
                if (isSameFoot != ((row.Index - earlier.Index) % 2 == 0))
                {
                    var cause = $"Feet must alternate, and after line {earlier.Line} it is the other foot's turn here.";
                    var advice = "Add the step that is missing, or correct the foot.";
                    errors.At(row.Index).Add("foot", $"Line {row.Line}, column foot: {cause} {advice}");
                }
            }
        }

        if (given.Exists(row => IsNumber(row.Cell)))
        {
            notes.Add($"Column {column.Quoted} is ambiguous, for 0 and 1 may each mean left or right. "
                + "The feet follow from where the stones lie.");
        }
    }

    private static Side? Named(string cell) => cell.ToUpperInvariant() switch
    {
        "LEFT" or "L" => Side.Left,
        "RIGHT" or "R" => Side.Right,
        _ => null,
    };

    private static bool IsNumber(string cell) => Key(cell) is "0" or "1" or "-1";

    /// <summary>The same for every way to write one foot, such as L and left, or 1 and 1.0.</summary>
    private static string Key(string cell) => Named(cell)?.ToString()
        ?? (cell.Split('.', ',') is [var whole, var fraction] && fraction.All(digit => digit == '0') ? whole : cell);
}
