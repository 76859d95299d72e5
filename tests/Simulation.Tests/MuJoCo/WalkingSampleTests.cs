using Locomotion.Simulation.Runs;
using Locomotion.Simulation.Tests.Robots;

namespace Locomotion.Simulation.Tests.MuJoCo;

/// <summary>A few seconds of walking, which <c>test.sh</c> repeats on the older MuJoCo.</summary>
public sealed class WalkingSampleTests
{
    [Fact]
    public void DigitCrossesSixStones() => new TestRun("""{"course": {"count": 6}}""").AssertCompleted(0.001);

    [Fact]
    public void WrenCrossesItsOwnCourse() =>
        new TestRun(File.ReadAllText(Path.Combine(ExampleRobots.Folder, "wren", "request.json")))
            .AssertCompleted(0.001);

    [Fact]
    public void AFallIsAResult()
    {
        var run = new TestRun("""{"course": {"count": 4}, "pushes": [{"step": 2, "force": [0, 900, 0]}]}""");

        Assert.Equal(Outcome.Fell, run.Result.Outcome);
    }
}
