using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Tests.Layouts;

public sealed class StoneWarningsTests
{
    private static readonly Stone First = new(1.4, -0.14, 0, 0, 0.2, 0.1, Side.Right);

    [Fact]
    public void PapersCoursesAndTurnsGetNoWarning()
    {
        CourseSettings[] courses =
        [
            new() { Count = 1000, HeightVariation = 0.2 },
            new() { Turn = 0.2 },
            new() { Profile = CourseProfile.I, StepLength = 0.1, Turn = 0.69 },
            new() { Profile = CourseProfile.I, StepLength = 0.6, LateralOffset = -0.15 },
        ];

        Assert.All(courses, course => Assert.Empty(StoneWarnings.Of(CourseGenerator.Stones(course), Robot.Digit)));
    }

    [Theory]
    [InlineData(2.9, 0.14, 0, 0, "Stone 2 is beyond the usual reach: it is 1.5 m ahead of")]
    [InlineData(1.8, 0.5, 0, 0, "Stone 2 is beyond the usual reach: it is 0.64 m to the left of")]
    [InlineData(1.8, 0.14, -0.4, 0, "Stone 2 is beyond the usual reach: it is 0.4 m below")]
    [InlineData(1.6, 0.3, 0, 1, "Stone 2 is beyond the usual reach: it is 1 rad turned from")]
    [InlineData(1.8, -0.3, 0, 0, "Stone 2 would make the legs cross")]
    [InlineData(1.8, -0.08, 0, 0, "Stone 2 makes a narrow step of 0.06 m")]
    public void HardStepIsNamed(double x, double y, double z, double yaw, string expected)
    {
        var warnings = StoneWarnings.Of([First, new(x, y, z, yaw, 0.2, 0.1, Side.Left)], Robot.Digit);

        Assert.StartsWith(expected, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(0.1, 0.1, true)]
    [InlineData(0.1, 0, false)]
    [InlineData(0.2, 0.1, false)]
    public void OnlyOverlapAtDifferentHeightsIsNamed(double advance, double rise, bool warned)
    {
        var warnings = StoneWarnings.Of(
            [First, First with { Y = 0.14, Foot = Side.Left }, First with { X = 1.4 + advance, Z = rise }],
            Robot.Digit);

        Assert.Equal(
            warned ? ["Stone 3 overlaps stone 1 at another height, which can trip the robot."] : [],
            warnings.Where(warning => !warning.Contains("the sole of", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0.22, 0.18, "Stone 1 is too small: the sole of 0.235 × 0.08 m does not fit beside the higher stone 2")]
    [InlineData(0.22, -0.18, "Stone 2 is too small: the sole of 0.235 × 0.08 m does not fit beside the higher stone 1")]
    [InlineData(0.24, 0.18, null)]
    [InlineData(0.22, 0, null)]
    public void ATreadThatIsShorterThanTheSoleIsNamed(double tread, double riser, string? expected)
    {
        var warnings = StoneWarnings.Of(CourseGenerator.Stones(Trail.Stairs(tread, riser).Course), Robot.Digit);

        Assert.Equal(expected, warnings is [var first, ..] ? first.Split(',')[0] : null);
    }

    [Fact]
    public void ListStaysShort()
    {
        var stones = CourseGenerator.Stones(new() { Profile = CourseProfile.I, StepLength = 0.7, Count = 100 });

        var warnings = StoneWarnings.Of(stones, Robot.Digit);

        Assert.Equal((21, "There are 79 more warnings."), (warnings.Count, warnings[^1]));
    }
}
