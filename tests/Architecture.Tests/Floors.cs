using System.Globalization;
using System.Text.RegularExpressions;
using Locomotion.Tests;

namespace Locomotion.Architecture.Tests;

/// <summary>
/// A project's floors, read from its table in <c>docs/architecture.md</c>, so that the page cannot go out of date.
/// A part is a folder, or a file that lies directly in the project.
/// </summary>
internal sealed partial class Floors(IReadOnlyDictionary<string, int> floors)
{
    public IEnumerable<string> Parts => floors.Keys;

    [GeneratedRegex(@"^\| (?<floor>\d+) \|(?:,? `(?<part>[^`]+)`)+ \|")]
    private static partial Regex Row { get; }

    public static Floors Of(string project) => new(
        File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md"))
            .SkipWhile(line => !line.StartsWith($"| Floor | In `{project}`", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => Row.Match(line))
            .SelectMany(row => row.Groups["part"].Captures, (row, part) => (part.Value, row.Groups["floor"].Value))
            .ToDictionary(entry => entry.Item1, entry => int.Parse(entry.Item2, CultureInfo.InvariantCulture)));

    public static string PartOf(string file) => file.Contains('/') ? file[..file.LastIndexOf('/')] : file;

    public bool Allow(Use use)
    {
        var (user, used) = (PartOf(use.File), PartOf(use.DeclaredIn));
        return user == used || floors[used] < floors[user];
    }
}
