using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>
/// An MJCF model in one piece, to be read and edited by MJCF's rules: sections may repeat, and attributes have defaults.
/// </summary>
internal sealed partial class MjcfDocument(XElement root)
{
    public XElement Root => root;

    /// <summary>The geoms of all bodies.</summary>
    public IEnumerable<XElement> Geoms => root.Elements("worldbody").Descendants("geom");

    public IEnumerable<XElement> Meshes => Items("asset", "mesh");

    public IEnumerable<XElement> Pairs => Items("contact", "pair");

    public static MjcfDocument Parse(string mjcf) => new(XElement.Parse(mjcf));

    /// <summary>Numbers as an attribute's value.</summary>
    public static string Format(params IEnumerable<double> numbers) => XmlValues.Format(numbers);

    public static XElement Element(string name, params IEnumerable<(string Name, object Value)> attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    public IEnumerable<XElement> Items(string section, string name) => root.Elements(section).Elements(name);

    /// <summary>Adds to a section, which is made if there is none.</summary>
    public void Add(string section, params IEnumerable<XElement> items)
    {
        if (root.Element(section) is null)
        {
            root.Add(new XElement(section));
        }

        root.Element(section)!.Add(items);
    }

    public string? CompilerSetting(string name) => root.Elements("compiler").Attributes(name).LastOrDefault()?.Value;

    /// <summary>
    /// An attribute as MuJoCo sees it: the element's own, or else that of its default class or the classes around that.
    /// </summary>
    public string? Resolve(XElement element, string attribute)
    {
        var kind = element.Parent?.Name == "equality" ? "equality" : element.Name;
        return ClassesOf(element).Elements(kind).Prepend(element).Attributes(attribute).FirstOrDefault()?.Value;
    }

    /// <summary>The numbers of an attribute as MuJoCo sees it, or null if nothing sets it.</summary>
    /// <exception cref="SimulationException">It does not hold so many finite numbers.</exception>
    public double[]? Numbers(XElement element, string attribute, int count) =>
        element.Numbers(attribute, Resolve(element, attribute), count, count);

    /// <summary>An element's default class, and then the classes around that.</summary>
    public IEnumerable<XElement> ClassesOf(XElement element)
    {
        var name = (element.Attribute("class") ?? element.Ancestors().Attributes("childclass").FirstOrDefault())?.Value;
        var own = root.Elements("default").Descendants("default")
            .Where(entry => entry.Attribute("class")?.Value == name);

        // Every outermost <default> adds to the main class, and a later one overrides an earlier.
        return own.AncestorsAndSelf("default").Where(entry => entry.Parent != root)
            .Concat(root.Elements("default").Reverse());
    }

    /// <summary>Whether physics needs a geom: it collides, or it gives its body mass.</summary>
    public bool IsPhysical(XElement geom) => Collides(geom) || Weighs(geom);

    public bool Collides(XElement geom) =>
        !IsZero(Resolve(geom, "contype"))
        || !IsZero(Resolve(geom, "conaffinity"))
        || (geom.Attribute("name") is { } name && Pairs.Any(pair => GeomsOf(pair).Contains(name.Value)));

    /// <summary>Whether a geom may give its body mass.</summary>
    public bool Weighs(XElement geom) =>
        !IsZero(Resolve(geom, "mass") ?? Resolve(geom, "density")) && CompilerSetting("inertiafromgeom") switch
        {
            "true" => true,
            "false" => false,
            _ => geom.Parent!.Element("inertial") is null,
        };

    /// <summary>MuJoCo's viewer shows groups 0 to 2, and models keep their collision shapes above those.</summary>
    public bool IsDrawn(XElement geom) => XmlValues.Parse(Resolve(geom, "group") ?? "0") <= 2;

    public static string?[] GeomsOf(XElement pair) => [pair.Attribute("geom1")?.Value, pair.Attribute("geom2")?.Value];

    public static bool IsZero(string? value) => double.TryParse(value, CultureInfo.InvariantCulture, out var number) && number == 0;

    /// <summary>The names of the meshes that these geoms use.</summary>
    public HashSet<string?> MeshesOf(IEnumerable<XElement> geoms) => [.. geoms.Select(geom => Resolve(geom, "mesh"))];

    public void RemoveUnusedMeshes()
    {
        var used = MeshesOf(Geoms);
        Meshes.Where(mesh => !used.Contains(mesh.Attribute("name")?.Value)).Remove();
    }

    /// <exception cref="SimulationException">MuJoCo refuses the model.</exception>
    public MjModel Compile()
    {
        MuJoCoLibrary.Load();
        var text = ToString();
        try
        {
            return MjModel.Compile(text);
        }
        catch (SimulationException error)
        {
            // MuJoCo counts lines in a text that the user never saw, so quote the line instead.
            var lines = text.Split('\n');
            var message = LineNumber().Replace(error.Message.ReplaceLineEndings(". "), match =>
            {
                var line = lines.ElementAtOrDefault(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) - 1)?.Trim();
                return line is null ? "" : $", at {line[..Math.Min(line.Length, 160)]}";
            });
            throw new SimulationException($"MuJoCo {MuJoCoLibrary.LoadedVersion} refuses the model. {message}");
        }
    }

    public override string ToString() => root.ToString().ReplaceLineEndings("\n") + "\n";

    [GeneratedRegex(@",? line (?:= )?(-?\d+)(?:, column = -?\d+)?")]
    private static partial Regex LineNumber();
}
