using System.Globalization;
using System.Text.RegularExpressions;
using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>Where a field of a stone stands in a table, and in what unit.</summary>
/// <param name="Scale">The unit's size in m or rad.</param>
internal sealed partial record StoneColumn(int Index, decimal Scale)
{
    private const decimal Degree = 0.0174532925199432957692369077m;

    private static readonly (string[] Spellings, decimal Scale)[] Lengths =
    [
        (["m", "", "metre", "metres", "meter", "meters"], 1),
        (["cm", "centimetres", "centimeters"], 0.01m),
        (["mm", "millimetres", "millimeters"], 0.001m),
        (["in", "inch", "inches"], 0.0254m),
        (["ft", "feet"], 0.3048m),
    ];

    private static readonly (string[] Spellings, decimal Scale)[] Angles =
    [
        (["rad", "", "radian", "radians"], 1),
        (["deg", "degree", "degrees", "°", "º"], Degree),
    ];

    /// <summary>
    /// A name, then perhaps a unit: <c>x</c>, <c>X (cm)</c>, <c>x [cm]</c>, <c>x_cm</c>, <c>x/cm</c>, <c>x in cm</c>.
    /// </summary>
    [GeneratedRegex(
        @"^#?\s*(?<name>x|yaw|y|z|length|width|foot)" +
        @"(\s*[(\[](?<bracketed>.*)[)\]]|(\s+in\s+|[\s_/,-]+)(?<suffix>\S+)|\s*(?<suffix>°))?[:*]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking)]
    private static partial Regex Heading { get; }

    public static bool IsHeader(TableRow row) =>
        row.Cells.Select(cell => Parse(cell)?.Name).Where(name => name is "x" or "y").Distinct().Count() == 2;

    /// <summary>The columns that a header names, by field.</summary>
    public static Dictionary<string, StoneColumn> Of(TableRow header, FieldErrors errors, List<string> notes)
    {
        var columns = new Dictionary<string, StoneColumn>();
        var ignored = new List<string>();
        foreach (var (index, cell) in header.Cells.Index().Where(cell => cell.Item.Length > 0))
        {
            var quoted = $"\"{TextFile.Excerpt(cell)}\"";
            if (Parse(cell) is not var (name, scale))
            {
                ignored.Add(quoted);
            }
            else if (scale is null)
            {
                var known = string.Join(", ", Units(name).Select(unit => unit.Spellings[0]));
                errors.Add(name, $"Line {header.Line}: the unit of column {quoted} must be one of {known}.");
            }
            else if (!columns.TryAdd(name, new(index, scale.Value)))
            {
                errors.Add(name, $"Line {header.Line}: there are two columns for {name}.");
            }
        }

        if (ignored.Count > 0)
        {
            notes.Add($"Columns ignored: {string.Join(", ", ignored.Take(10))}. Known are x, y, z, yaw, length, width, foot.");
        }

        return columns;
    }

    /// <summary>Scales in decimal and converts by way of text, so that 14.3 cm is the very same number as 0.143 m.</summary>
    public double ToSi(decimal value) =>
        double.Parse((value * Scale).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <returns>
    /// Null for a column that is not ours, such as <c>x_error</c>. The scale is null for an unknown unit in brackets.
    /// </returns>
    private static (string Name, decimal? Scale)? Parse(string heading)
    {
        var match = Heading.Match(heading);
        if (!match.Success)
        {
            return null;
        }

        var (name, suffix) = (match.Groups["name"].Value.ToLowerInvariant(), match.Groups["suffix"]);
        var spelling = (suffix.Value + match.Groups["bracketed"].Value).Trim();
        var scale = name == "foot" ? 1 : Units(name)
            .Where(unit => unit.Spellings.Contains(spelling, StringComparer.OrdinalIgnoreCase))
            .Select(unit => (decimal?)unit.Scale)
            .FirstOrDefault();
        return suffix.Success && (scale is null || name == "foot") ? null : (name, scale);
    }

    private static (string[] Spellings, decimal Scale)[] Units(string name) => name == "yaw" ? Angles : Lengths;
}
