using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Layouts;

/// <summary>Platforms never cover a stone or fill a gap, whichever way a course goes.</summary>
public sealed class PlatformTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 16)];

    [Fact]
    public void NoPlatformIsUnderAStoneOrAGapWhileTheRobotIsThere()
    {
        var setups = Enumerable.Range(1, 2000).Select(seed => new RunSetup(Wander(seed), Robot.Digit)).ToList();

        Assert.All(setups, AssertPlatformsKeepClear);
        Assert.InRange(setups.Count(setup => setup.Terrain.Platforms[0].SolidUntilStep is not null), 100, 1500);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryFootRestsOnItsOwnStone(int seed)
    {
        // Stones that overlap at different heights are warned of, and are not meant to be crossed.
        var settings = Enumerable.Range(1000 * seed, 1000).Select(Wander)
            .First(each => new RunSetup(each, Robot.Digit).FindWarnings() is []);

        AssertCrossedOnTheStones(settings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.03)]
    [InlineData(0.05)]
    public void ACourseIsWalkedBackward(double rise) =>
        AssertCrossedOnTheStones(Trail.Of(Enumerable.Repeat(new Stride(-0.25, 0.28, rise, 0), 5)).AsRun());

    [Fact]
    public void BeamsTooLongToClearAreStillSteppedOn()
    {
        var beams = Trail.Of([new(0, 0.28, -0.05, 0)]) with { StoneSize = new(2, 0.1) };

        new TestRun(beams.AsRun()).AssertCompleted();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ACircleEndsWhereItBegan(int seed) => AssertCrossedOnTheStones(TestRun.Settings($$$"""
        {"course": {"profile": "I", "stepLength": 0.3, "turn": 0.5, "count": 12, "heightVariation": 0.08,
                    "seed": {{{seed}}}}}
        """));

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"course": {"profile": "III", "heightVariation": 0.2}, "noise": {"stonePosition": 0.01}}""")]
    public void OnAStraightCourseAllIsSolidThroughout(string request)
    {
        var terrain = new RunSetup(TestRun.Settings(request), Robot.Digit).Terrain;

        Assert.All(terrain.Platforms.Concat(terrain.Stones), block =>
            Assert.Null(block.SolidFromStep ?? block.SolidUntilStep));
    }

    [Fact]
    public void AFootOnSomethingAboveItsStoneIsNotInside()
    {
        var run = new TestRun("""
            {"course": {"stones": [{"x": 0, "y": -0.14, "z": 0.03}, {"x": 0, "y": 0.14}, {"x": 0.02, "y": -0.14}]}}
            """);

        Assert.Equal([true, true, false], run.Steps.Select(step => step.Inside));
        Assert.Equal(Outcome.Missed, run.Result.Outcome);
        Assert.Matches(@"right foot landed on stone 1, (29|30) mm above stone 3\.$", run.Result.Reason);
    }

    /// <summary>Forward, backward, sideways or on the spot; straight or in circles; level or not.</summary>
    private static RunSettings Wander(int seed)
    {
        var random = new SeededRandom(seed, stream: 0);
        var (forward, drift) = (Pick(-0.3, -0.2, 0, 0.2, 0.35), Pick(-0.1, 0, 0.1));
        var (turn, rise, count) = (Pick(-0.5, -0.3, 0, 0.3, 0.5), Pick(0, 0.04, 0.08), (int)Pick(1, 2, 3, 6, 12, 14));
        var first = Pick(0, 1) == 0 ? Side.Left : Side.Right;
        var strides = Enumerable.Range(1, count - 1).Select(i => new Stride(
            forward + random.Uniform(-0.04, 0.04),
            0.28 + (CourseGenerator.Foot(first, i).Sign() * drift),
            random.Uniform(-rise, rise),
            turn + random.Uniform(-0.1, 0.1)));
        return Trail.Of(strides, first, yaw: random.Uniform(-Math.PI, Math.PI)).AsRun();

        double Pick(params double[] values) => values[(int)random.Uniform(0, values.Length)];
    }

    private static void AssertCrossedOnTheStones(RunSettings settings)
    {
        var (setup, run) = (new RunSetup(settings, Robot.Digit), new TestRun(settings));

        run.AssertCompleted();
        AssertPlatformsKeepClear(setup);
        Assert.All(setup.Stones.Index(), each =>
        {
            var stance = run.Frames.First(frame => frame.Step == each.Index + 2 && frame.Phase > 0.5);
            var foot = each.Item.Foot == Side.Left ? stance.LeftFoot : stance.RightFoot;
            Assert.Equal(each.Item.Z, foot.Z, 0.01);
            Assert.True(each.Item.Outline.Contains(foot.XY));
        });
    }

    /// <summary>Step k crosses the gap before stone k, and the foot stays there until step k + 2 begins.</summary>
    private static void AssertPlatformsKeepClear(RunSetup setup)
    {
        foreach (var (index, stone) in setup.Stones.Index())
        {
            var (step, before) = (index + 1, setup.Stones[Math.Max(index - 1, 0)]);
            var ground = Points(before, stone).ToList();
            Assert.True(IsSolid(setup.Terrain.Stones[index], step) && IsSolid(setup.Terrain.Stones[index], step + 1));
            foreach (var platform in setup.Terrain.Platforms)
            {
                Assert.False(IsSolid(platform, step) && ground.Exists(point => Covers(platform, point)), $"Gap {step}");
                Assert.False(IsSolid(platform, step + 1) && Points(stone, stone).Any(point => Covers(platform, point)));
            }
        }
    }

    /// <summary>The corners and centres of two stones, and points on the lines between them.</summary>
    private static IEnumerable<Vec2> Points(Stone first, Stone second) =>
        from corner in new Vec2[] { new(0, 0), new(1, 1), new(1, -1), new(-1, 1), new(-1, -1) }
        from share in new[] { 0, 0.25, 0.5, 0.75, 1 }
        select ((1 - share) * Corner(first, corner)) + (share * Corner(second, corner));

    private static Vec2 Corner(Stone stone, Vec2 signs) =>
        new Vec2(stone.X, stone.Y) + new Vec2(signs.X * stone.Length / 2, signs.Y * stone.Width / 2).Rotated(stone.Yaw);

    private static bool IsSolid(Block block, int step) =>
        step >= (block.SolidFromStep ?? step) && step <= (block.SolidUntilStep ?? step);

    private static bool Covers(Block block, Vec2 point) =>
        (point - new Vec2(block.X, block.Y)).Rotated(-block.Yaw) is var (x, y)
        && Math.Abs(x) < block.Length / 2
        && Math.Abs(y) < block.Width / 2;
}
