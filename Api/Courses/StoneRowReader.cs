using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>Turns the rows of one table into stones.</summary>
internal sealed class StoneRowReader(TableRow header, Dictionary<string, StoneColumn> columns, TableNumbers numbers)
{
    private int? firstTiltedLine;

    /// <summary>A row's x and y as they are written. Null unless both are numbers.</summary>
    public (decimal X, decimal Y)? PlaceOf(TableRow row) =>
        (Cell(row, "x", new()), Cell(row, "y", new())) is ({ } x, { } y) ? (x, y) : null;

    /// <param name="errors">Those of the list of stones.</param>
    public StoneRequest[] Read(IReadOnlyList<TableRow> rows, FieldErrors errors, List<string> notes)
    {
        StoneRequest[] stones =
            [.. rows.Select((row, i) => IsWhole(row, errors.At(i)) ? Read(row, errors.At(i)) : new())];
        if (columns.TryGetValue("foot", out var feet))
        {
            TableFeet.Check(rows, feet, errors, notes);
        }

        if (columns.TryGetValue("yaw", out var yaw) && yaw.Scale == 1 && Math.Abs(stones[0].Yaw ?? 0) > Math.Tau)
        {
            notes.Add($"Column {yaw.Quoted} is read as rad, but starts at over a full turn. For degrees, add (deg).");
        }

        if (firstTiltedLine is { } line)
        {
            notes.Add($"Stones are level, so a quaternion gives only the heading. The first tilt is on line {line}.");
        }

        return stones;
    }

    private bool IsWhole(TableRow row, FieldErrors errors)
    {
        if (row.HasOpenQuote)
        {
            errors.Add("", $"Line {row.Line}: a quotation mark is never closed.");
            return false;
        }

        if (row.Width > header.Width)
        {
            var cause = $"Line {row.Line} has {row.Width} cells, but the header has {header.Width}.";
            errors.Add("", $"{cause} With decimal commas, separate the cells by semicolons.");
            return false;
        }

        return true;
    }

    private StoneRequest Read(TableRow row, FieldErrors errors)
    {
        var faults = new FieldErrors();
        var orientation = TableQuaternion.Read(Number, faults);
        firstTiltedLine ??= orientation?.IsTilted == true ? row.Line : null;
        var stone = new StoneRequest
        {
            X = Number("x"),
            Y = Number("y"),
            Z = Number("z"),
            Yaw = Number("yaw") ?? orientation?.Yaw,
            Length = Number("length"),
            Width = Number("width"),
            Duration = Number("duration"),
            Foot = columns.TryGetValue("foot", out var feet) ? TableFeet.Read(row[feet.Index], faults) : null,
        };
        RequestRules.Check(stone, faults);
        foreach (var (name, messages) in faults.ToDictionary())
        {
            errors.Add(name, $"Line {row.Line}, column {name}: {messages[0]}");
        }

        return stone;

        double? Number(string field) => Cell(row, field, faults) is { } number ? columns[field].ToSi(number) : null;
    }

    private decimal? Cell(TableRow row, string field, FieldErrors errors) =>
        columns.TryGetValue(field, out var column) ? numbers.Read(row[column.Index], errors.Under(field)) : null;
}
