using System.Globalization;
using System.Xml.Linq;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Refuses the numbers that MuJoCo 2.2.2 takes on trust, and that would spoil the list of robots or end the process.
/// </summary>
internal static class NumberChecks
{
    private const double Largest = 1e15;
    private const int MaxVertices = 200_000;

    /// <summary>Attributes that hold a name, which may look like any number.</summary>
    private static readonly string[] Names =
        ["name", "class", "childclass", "file", "mesh", "material", "joint", "body", "geom", "site"];

    public static void Apply(MjcfDocument document)
    {
        foreach (var attribute in document.Root.Descendants().Attributes().Where(HoldsNumbers))
        {
            if (XmlValues.Words(attribute.Value).FirstOrDefault(IsWild) is { } word)
            {
                throw new SimulationException(
                    $"{attribute.Parent!.Describe()} has '{word}' in {attribute.Name}, which is not usable.");
            }
        }

        foreach (var mesh in document.Meshes)
        {
            var vertexCount = XmlValues.Words(mesh.Attribute("vertex")?.Value).Length / 3;
            if (vertexCount > MaxVertices)
            {
                throw new SimulationException($"{mesh.Describe()} lists more than {MaxVertices} vertices.");
            }

            if (!XmlValues.Words(mesh.Attribute("face")?.Value).All(word => IsIndex(word, vertexCount)))
            {
                throw new SimulationException($"{mesh.Describe()} has a face with a vertex that it does not list.");
            }
        }
    }

    private static bool HoldsNumbers(XAttribute attribute) =>
        !Names.Contains(attribute.Name.LocalName.TrimEnd('1', '2'));

    private static bool IsIndex(string word, int count) =>
        uint.TryParse(word, CultureInfo.InvariantCulture, out var index) && index < count;

    private static bool IsWild(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && !(Math.Abs(number) <= Largest);
}
