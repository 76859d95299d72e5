using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Xml;
using Locomotion.Tests;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

public sealed class UrdfTests : IDisposable
{
    private const string Pelvis = "<link name=\"pelvis\">";

    private const string World = """
        <link name="world"/><joint name="free" type="floating"><parent link="world"/><child link="pelvis"/></joint>
        """;

    /// <summary>A jointed link that carries a fixed one, and that a third, all turned every way.</summary>
    private const string Tail = """
        <link name="tail">
          <inertial>
            <origin xyz="0.01 0.02 0.03" rpy="0.3 -0.2 1"/><mass value="2"/>
            <inertia ixx="0.03" iyy="0.04" izz="0.05" ixy="0.003" ixz="-0.002" iyz="0.001"/>
          </inertial>
          <collision><origin rpy="1 2 3"/><geometry><cylinder radius="0.02" length="0.1"/></geometry></collision>
        </link>
        <link name="tip">
          <inertial>
            <origin xyz="0.1 0 0.2" rpy="1 0.5 0"/><mass value="0.5"/>
            <inertia ixx="0.003" iyy="0.004" izz="0.002" ixy="0" ixz="0.0002" iyz="0"/>
          </inertial>
          <collision><origin xyz="0 0.1 0" rpy="0 1 1"/><geometry><box size="0.1 0.2 0.3"/></geometry></collision>
        </link>
        <link name="probe">
          <inertial><mass value="0.1"/><inertia ixx="1e-4" iyy="1e-4" izz="1e-4" ixy="0" ixz="0" iyz="0"/></inertial>
          <collision><geometry><sphere radius="0.02"/></geometry></collision>
        </link>
        <joint name="wag" type="continuous">
          <parent link="pelvis"/><child link="tail"/><origin xyz="-0.4 0 0.1" rpy="0.4 0.5 -0.6"/><limit effort="5"/>
        </joint>
        <joint name="weld" type="fixed">
          <parent link="tail"/><child link="tip"/><origin xyz="0.1 0.2 0.3" rpy="-1 0.2 2"/>
        </joint>
        <joint name="poke" type="prismatic">
          <parent link="tip"/><child link="probe"/><origin xyz="0 0 0.1" rpy="0 0.7 0"/><axis xyz="0 3 4"/>
          <limit lower="-0.1" upper="0.9" effort="7"/>
        </joint>
        """;

    private readonly ModelFolder folder = new();

