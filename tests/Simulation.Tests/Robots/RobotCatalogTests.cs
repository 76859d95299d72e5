using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Tests.Robots;

public sealed class RobotCatalogTests : IDisposable
{
    private readonly RobotsDirectory robots = new();

    public void Dispose() => robots.Dispose();

    [Theory]
    [InlineData(null)]
    [InlineData("no-such-directory")]
    public void WithoutADirectoryThereIsTheBuiltInRobot(string? directory) =>
        Assert.Equal("digit", Assert.Single(new RobotCatalog(directory).Robots).Name);

    [Fact]
    public void FoldersAreSeenAsTheyAreAddedChangedAndRemoved()
    {
        var original = robots.Wren;
        Assert.Same(original, robots.Wren);

        robots.AddWren("finch");
        robots.AddWren(".hidden");
        Assert.Equal(["digit", "finch", "wren"], robots.Catalog.Robots.Select(robot => robot.Name));

        robots.Edit("wren.xml", "mass=\"9\"", "mass=\"10\"");
        Assert.Equal(original.Description.Mass + 1, robots.Wren.Description.Mass, 1e-6);
        Assert.NotEqual(original.Fingerprint, robots.Wren.Fingerprint);

        Directory.Delete(robots.PathOf(""), recursive: true);
        Assert.Null(robots.Catalog.Find("wren"));
        Assert.Empty(robots.Catalog.Faults);
    }

    [Fact]
    public void TheFingerprintDoesNotDependOnWhereTheFolderIs() =>
        Assert.Equal(ExampleRobots.Wren.Fingerprint, robots.Wren.Fingerprint);

    [Fact]
    public void ANameIsNotAPath() => Assert.Null(robots.Catalog.Find("wren/../wren"));

    [Fact]
    public void AFolderCannotReplaceTheBuiltInRobot()
    {
        robots.AddWren("digit");

        Assert.Same(Robot.Digit, robots.Catalog.Find("digit"));
        Assert.Contains("Rename the folder", Assert.Single(robots.Catalog.Faults).Error);
    }

    [Theory]
    [InlineData("\"comHeight\": 0.6,", "\"comHeight\": 0.6", "line 10: this is not valid JSON")]
    [InlineData("\"description\"", "\"descripton\"", "descripton is not a known field")]
    [InlineData("0.6,", "\"tall\",", "comHeight has the wrong kind of value")]
    [InlineData("0.6,", "60,", "comHeight must be from 0.1 to 3 m")]
    [InlineData("0.6,", "0.6, \"stepWidth\": 0.9,", "stepWidth must lie between")]
    [InlineData("{ \"body\": \"left_foot\" }", "null", "feet.left has the wrong kind of value")]
    [InlineData("\"wren.xml\"", "\"finch.xml\"", "'finch.xml' is missing")]
    [InlineData("\"wren.xml\"", "\"../good/wren.xml\"", "outside the robot's folder")]
    [InlineData("\"trunk\"", "\"pelvis\"", "the base 'pelvis' is not a body")]
    [InlineData("\"left_foot\"", "\"left_paw\"", "the foot 'left_paw' is not a body")]
    [InlineData("\"left_foot\"", "\"left_ankle\"", "has no geom that collides")]
    [InlineData("\"left_foot\"", "\"left_shin\"", "'left_shin' does not reach the ground")]
    [InlineData("\"left_foot\"", "\"left_foot\", \"geom\": \"right_sole\"", "'right_sole' is not a colliding box of the foot")]
    [InlineData("\"left_foot\"", "\"left_foot\", \"position\": [0, 0, 0]", "needs soleSize")]
    [InlineData("\"left_knee\"", "\"left_elbow\"", "posture names 'left_elbow'")]
    [InlineData("\"left_knee\": 1.1", "\"left_knee\": 63", "outside its range, 0.087 to 2.531 rad")]
    public void AFaultySpecIsReportedWithItsCause(string from, string to, string cause) =>
        AssertFault("robot.json", from, to, cause);

    [Theory]
    [InlineData("</mujoco>", "", "'wren.xml' is not well-formed XML")]
    [InlineData("mujoco", "robot", "is not MJCF")]
    [InlineData("<freejoint name=\"base\"/>", "<freejoint colour=\"red\"/>", "at <freejoint colour=\"red\"")]
    [InlineData("<freejoint name=\"base\"/>", "", "needs a free joint")]
    [InlineData("axis=\"0 0 1\"", "axis=\"0 0 nan\"", "The joint 'left_hip_yaw' has 'nan' in axis")]
    [InlineData("<asset>", "<include file=\"wren.xml\"/><asset>", "includes itself")]
    [InlineData("<asset>", "<INCLUDE file=\"parts/\"/><asset>", "'parts/' is missing")]
    [InlineData("<worldbody>", "<asset><model file=\"\"/></asset><worldbody>", "<model> with the file '' is not supported")]
    [InlineData("<motor name=\"left_knee\"", "<muscle name=\"left_knee\"", "'left_knee' must be a motor")]
    [InlineData("joint=\"left_knee\"", "joint=\"base\"", "must drive a hinge or slide joint")]
    [InlineData("joint=\"left_knee\"", "joint=\"right_knee\"", "shares its joint")]
    [InlineData("<motor name=\"left_knee\" joint=\"left_knee\" ctrlrange=\"-80 80\"/>", "", "'left_knee' has no motor")]
    [InlineData("<actuator>", "<equality><weld body1=\"trunk\"/></equality><actuator>", "The only equality supported is")]
    [InlineData("<actuator>", "<tendon><fixed><joint joint=\"left_knee\" coef=\"1\"/></fixed></tendon><actuator>", "Tendons")]
    public void AFaultyModelIsReportedWithItsCause(string from, string to, string cause) =>
        AssertFault("wren.xml", from, to, cause);

    [Fact]
    public void AMendedFolderLoads()
    {
        File.Move(robots.PathOf("wren.xml"), robots.PathOf("wren.txt"));
        Assert.Contains("'wren.xml' is missing", Assert.Single(robots.Catalog.Faults).Error);

        File.Move(robots.PathOf("wren.txt"), robots.PathOf("wren.xml"));
        Assert.Equal("wren", robots.Wren.Name);
    }

    private void AssertFault(string file, string from, string to, string cause)
    {
        robots.AddWren("good");

        robots.Edit(file, from, to);

        var fault = Assert.Single(robots.Catalog.Faults);
        Assert.Equal("wren", fault.Name);
        Assert.True(fault.Error.Contains(cause, StringComparison.Ordinal), fault.Error);
        Assert.Equal(["digit", "good"], robots.Catalog.Robots.Select(robot => robot.Name));
    }
}
