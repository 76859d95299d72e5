using Locomotion.Simulation.Robots.Mjcf;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

public sealed class ModelChoiceTests : IDisposable
{
    private const string Motors = """<actuator><motor joint="l1" ctrlrange="-9 9"/></actuator>""";
    private const string Servos = """<actuator><position joint="l1" forcerange="-9 9"/></actuator>""";
    private const string Ball = """<worldbody><body><freejoint/><geom size="0.1"/></body></worldbody>""";

    private readonly ModelFolder folder = new();

    public static TheoryData<string, string> LesserVariants => new()
    {
        { "a.xml", Biped(Servos, Chain("arm", 1)) },
        { "a.xml", Biped("", Chain("arm", 1)) },
        { "a.xml", Biped(Motors) },
        { "a.xml", Biped(Motors, string.Concat("abcd".Select(finger => Chain($"{finger}", 2)))) },
        { "a.xml", Biped(Motors + Ball, Chain("arm", 1)) },
        { "a.xml", Biped(Motors, Chain("arm", 2)).Replace("<freejoint/>", "") },
        { "mjx.xml", Biped(Motors, Chain("arm", 1)) },
        { "a.xml", "<mujoco" },
        { "a.urdf", UrdfTests.Heron },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(LesserVariants), DisableDiscoveryEnumeration = true)]
    public void ThePlainFullRobotWithMotorsIsChosen(string file, string variant)
    {
        folder.Write(file, variant);
        folder.Write("mjcf/robot.xml", Biped(Motors, Chain("arm", 1)));

        Assert.Equal("mjcf/robot.xml", ModelChoice.Find(folder.Files));
    }

    [Fact]
    public void ASceneGivesItsKeyframesByJointWhateverStandsAheadOfTheRobot()
    {
        folder.Write("robot.xml", Biped(Motors, $"""<body><joint type="ball"/>{Inertial}</body>""").Replace(
            "<joint name=\"r2\"", "<joint"));
        folder.Write("scene.xml", $"""
            <mujoco>
              {Ball}<include file="robot.xml"/>
              <keyframe>
                <key name="rest"/>
                <key qpos="9 9 9 1 0 0 0  0 0 1 1 0 0 0  0.1 0.2 0.3 0.4 0.5 0.6  1 0 0 0"/>
              </keyframe>
            </mujoco>
            """);

        var imported = folder.Import();

        var key = Assert.Single(imported.Keyframes);
        Assert.Equal(("scene.xml", "trunk", "key1"), (imported.File, imported.Base, key.Name));
        Assert.Equal(["l1", "l2", "l3", "r1", "joint5", "r3"], key.Angles.Keys);
        Assert.Equal([0.1, 0.2, 0.3, 0.4, 0.5, 0.6], key.Angles.Values);
    }

    [Fact]
    public void AnUnnamedBaseCanBeAskedForByTheNameItWasGiven()
    {
        folder.Write("robot.xml", Biped().Replace("name=\"trunk\"", ""));

        Assert.Equal("body1", folder.Import().Base);
        Assert.Equal("body1", MjcfImport.Read(folder.Files, null, "body1").Base);
    }

    [Fact]
    public void MeshesAreNotRead()
    {
        folder.Write("robot.xml", Biped("<asset><mesh file='lost.stl'/></asset>", "<geom type='mesh' mesh='lost'/>"));

        Assert.Equal("robot.xml", ModelChoice.Find(folder.Files));
    }

    [Fact]
    public void AFolderWithoutABipedSaysWhy()
    {
        folder.Write("package.xml", "<package/>");
        Assert.Equal("The folder holds no biped: it has no MJCF or URDF file.", folder.Fault());

        folder.Write("arm.xml", $"<mujoco><worldbody>{Chain("arm", 7)}</worldbody></mujoco>");
        Assert.Equal("The folder holds no biped: no body in 'arm.xml' has a free joint.", folder.Fault());

        folder.Write("eel.xml", $"<mujoco><worldbody><body><freejoint/>{Chain("a", 7)}</body></worldbody></mujoco>");
        Assert.Contains("holds no biped: the robot in 'eel.xml' does not have two legs", folder.Fault());
    }

    [Fact]
    public void AFaultyModelIsReportedIfThereIsNoOther()
    {
        folder.Write("robot.xml", Biped("<include file='legs.xml'/>"));

        Assert.Equal("The file 'legs.xml' is missing.", folder.Fault());
    }
}
