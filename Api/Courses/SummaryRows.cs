using System.Text.RegularExpressions;

namespace Locomotion.Api.Courses;

/// <summary>
/// Finds the rows of a table that sum up others, as spreadsheets put below their data. They are no stones.
/// </summary>
internal static partial class SummaryRows
{
    /// <summary>
    /// Sums are taken to be rounded to this many decimals, or to as many more as they show, up to nine.
    /// </summary>
    private const int LeastDecimals = 2;

    [GeneratedRegex(
        @"^((grand|sub)[\s-]?)?(totals?|sums?|Σ|averages?|avg|mean|median|min(imum)?|max(imum)?|summe|gesamt)\s*[:.]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Label { get; }

    /// <param name="place">A row's x and y as written. Null unless both are numbers.</param>
    /// <param name="notes">Receives the line of each row that is removed.</param>
    public static void Remove(List<TableRow> rows, Func<TableRow, (decimal X, decimal Y)?> place, List<string> notes)
    {
        var summaries = rows.FindAll(row => row.Cells.Any(Label.IsMatch));
        rows.RemoveAll(summaries.Contains);
        if (rows.ConvertAll(row => place(row)) is [_, _, _, ..] places && !places.Contains(null)
            && EndsInSummary([.. places.Select(each => each.GetValueOrDefault())]))
        {
            summaries.Add(rows[^1]);
            rows.RemoveAt(rows.Count - 1);
        }

        if (summaries.Count > 0)
        {
            var lines = string.Join(", ", summaries.Select(row => row.Line).Order().Take(20));
            notes.Add(summaries.Count == 1
                ? $"Line {lines} was skipped: it is a total or other summary, not a stone."
                : $"Lines {lines} were skipped: they are totals or other summaries, not stones.");
        }
    }

    /// <summary>
    /// Whatever its label, the last row is one if it holds the sum or the mean of the others. A stone can do so by
    /// chance, so it must also be further from the row before than any step is long.
    /// </summary>
    private static bool EndsInSummary((decimal X, decimal Y)[] places)
    {
        var (others, last) = (places[..^1], places[^1]);
        var (x, y) = (others.Sum(place => (double)place.X), others.Sum(place => (double)place.Y));
        var isSum = Rounds(x, last.X) && Rounds(y, last.Y);
        var isMean = Rounds(x / others.Length, last.X) && Rounds(y / others.Length, last.Y);
        return (isSum || isMean) && Distance(others[^1], last) > others.Zip(others[1..], Distance).Max();
    }

    private static bool Rounds(double value, decimal shown) =>
        Math.Abs(value - (double)shown) <= 0.51 * Math.Pow(10, -Math.Clamp((int)shown.Scale, LeastDecimals, 9));

    private static double Distance((decimal X, decimal Y) from, (decimal X, decimal Y) to) =>
        double.Hypot((double)to.X - (double)from.X, (double)to.Y - (double)from.Y);
}