    public static string Heron { get; } = File.ReadAllText(
        Path.Combine(Repository.Root, "tests", "Simulation.Tests", "Robots", "Models", "urdf-biped", "heron.urdf"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheRootLinkFloatsAndEachEffortLimitsAMotor()
    {
        folder.Write("urdf/heron.urdf", Heron);

        var imported = folder.Import();

        using var model = imported.Document.Compile();
        var knee = model.NameToId(MjObject.Actuator, "left_knee");
        Assert.Equal(("urdf/heron.urdf", "pelvis"), (imported.File, imported.Base));
        Assert.Equal((MjJoint.Free, 22, 16), (model.JntType[0], model.Nv, model.Nu));
        Assert.Equal(30, model.BodySubtreemass[0], 1e-9);
        Assert.Equal([-160, 160], model.ActuatorCtrlrange.Slice(2 * knee, 2).ToArray());
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData("")]
    [InlineData(World)]
    public void TheRobotIsTheOneThatMuJoCoReads(string world)
    {
        // MuJoCo 3.12 overlooks the turn of an inertial's origin.
        var tail = IsLegacy ? Tail : Tail.Replace("rpy=\"0.3 -0.2 1\"", "").Replace("rpy=\"1 0.5 0\"", "");
        using var expected = MjModel.Compile(With(World + tail));

        using var actual = folder.Import(With(world + tail), "heron.urdf").Document.Compile();

        AssertSameRobot(expected, actual);
    }

    [Fact]
    public void AnInertiaIsTurnedByItsOrigin()
    {
        var imported = folder.Import(
            """
            <robot><link name="a"><inertial>
              <origin rpy="0 0 0.7853981633974483"/><mass value="1"/><inertia ixx="1" iyy="2" izz="2.5"/>
            </inertial></link></robot>
            """);

        var inertial = Assert.Single(imported.Document.Root.Descendants("inertial"));
        AssertClose([1.5, 1.5, 2.5, -0.5, 0, 0], inertial.Numbers("fullinertia", 6));
    }

    [Fact]
    public void AShinMeetsTheOtherLegButAHipDoesNotJamOnThePelvis()
    {
        using var model = folder.Import(Heron, "heron.urdf").Document.Compile();
        using var data = new MjData(model);

        Bend("left_hip_pitch", -1.9);
        Assert.Equal(0, data.Ncon);

        Bend("left_hip_pitch", 0);
        Bend("left_hip_roll", -0.35);
        Assert.NotEqual(0, data.Ncon);

        void Bend(string joint, double angle)
        {
            data.Qpos[model.JntQposadr[model.NameToId(MjObject.Joint, joint)]] = angle;
            data.Forward();
        }
    }

    [Theory]
    [InlineData("package://heron_description/meshes/part.obj")]
    [InlineData("package://robots/heron/meshes/part.obj")]
    [InlineData("file:///home/someone/heron/meshes/part.obj")]
    [InlineData("$(find heron)/meshes/part.obj")]
    [InlineData("../meshes/part.obj")]
    [InlineData("meshes\\PART.OBJ")]
    public void AMeshIsFoundWithinTheFolder(string address)
    {
        folder.Write("meshes/part.obj", Tetrahedron);
        folder.Write("other/part.obj", "");
        var mesh = $"<origin xyz='1 0 0'/><geometry><mesh filename='{address}' scale='0.1 -0.2 0.3'/></geometry>";

        using var model = folder.Import(InPelvis($"<collision>{mesh}</collision>"), "urdf/a.urdf").Document.Compile();

        AssertBounds(model, model.GeomType.ToArray().ToList().IndexOf(MjGeom.Mesh), [1, -0.2, 0, 1.1, 0, 0.3]);
        Assert.Equal(30, model.BodySubtreemass[0], 1e-9);
    }

    [Fact]
    public void VisualsAreDrawnInTheirColoursAndCollisionsAreNot()
    {
        const string Red = "<material name=''><color rgba='1 0 0 1'/></material>";
        var visual = $"<visual><geometry><sphere radius='1'/></geometry>{Red}</visual>";

        using var model = folder.Import(InPelvis(visual), "heron.urdf").Document.Compile();

        Assert.Equal([1, 0, 0, 1, 0.8f, 0.82f, 0.85f, 1], model.GeomRgba[..8].ToArray());
        Assert.Equal([1, 1, 1, 1, 3, 3, 3], model.GeomGroup[..7].ToArray());
        Assert.Equal([0, 0, 0, 0, 1, 1, 1], model.GeomContype[..7].ToArray());
    }

    [Fact]
    public void AMimicFollowsItsLeaderAndHasNoMotor()
    {
        var urdf = With(Tail.Replace("<axis", "<mimic joint='wag' multiplier='-2' offset='0.1'/><axis"));

        using var model = folder.Import(urdf, "heron.urdf").Document.Compile();

        Assert.Equal((17, -1), (model.Nu, model.NameToId(MjObject.Actuator, "poke")));
        Assert.Equal(["poke", "wag"], [Joint(model.EqObj1id[0]), Joint(model.EqObj2id[0])]);
        Assert.Equal([0.1, -2, 0], model.EqData[..3].ToArray());

        string Joint(int id) => model.IdToName(MjObject.Joint, id)!;
    }

    [Theory]
    [InlineData("effort=\"160\"", "effort=\"0\"", "no torque limit for 'left_knee', 'right_knee', so 120 N·m")]
    [InlineData("upper=\"2.4\"", "upper=\"0\"", "no range for 'left_knee', 'right_knee'")]
    [InlineData("<mass value=\"0.25\"/>", "<mass value=\"0\"/>", "could be real, in 'left_ankle', 'right_ankle'")]
    [InlineData("ixx=\"0.01972\"", "ixx=\"0.5\"", "could be real, in 'pelvis'")]
    [InlineData(Pelvis, Pelvis + "<visual><geometry><cone/></geometry></visual>", "not drawn, in 'pelvis'")]
    public void WhatExportersLeaveOutIsMendedAndStated(string from, string to, string warning)
    {
        var imported = folder.Import(Edited(from, to), "heron.urdf");

        using var model = imported.Document.Compile();
        Assert.Contains(warning, Assert.Single(imported.Warnings));
    }

    [Theory]
    [InlineData(Pelvis, "<xacro:leg side='left'/>" + Pelvis, "'heron.urdf' is a xacro template")]
    [InlineData("\"160\"", "\"${torque}\"", "is a xacro template")]
    [InlineData("\"160\"", "\"1,5\"", "The joint 'left_knee' needs a number in <limit> effort, not '1,5'")]
    [InlineData("<mass value=\"9\"/>", "<mass value=\"-9\"/>", "The link 'torso' needs a mass")]
    [InlineData("upper=\"2.4\"", "upper=\"-1\"", "'left_knee' needs a lower limit below its upper")]
    [InlineData("\"left_knee\" type=\"revolute\"", "\"left_knee\" type=\"planar\"", "'left_knee' must be revolute")]
    [InlineData("<child link=\"head\"/>", "<child link=\"hat\"/>", "'neck' needs one of the file's links as its child")]
    [InlineData("<child link=\"head\"/>", "<child link=\"left_foot\"/>", "'left_foot' is the child of two joints")]
    [InlineData("pelvis\"/><child link=\"torso", "head\"/><child link=\"torso", "around 'torso', 'head'")]
    [InlineData(Pelvis, "<link name='hat'/>" + Pelvis, "No joint connects the links 'hat', 'pelvis'")]
    [InlineData(Pelvis, "<link name='head'/>" + Pelvis, "Two links are named 'head'")]
    [InlineData(Pelvis, Pelvis + "<collision><geometry><box size='1 0 1'/></geometry></collision>", "size above zero")]
    [InlineData(
        Pelvis,
        Pelvis + "<collision><geometry><mesh filename='package://a/b.stl'/></geometry></collision>",
        "'package://a/b.stl' is missing")]
    public void AFaultyUrdfIsReportedWithItsCause(string from, string to, string cause) =>
        Assert.Contains(cause, folder.Fault(Edited(from, to), "heron.urdf"));

    [Fact]
    public void AFolderOfTemplatesSaysHowToExpandThem()
    {
        folder.Write("urdf/heron.urdf.xacro", "");

        Assert.Contains("'urdf/heron.urdf.xacro' is a xacro template. Expand it", folder.Fault());
    }

    private static string With(string more) => Edited("</robot>", more + "</robot>");

    private static string InPelvis(string more) => Edited(Pelvis, Pelvis + more);

    private static string Edited(string from, string to)
    {
        Assert.Contains(from, Heron);
        return Heron.Replace(from, to, StringComparison.Ordinal);
    }
}
