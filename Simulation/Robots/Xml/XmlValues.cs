using System.Globalization;
using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Xml;

/// <summary>Reads names and numbers out of attributes, and words the errors.</summary>
internal static class XmlValues
{
    private const int NamesListed = 4;

    public static string? NameOrNull(this XElement element) => element.Attribute("name")?.Value;

    /// <summary>The element as the subject of a sentence.</summary>
    public static string Describe(this XElement element) =>
        element.NameOrNull() is { } name ? $"The {element.Name} '{name}'" : $"A <{element.Name}>";

    /// <summary>An attribute's numbers, or null if it is absent.</summary>
    /// <exception cref="SimulationException">It does not hold so many finite numbers.</exception>
    public static double[]? Numbers(this XElement element, string attribute, int count) =>
        element.Numbers(attribute, element.Attribute(attribute)?.Value, count, count);

    /// <summary>The numbers in a value that an element has or inherits, or null if there is none.</summary>
    /// <exception cref="SimulationException">It does not hold so many finite numbers.</exception>
    public static double[]? Numbers(this XElement element, string attribute, string? value, int fewest, int most)
    {
        if (value is null)
        {
            return null;
        }

        var numbers = Array.ConvertAll(Words(value), Parse);
        if (numbers.Length >= fewest && numbers.Length <= most && numbers.All(double.IsFinite))
        {
            return numbers;
        }

        var wanted = fewest == 1 ? "a number" : $"{fewest} numbers";
        var found = value[..Math.Min(value.Length, 80)];
        throw new SimulationException($"{element.Describe()} needs {wanted} in {attribute}, not '{found}'.");
    }

    public static string Format(params IEnumerable<double> numbers) =>
        string.Join(' ', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    public static string[] Words(string? value) =>
        value?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>NaN for a word that is no number.</summary>
    public static double Parse(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>The name, or else one like it that is not yet taken. It is taken afterwards.</summary>
    public static string FreeName(string wanted, HashSet<string?> taken)
    {
        var name = wanted;
        for (var number = taken.Count; !taken.Add(name); number++)
        {
            name = $"{wanted}_{number}";
        }

        return name;
    }

    /// <summary>The first few names in quotes, and how many follow.</summary>
    public static string List(IEnumerable<string?> names)
    {
        var all = names.Distinct().ToList();
        var first = string.Join(", ", all.Take(NamesListed).Select(name => $"'{name}'"));
        return all.Count > NamesListed ? $"{first} and {all.Count - NamesListed} more" : first;
    }
}
