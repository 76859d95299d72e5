using System.Linq.Expressions;
using Locomotion.Persistence.Databases;
using Locomotion.Persistence.Schema;
using Locomotion.Persistence.Trajectories;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;
using Microsoft.EntityFrameworkCore;

namespace Locomotion.Persistence.Runs;

/// <summary>Reads what a run recorded. Each part is null until a worker has stored it.</summary>
public sealed class RecordingStore(Database database)
{
    public async Task<RunCourse?> FindCourseAsync(Guid run) => StoredJson.Unpack<RunCourse>(await ReadAsync(run, row => row.Course));

    public async Task<RobotDescription?> FindRobotAsync(Guid run) =>
        StoredJson.Unpack<RobotDescription>(await ReadAsync(run, row => row.Robot.Description));

    public async Task<string?> FindRobotMjcfAsync(Guid run) => StoredJson.Unpack<string>(await ReadAsync(run, row => row.Robot.Mjcf));

    /// <summary>While the run is running, the steps so far.</summary>
    public async Task<IReadOnlyList<StepRecord>> ListStepsAsync(Guid run) =>
        StoredJson.Unpack<StepRecord[]>(await ReadAsync(run, row => row.Steps)) ?? [];

    /// <summary>While the run is running, the events so far. Null if it was recorded before events were.</summary>
    public async Task<IReadOnlyList<RunEvent>?> FindEventsAsync(Guid run)
    {
        var recording = await database.ReadAsync(db =>
            db.Recordings.Where(row => row.Run.Id == run).Select(row => new { row.Events }).SingleOrDefaultAsync());
        return recording is null ? [] : StoredJson.Unpack<RunEvent[]>(recording.Events);
    }

    /// <summary>The frames are decoded as they are enumerated.</summary>
    public async Task<IEnumerable<Frame>?> FindTrajectoryAsync(Guid run) =>
        await ReadAsync(run, row => row.Trajectory) is { } bytes ? TrajectoryFormat.Read(bytes) : null;

    private Task<byte[]?> ReadAsync(Guid run, Expression<Func<RecordingRow, byte[]?>> column) =>
        database.ReadAsync(db => db.Recordings.Where(row => row.Run.Id == run).Select(column).SingleOrDefaultAsync());
}
