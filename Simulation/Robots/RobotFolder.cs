using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>One robot's folder, loaded when first asked for and again whenever its files have changed.</summary>
/// <param name="path">A full path.</param>
internal sealed class RobotFolder(string path)
{
    private readonly Lock gate = new();
    private Contents? latest;

    public string Name { get; } = Path.GetFileName(path);

    /// <summary>The robot that the folder holds now, or else why it holds none.</summary>
    public RobotEntry Load() => Ask(contents =>
    {
        // Callers wait on a task, not on a lock, for the thread pool then adds threads for other requests.
        return contents.Loading.Value.GetAwaiter().GetResult();
    });

    /// <summary>What is known of the folder now. It compiles nothing, and waits for no load.</summary>
    public RobotEntry Peek() => Ask(contents =>
        contents.Loading is { IsValueCreated: true, Value: { IsCompletedSuccessfully: true } loaded }
            ? loaded.Result
            : contents.Glance.Value);

    private static bool IsUnreadable(Exception error) => error is IOException or UnauthorizedAccessException;

    private RobotEntry Ask(Func<Contents, RobotEntry> question)
    {
        try
        {
            return question(Current());
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            // This may pass without any file changing, so it is not remembered.
            lock (gate)
            {
                latest = null;
            }

            return new(Name) { Error = $"The folder cannot be read. {error.Message}" };
        }
    }

    private Contents Current()
    {
        lock (gate)
        {
            var stamp = new FolderFiles(path).Stamp();
            if (latest?.Stamp != stamp)
            {
                latest = new(stamp, new(() => Read(Glance)), new(StartLoading));
            }

            return latest;
        }
    }

    private Task<RobotEntry> StartLoading() =>
        Task.Factory.StartNew(Compile, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private RobotEntry Compile()
    {
        var waste = new LoadWaste();
        var entry = Read(files => new(Name) { Robot = new(Name, files) });
        waste.Release();
        return entry;
    }

    /// <summary>Finds the faults that take milliseconds to find.</summary>
    private RobotEntry Glance(FolderFiles files)
    {
        if (GivenSpec.Read(files).Model is null)
        {
            ModelChoice.Find(files);
        }

        return new(Name);
    }

    private RobotEntry Read(Func<FolderFiles, RobotEntry> read)
    {
        try
        {
            return read(new(path));
        }
        catch (Exception error) when (!IsUnreadable(error))
        {
            // However odd its files, one folder must not take the others with it.
            return new(Name) { Error = error.Message };
        }
    }

    /// <summary>What has been learnt of the files for as long as they keep this stamp.</summary>
    private sealed record Contents(string Stamp, Lazy<RobotEntry> Glance, Lazy<Task<RobotEntry>> Loading);
}
