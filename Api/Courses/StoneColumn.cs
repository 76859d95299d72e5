using System.Globalization;
using System.Text.RegularExpressions;
using Locomotion.Api.Text;

namespace Locomotion.Api.Courses;

/// <summary>Where a field of a stone stands in a table, and in what unit.</summary>
/// <param name="Heading">As the table has it.</param>
/// <param name="Scale">The unit's size in m, rad or s. Null for an unknown unit in brackets.</param>
/// <param name="IsGuess">
/// Whether its name may mean something else, as <c>side</c> may. It then gives way to a surer column, and is ignored if
/// it holds nothing of the right kind.
/// </param>
internal sealed partial record StoneColumn(int Index, string Heading, string Field, decimal? Scale, bool IsGuess)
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

    private static readonly (string[] Spellings, decimal Scale)[] Times =
    [
        (["s", "", "sec", "second", "seconds"], 1),
        (["ms", "milliseconds"], 0.001m),
    ];

    private static readonly (string[] Spellings, decimal Scale)[] Plain = [([""], 1)];

    private static readonly string[] Guessable = ["yaw", "z", "foot", "duration", "qx", "qy", "qz", "qw"];

    public string Quoted => $"\"{TextFile.Excerpt(Heading)}\"";

    public string KnownUnits => string.Join(", ", UnitsOf(Field).Select(unit => unit.Spellings[0]));

    /// <summary>
    /// A name, then perhaps a unit: <c>x</c>, <c>X (cm)</c>, <c>x [cm]</c>, <c>x_cm</c>, <c>x/cm</c>, <c>x in cm</c>.
    /// Each guess is a group with its field's name.
    /// </summary>
    [GeneratedRegex(
        @"^#?\s*((?<sure>x|yaw|y|z|length|width|foot)|(?<yaw>theta|θ|heading)|(?<z>elevation)"
        + @"|(?<foot>((robot|foot)[\s_]?)?side|leg)|(?<duration>((step|swing)[\s_]?)?duration)"
        + @"|(q|quat|quaternion|orientation)[\s_.]?((?<qx>x)|(?<qy>y)|(?<qz>z)|(?<qw>w)))"
        + @"(\s*[(\[](?<bracketed>.*)[)\]]|(\s+in\s+|[\s_/,-]+)(?<suffix>\S+)|\s*(?<suffix>°))?[:*]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking)]
    private static partial Regex Form { get; }

    public static bool IsHeader(TableRow row) =>
        row.Cells.Select(cell => Parse(0, cell)?.Field).Where(field => field is "x" or "y").Distinct().Count() == 2;

    /// <returns>Null for a column that is not ours, such as <c>x_error</c>.</returns>
    public static StoneColumn? Parse(int index, string heading)
    {
        var match = Form.Match(heading);
        if (!match.Success)
        {
            return null;
        }

        var guess = Guessable.FirstOrDefault(name => match.Groups[name].Success);
        var (field, suffix) = (guess ?? match.Groups["sure"].Value.ToLowerInvariant(), match.Groups["suffix"]);
        var spelling = (suffix.Value + (field == "foot" ? "" : match.Groups["bracketed"].Value)).Trim();
        var scale = UnitsOf(field)
            .Where(unit => unit.Spellings.Contains(spelling, StringComparer.OrdinalIgnoreCase))
            .Select(unit => (decimal?)unit.Scale)
            .FirstOrDefault();
        var isGuess = guess is not null;
        return scale is null && (suffix.Success || isGuess) ? null : new(index, heading, field, scale, isGuess);
    }

    /// <summary>
    /// Scales in decimal and converts by way of text, so that 14.3 cm is the very same number as 0.143 m.
    /// </summary>
    public double ToSi(decimal value) =>
        double.Parse((value * (Scale ?? 1)).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static (string[] Spellings, decimal Scale)[] UnitsOf(string field) => field switch
    {
        "x" or "y" or "z" or "length" or "width" => Lengths,
        "yaw" => Angles,
        "duration" => Times,
        _ => Plain,
    };
}
