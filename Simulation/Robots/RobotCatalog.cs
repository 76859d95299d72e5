using System.Collections.Concurrent;

namespace Locomotion.Simulation.Robots;

/// <summary>A folder of the robots directory that holds no usable robot, and why.</summary>
public sealed record RobotFault(string Name, string Error);

/// <summary>
/// The robots on offer: the built-in one, and one for each folder of a directory as it is at the time of asking.
/// Loading a robot can take seconds, so each is loaded when it is first needed.
/// </summary>
public sealed class RobotCatalog(string? robotsDirectory)
{
    private readonly ConcurrentDictionary<string, RobotFolder> folders = [];
    private readonly ConcurrentDictionary<string, RobotEntry?>? pinned;

    private RobotCatalog(string? directory, ConcurrentDictionary<string, RobotFolder> shared)
        : this(directory) => (folders, pinned) = (shared, []);

    /// <summary>The built-in robot, then the others by name. This loads them all.</summary>
    public IReadOnlyList<Robot> Robots => [.. LoadAll().Select(entry => entry.Robot).OfType<Robot>()];

    /// <summary>This loads every robot.</summary>
    public IReadOnlyList<RobotFault> Faults =>
        [.. from entry in LoadAll() where entry.Error is not null select new RobotFault(entry.Name, entry.Error!)];

    private static RobotEntry BuiltIn => new(Robot.DigitName) { Robot = Robot.Digit };

    /// <summary>Loads a folder that is in no catalog.</summary>
    public static RobotEntry LoadFolder(string path) =>
        new RobotFolder(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))).Load();

    /// <summary>The robot of this name, or null if there is none or its folder is faulty.</summary>
    public Robot? Find(string name) => Load(name)?.Robot;

    /// <summary>The robot of this name or its fault, or null if there is no such name. No other is loaded.</summary>
    public RobotEntry? Load(string name) => pinned is null ? LoadCurrent(name) : pinned.GetOrAdd(name, LoadCurrent);

    /// <summary>The built-in robot, then every folder by name, each with its robot or its fault.</summary>
    public IReadOnlyList<RobotEntry> LoadAll() =>
        [BuiltIn, .. Folders().Select(each => NameClash(each) ?? each.Load())];

    /// <summary>The built-in robot, then every folder by name, with what is known without loading it.</summary>
    public IReadOnlyList<RobotEntry> List() =>
        [BuiltIn, .. Folders().AsParallel().AsOrdered().Select(each => NameClash(each) ?? each.Peek())];

    /// <summary>
    /// A view that shares the loaded robots, but looks each name up only once. The many runs of one request then cost
    /// one look at the disk, and agree on the robot.
    /// </summary>
    public RobotCatalog Pin() => new(robotsDirectory, folders);

    private static RobotEntry? NameClash(RobotFolder folder) => folder.Name == Robot.DigitName
        ? new(folder.Name) { Error = $"The name '{folder.Name}' belongs to the built-in robot. Rename the folder." }
        : null;

    private RobotEntry? LoadCurrent(string name) =>
        name == Robot.DigitName ? BuiltIn : Folders().Find(folder => folder.Name == name)?.Load();

    private List<RobotFolder> Folders()
    {
        // The default options skip hidden folders, such as .git, and a directory that we may not read.
        var paths = Directory.Exists(robotsDirectory)
            ? Directory.GetDirectories(Path.GetFullPath(robotsDirectory), "*", new EnumerationOptions())
            : [];
        foreach (var gone in folders.Keys.Except(paths))
        {
            folders.TryRemove(gone, out _);
        }

        return [.. paths.Order(StringComparer.Ordinal).Select(path => folders.GetOrAdd(path, key => new(key)))];
    }
}
