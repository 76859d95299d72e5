using System.Collections.Immutable;
using Locomotion.Api.Live;
using Locomotion.Persistence.Trajectories;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Workers;

/// <summary>Encodes a run as it unfolds, for the database and for viewers. It never waits for either.</summary>
internal sealed class RunRecorder(int stoneCount) : IRunObserver, IDisposable
{
    /// <summary>A tenth of a second. The first frame goes alone, so that a viewer sees the robot at once.</summary>
    private const int FramesPerLiveBlock = 5;

    /// <summary>About as many steps lead up to the stones, and follow them.</summary>
    private const int StepsAtEachEnd = 3;

    private readonly TrajectoryWriter trajectory = new();
    private readonly List<Frame> unpublished = new(FramesPerLiveBlock);
    private int frameCount;

    public BlockList Live { get; } = new();

    public ImmutableList<StepRecord> Steps { get; private set; } = [];

    /// <summary>In order of time.</summary>
    public ImmutableList<RunEvent> Events { get; private set; } = [];

    public ImmutableList<string> Warnings { get; private set; } = [];

    /// <summary>It reaches 1 only with the stored result.</summary>
    public double Progress { get; private set; }

    public void OnFrame(Frame frame)
    {
        trajectory.Add(frame);
        unpublished.Add(frame);
        if (frameCount++ % FramesPerLiveBlock == 0)
        {
            Live.Add(FrameBlock.Encode(unpublished));
            unpublished.Clear();
        }

        var share = (frame.Step - 1 + frame.Phase + StepsAtEachEnd) / (stoneCount + (2 * StepsAtEachEnd));
        Progress = Math.Clamp(Math.Round(share, 3), Progress, 0.99);
    }

    public void OnStep(StepRecord step) => Steps = Steps.Add(step);

    public void OnEvent(RunEvent spell) =>
        Events = Events.Insert(Events.FindLastIndex(earlier => earlier.Time <= spell.Time) + 1, spell);

    public void OnWarning(string warning) => Warnings = Warnings.Add(warning);

    /// <summary>Call it once the simulation has returned.</summary>
    public byte[] Trajectory() => trajectory.ToArray();

    public void Dispose() => trajectory.Dispose();
}
