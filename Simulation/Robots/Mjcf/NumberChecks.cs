using System.Globalization;
using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// Refuses the numbers that MuJoCo 2.2.2 takes on trust, and that would spoil the list of robots or end the process.
/// </summary>
internal static class NumberChecks
{
    private const double Largest = 1e15;

    public static void Apply(MjcfDocument document)
    {
        foreach (var attribute in document.Root.Descendants().Attributes().Where(attribute => attribute.Name != "name"))
        {
            if (MjcfDocument.Words(attribute.Value).FirstOrDefault(IsWild) is { } word)
            {
                throw new SimulationException($"{attribute.Parent!.Describe()} has '{word}' in {attribute.Name}, which is not usable.");
            }
        }

        foreach (var mesh in document.Meshes)
        {
            var vertexCount = MjcfDocument.Words(mesh.Attribute("vertex")?.Value).Length / 3;
            var faces = MjcfDocument.Words(mesh.Attribute("face")?.Value);
            if (!faces.All(word => uint.TryParse(word, CultureInfo.InvariantCulture, out var index) && index < vertexCount))
            {
                throw new SimulationException($"{mesh.Describe()} has a face with a vertex that it does not list.");
            }
        }
    }

    private static bool IsWild(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !(Math.Abs(number) <= Largest);
}
