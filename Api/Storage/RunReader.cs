using Locomotion.Api.Replies;
using Locomotion.Persistence.Runs;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Storage;

/// <summary>The parts of a run: as they were recorded or, before it has started, as they would be now.</summary>
internal sealed class RunReader(RunStore runs, RecordingStore recordings, RobotCatalog robots, Waiting waiting)
{
    /// <summary>The time that the worker of a cancelled run is given to store what it has.</summary>
    private static readonly TimeSpan TimeToStore = TimeSpan.FromSeconds(3);

    public Task<StoredRun?> FindAsync(Guid id) => runs.FindAsync(id);

    /// <summary>Also true if there is no such run.</summary>
    public async Task<bool> HasEndedAsync(Guid id) => (await runs.FindStatusAsync(id))?.HasEnded() ?? true;

    public async Task<RunCourse> CourseAsync(StoredRun run) => await recordings.FindCourseAsync(run.Id) ?? LayOut(run);

    public async Task<RobotDescription?> RobotAsync(StoredRun run) =>
        await recordings.FindRobotAsync(run.Id) ?? Current(run)?.Description;

    public async Task<string?> RobotMjcfAsync(StoredRun run) => await recordings.FindRobotMjcfAsync(run.Id) ?? Current(run)?.Mjcf;

    public async Task<IReadOnlyList<StepRecord>> StepsAsync(StoredRun run)
    {
        await AwaitRecordingAsync(run);
        return await recordings.ListStepsAsync(run.Id);
    }

    /// <summary>Null if the run was recorded before events were.</summary>
    public async Task<IReadOnlyList<RunEvent>?> EventsAsync(StoredRun run)
    {
        await AwaitRecordingAsync(run);
        return await recordings.FindEventsAsync(run.Id);
    }

    /// <summary>None until the run has ended.</summary>
    public async Task<IEnumerable<Frame>> FramesAsync(StoredRun run)
    {
        await AwaitRecordingAsync(run);
        return await recordings.FindTrajectoryAsync(run.Id) ?? [];
    }

    private Robot? Current(StoredRun run) => robots.Find(run.Settings.Robot);

    private RunCourse LayOut(StoredRun run)
    {
        if (Current(run) is not { } robot)
        {
            return new(CourseGenerator.Stones(run.Settings.Course), Terrain: null);
        }

        var setup = new RunSetup(run.Settings, robot);
        return new(setup.Stones, setup.Terrain);
    }

    /// <summary>A run is cancelled at once, and its worker learns of it a moment later.</summary>
    private async Task AwaitRecordingAsync(StoredRun run)
    {
        if (run is { Status: RunStatus.Cancelled, StartedAt: not null, FinishedAt: { } cancelledAt })
        {
            var patience = cancelledAt + TimeToStore - DateTime.UtcNow;
            await waiting.UntilAsync(async () => await recordings.FindTrajectoryAsync(run.Id) is not null, patience, default);
        }
    }
}
