using System.Text.Json;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Locomotion.Simulation.Tests.Robots;

namespace Locomotion.Simulation.Tests;

/// <summary>A finished run with all that it reported. Requests are written as a user would post them.</summary>
internal sealed class TestRun : IRunObserver
{
    private static readonly RobotCatalog Catalog = new(ExampleRobots.Folder);

    public TestRun(RunSettings settings, Robot? robot = null) =>
        Result = Simulator.Run(settings, robot ?? Catalog.Find(settings.Robot)!, this, TestContext.Current.CancellationToken);

    public TestRun(string request, Robot? robot = null)
        : this(Settings(request), robot)
    {
    }

    public RunResult Result { get; }

    public List<Frame> Frames { get; } = [];

    public List<StepRecord> Steps { get; } = [];

    public List<RunEvent> Events { get; } = [];

    public List<string> Warnings { get; } = [];

    public static RunSettings Settings(string request)
    {
        var errors = new FieldErrors();
        var settings = JsonSerializer.Deserialize<RunRequest>(request, SimulationJson.Options)!.Resolve(Catalog, errors);
        Assert.NotNull(settings);
        return settings;
    }

    public void OnFrame(Frame frame) => Frames.Add(frame);

    public void OnStep(StepRecord step) => Steps.Add(step);

    public void OnEvent(RunEvent spell) => Events.Add(spell);

    public void OnWarning(string warning) => Warnings.Add(warning);

    public IEnumerable<RunEvent> EventsOf(EventKind kind) => Events.Where(spell => spell.Kind == kind);

    public void AssertCompleted(double maxErrorRms = double.PositiveInfinity)
    {
        Assert.True(Result.Outcome == Outcome.Completed, Result.Reason);
        Assert.InRange(Result.StepErrorRms, 0, maxErrorRms);
    }
}
