using System.Xml.Linq;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Tests.Robots.Import;

namespace Locomotion.Simulation.Tests.Robots;

/// <summary>
/// Wren's model without its robot.json, rebuilt as other robots are. Each change is made to both legs.
/// </summary>
internal sealed class WrenVariant
{
    private static readonly string[] Sides = ["left", "right"];

    private readonly XElement model = XElement.Load(Path.Combine(ExampleRobots.Folder, "wren", "wren.xml"));

    public Robot Load(string? spec = null)
    {
        using var folder = new ModelFolder();
        folder.Write("wren.xml", model.ToString());
        if (spec is not null)
        {
            folder.Write("robot.json", spec);
        }

        return new("variant", folder.Files);
    }

    public WrenVariant WithServos()
    {
        foreach (var motor in model.Descendants("motor").ToList())
        {
            motor.ReplaceWith(XElement.Parse(
                $"""<position joint="{motor.Attribute("joint")!.Value}" kp="300" kv="20" """
                + $"""forcerange="{motor.Attribute("ctrlrange")!.Value}"/>"""));
        }

        return this;
    }

    /// <summary>Four spheres, 0.14 by 0.05 m apart.</summary>
    public WrenVariant WithStuds() => WithSoles(
        from x in (string[])["-0.065", "0.075"]
        from y in (string[])["-0.025", "0.025"]
        select $"""type="sphere" size="0.006" mass="0.05" pos="{x} {y} -0.039" """);

    /// <summary>One capsule of 0.16 m for a foot.</summary>
    public WrenVariant WithoutAnkleRoll()
    {
        Sides.Select(side => Named("joint", $"{side}_ankle_roll")).Remove();
        Sides.Select(side => Named("motor", $"{side}_ankle_roll")).Remove();
        return WithSoles(["""size="0.01" mass="0.2" fromto="-0.075 0 -0.035 0.085 0 -0.035" """]);
    }

    /// <summary>A leaf spring below each knee.</summary>
    public WrenVariant WithSprings(int stiffness)
    {
        foreach (var side in Sides)
        {
            var shin = Named("body", $"{side}_shin");
            var lower = XElement.Parse($"""
                <body name="{side}_leaf" pos="0 0 -0.03">
                  <joint name="{side}_spring" axis="0 1 0" stiffness="{stiffness}" damping="0.1"/>
                  <geom class="{side}" mass="0.45" size="0.018" fromto="0 0 0 0 0 -0.27"/>
                </body>
                """);
            var ankle = Named("body", $"{side}_ankle");
            shin.Elements("geom").Last().Remove();
            ankle.Remove();
            ankle.SetAttributeValue("pos", "0 0 -0.3");
            lower.Add(ankle);
            shin.Add(lower);
        }

        return this;
    }

    /// <summary>Between the base and the hips.</summary>
    public WrenVariant WithWaist()
    {
        var hips = Array.ConvertAll(Sides, side => Named("body", $"{side}_hip"));
        hips.Remove();
        Add("""
            <body name="waist"><joint name="waist" class="large_drive"/><geom mass="0.5" size="0.03 0.01"/></body>
            """);
        Named("body", "waist").Add(hips);
        return Driven("waist", torque: 40);
    }

    /// <summary>Its motor is no stronger than its friction.</summary>
    public WrenVariant WithFinger()
    {
        Add("""
            <body name="finger" pos="0.14 0 0.2">
              <joint name="finger" axis="0 1 0" range="0 60" frictionloss="1" damping="1"/>
              <geom mass="0.02" size="0.005" fromto="0 0 0 0.04 0 0"/>
            </body>
            """);
        return Driven("finger", torque: 1);
    }

    public WrenVariant With(string element, string part, string attribute, string value)
    {
        foreach (var side in Sides)
        {
            Named(element, $"{side}_{part}").SetAttributeValue(attribute, value);
        }

        return this;
    }

    private void Add(string body) => Named("body", "trunk").Add(XElement.Parse(body));

    private WrenVariant Driven(string joint, int torque)
    {
        model.Element("actuator")!.Add(XElement.Parse($"""<motor joint="{joint}" ctrlrange="-{torque} {torque}"/>"""));
        return this;
    }

    private WrenVariant WithSoles(IEnumerable<string> geoms)
    {
        foreach (var side in Sides)
        {
            Named("geom", $"{side}_sole")
                .ReplaceWith(geoms.Select(geom => XElement.Parse($"""<geom class="{side}" {geom}/>""")));
        }

        return this;
    }

    private XElement Named(string element, string name) =>
        model.Descendants(element).Single(each => each.Attribute("name")?.Value == name);
}
