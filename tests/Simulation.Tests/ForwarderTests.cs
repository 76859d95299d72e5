using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests;

public sealed class ForwarderTests
{
    [Fact]
    public void TheReleasedNamesGiveWhatARunSetupHolds()
    {
        var settings = TestRun.Settings("""
            {"course": {"profile": "I", "stepLength": 0.9, "count": 3}, "noise": {"stoneHeight": 0.02}}
            """);
        var setup = new RunSetup(settings, Robot.Digit);

        var layout = CourseLayout.Of(settings, Robot.Digit);

        Assert.Equal(setup.Stones, layout.Stones);
        Assert.Equivalent(setup.Terrain, layout.Terrain, strict: true);
        Assert.Equal(2, setup.FindWarnings().Count);
        Assert.Equal(setup.FindWarnings(), CourseWarnings.Of(layout.Stones, Robot.Digit));
    }
}
