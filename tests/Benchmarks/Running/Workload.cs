using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Benchmarks.Running;

internal static class Workload
{
    public static RunSettings Settings(RunRequest request) =>
        request.Resolve(new RobotCatalog(null), new FieldErrors()) ?? throw new ArgumentException("The request is not valid.");

    /// <summary>The same walk after each of its ticks.</summary>
    public static IEnumerable<Walk> Ticks(RunSettings settings)
    {
        using var walk = new Walk(new(settings, Robot.Digit));
        while (walk.Verdict is null)
        {
            walk.Tick();
            yield return walk;
        }

        if (walk.Verdict.Outcome == Outcome.Fell)
        {
            throw new InvalidOperationException($"The robot fell, so there is no whole run to time. {walk.Verdict.Reason}");
        }
    }

    public static bool IsOnStones(this Walk walk) => walk.Gait.Ahead is [{ IsStone: true }, ..];
}
