using System.Text;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Mjcf;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

/// <summary>What MJCF has gained or lost since MuJoCo 2.2.2, and what scenes bring with them.</summary>
public sealed class NewerMjcfTests : IDisposable
{
    private readonly ModelFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "euler='20 -30 40'")]
    [InlineData("angle='radian' eulerseq='zYx'", "euler='0.2 -0.3 0.4'")]
    [InlineData("", "axisangle='1 2 3 50'")]
    [InlineData("", "quat='4 3 2 1'")]
    [InlineData("", "xyaxes='1 1 0 0 1 1'")]
    [InlineData("", "zaxis='1 -2 3'")]
    [InlineData("", "zaxis='0 0 -1'")]
    public void FramesPlaceTheirPartsAsMuJoCoDoes(string compiler, string turn)
    {
        Assert.SkipWhen(IsLegacy, "MuJoCo 2.2.2 has no frames to compare with.");
        var mjcf = Biped(
            $"""
            <compiler {compiler}/>
            <default>
              <default class="slab"><geom type="box" size="0.1 0.2 0.3" pos="0 1 0" euler="1 0 0"/></default>
            </default>
            """,
            $"""
            <frame pos="1 2 3" {turn}>
              <geom type="capsule" size="0.1" fromto="0 0 0 1 1 0"/>
              <frame pos="0 1 0" {turn} childclass="slab">
                <geom/>
                <body pos="1 0 0" {turn}><frame pos="0 0 1" {turn}><joint axis="0 1 0"/></frame><geom/></body>
              </frame>
            </frame>
            """);
        using var expected = MjModel.Compile(mjcf);

        using var actual = folder.Import(mjcf).Document.Compile();

        AssertSameRobot(expected, actual);
    }

    [Fact]
    public void ARobotMayStandInAFrameBesideItsScenery()
    {
        var mjcf = Biped("", "<frame pos='1 0 0' euler='0 0 90'><geom size='0.1' pos='1 0 0'/></frame>")
            .Replace("<worldbody>", "<worldbody><frame pos='0 0 2'><geom size='1'/>")
            .Replace("</worldbody>", "</frame></worldbody>");

        using var model = folder.Import(mjcf).Document.Compile();

        AssertClose([1, 1, 0], model.GeomPos);
        AssertClose([0, 0, 2], model.Qpos0[..3]);
    }

    [Fact]
    public void GravityCompensationIsLeftOutAndStated()
    {
        var mjcf = Biped("", "", "actuatorgravcomp='true'").Replace("<body ", "<body gravcomp='1' ");

        var imported = folder.Import(mjcf);

        using var model = imported.Document.Compile();
        using var data = new MjData(model);
        data.Forward();
        Assert.Equal(-9.81, data.Qacc[2], 1e-9);
        Assert.StartsWith("Gravity compensation (gravcomp) is left out", Assert.Single(imported.Warnings));
        Assert.Empty(folder.Import(mjcf.Replace("gravcomp='1'", "gravcomp='0'")).Warnings);
    }

    [Fact]
    public void NewerLooksLoadEverywhereAndARangeIsALimit()
    {
        folder.Write("part.bin", Tetrahedron);
        var mjcf = Biped(
            """
            <compiler saveinertial="true"/>
            <default><mesh maxhullvert="64" inertia="shell"/><material roughness="0.5"/></default>
            <asset>
              <texture name="t" file="absent.png" content_type="image/png"/>
              <material name="red" rgba="1 0 0 1" metallic="1"><layer texture="t" role="rgb"/></material>
              <mesh file="part.bin" content_type="model/obj" material="red"/>
            </asset>
            """,
            "<geom type='mesh' mesh='part'/><light bulbradius='1'/><camera resolution='1 1'/>",
            "range='0 90'");

        var imported = folder.Import(mjcf);

        using var model = imported.Document.Compile();
        Assert.Equal([1, 0, 0, 1], model.MatRgba.Slice(4 * model.GeomMatid[0], 4).ToArray());
        Assert.Equal(1, model.JntLimited[2]);
        Assert.Empty(imported.Warnings);
    }

    [Fact]
    public void AMassThatOnlyANewerMuJoCoComputesSaysSo()
    {
        folder.Write("part.obj", Tetrahedron);
        var mjcf = Biped(
            "<asset><mesh file='part.obj' inertia='shell'/></asset>", "<body><geom type='mesh' mesh='part'/></body>");
        if (IsLegacy)
        {
            Assert.Equal("The model needs MuJoCo 3.12, for inertia=\"shell\" in <mesh>.", folder.Fault(mjcf));
            return;
        }

        using var model = folder.Import(mjcf).Document.Compile();
        Assert.Equal(1000 * (1.5 + (Math.Sqrt(3) / 2)), model.BodyMass[^1], 1e-3);
    }

    [Fact]
    public void WhatOnlyAnOlderMuJoCoSaysStillHolds()
    {
        folder.Write("cube.obj", DimpledCube());
        var mjcf = Biped(
            """
            <compiler exactmeshinertia="true" convexhull="true"/>
            <default class="robot"><geom density="500"/></default>
            <asset><mesh file="cube.obj"/></asset>
            """,
            "<body childclass='robot'><geom type='mesh' mesh='cube'/></body>");

        using var model = folder.Import(mjcf).Document.Compile();

        // Each dimple is a product of two parabolas, and so has 4/9 of the volume of the box around it.
        Assert.Equal(500 * (0.008 - (6 * 0.04 * 0.04 * 4 / 9)), model.BodyMass[^1], 0.005);
    }

    [Fact]
    public void ALoopBetweenSitesIsOneBetweenTheirBodies()
    {
        var mjcf = Biped(
            "<equality><connect site1='a' site2='b'/></equality>",
            $"""
            <site name="b" pos="1 0.5 0"/>
            <body name="rod" pos="1 0 0" euler="0 0 90"><joint/>{Inertial}<site name="a" pos="0.5 0 0"/></body>
            """);

        using var model = folder.Import(mjcf).Document.Compile();

        Assert.Equal((model.NameToId(MjObject.Body, "rod"), 1), (model.EqObj1id[0], model.EqObj2id[0]));
        AssertClose([0.5, 0, 0, 1, 0.5, 0], model.EqData[..6]);
        Assert.Contains("'a' and 'b' are connected, so they", folder.Fault(mjcf.Replace("1 0.5 0", "1 0.6 0")));
    }

    [Fact]
    public void WhatRefersToTheSceneryGoesWithIt()
    {
        var mjcf = Biped(
            """
            <extension><plugin plugin="mujoco.sensor.touch_grid"/></extension>
            <worldbody>
              <geom name="floor" type="plane" size="0 0 1"/><site name="hook"/>
              <body name="door"><joint name="hinge"/><geom size="1"/></body>
              <replicate count="1000000"><geom size="1"/></replicate>
            </worldbody>
            <tendon><spatial name="rope"><site site="hook"/><site site="eye"/></spatial></tendon>
            <default><default class="off"><equality active="false"/></default></default>
            <equality><weld body1="trunk" body2="door"/><weld body1="trunk" class="off"/></equality>
            <contact>
              <pair geom1="floor" geom2="sole"/><exclude body1="door" body2="l1"/>
              <exclude name="door" body1="l3" body2="r3"/>
            </contact>
            <actuator><motor joint="hinge"/><motor tendon="rope"/><motor joint="l1" ctrlrange="-1 1"/></actuator>
            <sensor><plugin plugin="mujoco.sensor.touch_grid"/><jointpos joint="hinge"/></sensor>
            """,
            "<site name='eye'/><geom name='sole' size='0.1' contype='0' conaffinity='0'/>");

        var imported = folder.Import(mjcf);

        using var model = imported.Document.Compile();
        Assert.Equal((1, 0, 0, 1), (model.Ngeom, model.Ntendon, model.Neq, model.Nu));
        Assert.NotEqual(0, model.GeomContype[0]);
        Assert.Equal("l3", Assert.Single(imported.Document.Items("contact", "exclude")).Attribute("body1")?.Value);
        Assert.Contains("tie the robot to its scenery are left out", Assert.Single(imported.Warnings));
    }

    [Fact]
    public void AnIncludedFileFindsItsOwnNeighbours()
    {
        folder.Write("parts/robot.xml", Biped("<include file='assets.xml'/>", "<geom type='mesh' mesh='part'/>"));
        folder.Write(
            "parts/assets.xml", "<mujoco><compiler meshdir='obj'/><asset><mesh file='part.obj'/></asset></mujoco>");
        folder.Write("parts/obj/part.obj", Tetrahedron);

        using var model = folder.Import("<mujoco><include file='parts/robot.xml'/></mujoco>").Document.Compile();

        AssertBounds(model, 0, [0, 0, 0, 1, 1, 1]);
    }

    [Theory]
    [InlineData("utf-8", "\n  <?xml version='1.0'?>\n")]
    [InlineData("utf-8", "<!-- ---- Legs -- left first ---- -->")]
    [InlineData("utf-8", "<?xml version='1.0' encoding='gb2312'?>")]
    [InlineData("latin1", "<!-- 90° -->")]
    [InlineData("utf-16", "<?xml version='1.0' encoding='utf-8'?>\r\n")]
    public void XmlAsEditorsSaveItIsRead(string encoding, string head)
    {
        var expected = folder.Import(Biped()).Document.ToString();

        File.WriteAllText(folder.PathOf("robot.xml"), head + Biped(), Encoding.GetEncoding(encoding));

        Assert.Equal(expected, MjcfImport.Read(folder.Files, null, null).Document.ToString());
    }
}
