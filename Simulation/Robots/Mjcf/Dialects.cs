using System.Xml.Linq;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Xml;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Rewrites what only some versions of MuJoCo read, so that all do, or else the loaded one.</summary>
internal static class Dialects
{
    /// <summary>Newer attributes that only change looks or speed, or that were already applied.</summary>
    private static readonly (string Element, string[] Attributes)[] Dispensable =
    [
        ("compiler", ["alignfree", "conflict", "saveinertial"]),
        ("body", ["simple", "sleep"]),
        ("freejoint", ["align"]),
        ("joint", ["actuatorgravcomp"]),
        ("material", ["metallic", "roughness"]),
        ("mesh", ["content_type", "material", "maxhullvert"]),
    ];

    /// <summary>A geom without a material takes its mesh's.</summary>
    public static void PaintByMeshes(MjcfDocument document)
    {
        var materials = document.Meshes.ToLookup(XmlValues.NameOrNull, mesh => mesh.Attribute("material")?.Value);
        foreach (var geom in document.Geoms.Where(geom => document.Resolve(geom, "material") is null))
        {
            geom.SetAttributeValue("material", materials[document.Resolve(geom, "mesh")].FirstOrDefault());
        }
    }

    /// <summary>For a document whose meshes are inlined, and each state their own <c>inertia</c>.</summary>
    /// <exception cref="SimulationException">The model needs a newer MuJoCo than the one that is loaded.</exception>
    public static void Apply(MjcfDocument document)
    {
        var root = document.Root;
        foreach (var (element, attributes) in Dispensable)
        {
            root.Descendants(element).Attributes().Where(each => attributes.Contains(each.Name.LocalName)).Remove();
        }

        root.Elements("default").Descendants("mesh").Attributes("inertia").Remove();
        document.Meshes.Attributes("inertia").Where(inertia => inertia.Value == "legacy").Remove();
        if (!MuJoCoLibrary.Layout.IsLegacy)
        {
            Modernise(document);
        }
        else if (root.Descendants().Attributes().FirstOrDefault(IsNew) is { } attribute)
        {
            throw new SimulationException(
                $"The model needs MuJoCo 3.12, for {attribute} in <{attribute.Parent!.Name}>.");
        }
    }

    private static bool IsNew(XAttribute setting) => (setting.Parent!.Name.LocalName, setting.Name.LocalName) switch
    {
        ("mesh", "inertia") or ("pair", "solreffriction") => true,
        ("joint", "damping" or "stiffness") => XmlValues.Words(setting.Value).Length > 1,
        _ => false,
    };

    /// <summary>
    /// What 2.2.2 says of all meshes or of a geom is now said of a mesh, and the main class may have no other name.
    /// </summary>
    private static void Modernise(MjcfDocument document)
    {
        var root = document.Root;
        var weighing = document.Geoms.Where(geom => document.Resolve(geom, "type") == "mesh" && document.Weighs(geom));
        var shells = document.MeshesOf(weighing.Where(geom => document.Resolve(geom, "shellinertia") == "true"));
        var exact = document.CompilerSetting("exactmeshinertia") == "true" ? document.MeshesOf(weighing) : [];
        foreach (var mesh in document.Meshes.Where(mesh => shells.Concat(exact).Contains(mesh.NameOrNull())))
        {
            mesh.SetAttributeValue("inertia", shells.Contains(mesh.NameOrNull()) ? "shell" : "exact");
        }

        foreach (var geom in document.Geoms.Where(geom => document.Resolve(geom, "type") == "mesh"))
        {
            geom.SetAttributeValue("shellinertia", document.Resolve(geom, "shellinertia") is null ? null : false);
        }

        root.Elements("compiler").Attributes("exactmeshinertia").Remove();
        var mainNames = root.Elements("default").Attributes("class").Select(name => name.Value).ToHashSet();
        var uses = root.Descendants().Attributes().Where(each => each.Name.LocalName is "class" or "childclass");
        foreach (var use in uses.Where(use => mainNames.Contains(use.Value)))
        {
            use.Value = "main";
        }
    }
}
