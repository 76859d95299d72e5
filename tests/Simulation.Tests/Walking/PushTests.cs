using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests.Walking;

public sealed class PushTests
{
    private static readonly Vec3[] PaperForces = [new(175, 0, 0), new(-175, 0, 0), new(0, 125, 0), new(0, -125, 0)];

    [Theory]
    [InlineData("""{"kind": "dcm-mpc", "ankleTorque": true}""", "right", 1)]
    [InlineData("""{"kind": "dcm-mpc", "ankleTorque": true}""", "left", 1)]
    [InlineData("{}", "right", 1.25)]
    [InlineData("{}", "left", 1.25)]
    [InlineData("{}", "right", 1.5)]
    [InlineData("""{"ankleTorque": false, "stepDuration": {"min": 0.25, "nominal": 0.36}}""", "right", 1)]
    public void ThePapersPushTestIsCompleted(string planner, string firstFoot, double share)
    {
        var settings = TestRun.Settings($$"""
            {"course": {"profile": "I", "count": 24, "stoneSize": [0.2, 0.3], "ground": "flat", "firstFoot": "{{firstFoot}}"},
             "planner": {{planner}}}
            """);
        var pushes = PaperForces.Select((force, i) => new Push(5 * (i + 1), 0.1, 0.1, share * force));

        var run = new TestRun(settings with { Pushes = [.. pushes] });

        run.AssertCompleted();
        Assert.Equal(
            pushes.Sum(push => 0.1 * push.Force.Length), run.Frames.Sum(frame => 0.02 * frame.Push.Length), 1e-6);
    }
}
