using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>Chooses the column of a table for each field of a stone.</summary>
internal static class TableHeader
{
    private const int MaxNamed = 10;

    /// <param name="notes">Receives the columns that were not chosen.</param>
    public static Dictionary<string, StoneColumn> Read(
        TableRow header, IReadOnlyList<TableRow> rows, FieldErrors errors, List<string> notes)
    {
        var columns = new Dictionary<string, StoneColumn>();
        var known = header.Cells.Select((cell, i) => StoneColumn.Parse(i, cell)).OfType<StoneColumn>();
        foreach (var column in known.Where(each => !each.IsGuess || Fits(each, rows)).OrderBy(each => each.IsGuess))
        {
            if (column.Scale is null)
            {
                var cause = $"the unit of column {column.Quoted} must be one of {column.KnownUnits}";
                errors.Add(column.Field, $"Line {header.Line}: {cause}.");
            }
            else if (!columns.TryAdd(column.Field, column) && !column.IsGuess)
            {
                errors.Add(column.Field, $"Line {header.Line}: there are two columns for {column.Field}.");
            }
        }

        if (columns.ContainsKey("yaw") || !columns.ContainsKey("qw") || !columns.ContainsKey("qz"))
        {
            Array.ForEach(TableQuaternion.Fields, field => columns.Remove(field));
        }

        var ignored = header.Cells.Index()
            .Where(cell => cell.Item.Length > 0 && columns.Values.All(column => column.Index != cell.Index))
            .Select(cell => $"\"{TextFile.Excerpt(cell.Item)}\"")
            .Take(MaxNamed);
        if (string.Join(", ", ignored) is [_, ..] names)
        {
            notes.Add($"Columns ignored: {names}. Known are x, y, z, yaw, length, width, foot, duration.");
        }

        return columns;
    }

    /// <summary>Whether any cell could be a value of the column's field.</summary>
    private static bool Fits(StoneColumn column, IEnumerable<TableRow> rows) =>
        rows.Select(row => row[column.Index])
            .Any(cell => column.Field == "foot" ? TableFeet.IsFoot(cell) : cell.Any(char.IsAsciiDigit));
}
