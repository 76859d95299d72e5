using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>The files in a robot's folder.</summary>
/// <param name="folder">A full path.</param>
internal sealed class FolderFiles(string folder) : IRobotFiles
{
    private static readonly EnumerationOptions AllFiles = new() { RecurseSubdirectories = true, MaxRecursionDepth = 8 };

    public IReadOnlyList<string> Paths => field ??=
    [
        .. Directory.EnumerateFiles(folder, "*", AllFiles)
            .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Text that changes whenever a file does.</summary>
    public string Stamp() =>
        string.Join('\n', new DirectoryInfo(folder).EnumerateFiles("*", AllFiles)
            .Select(file => file.LinkTarget is null ? file : new(file.ResolveLinkTarget(true)!.FullName))
            .Where(file => file.Exists)
            .Select(file => $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}")
            .Order(StringComparer.Ordinal));

    public byte[] Read(string path)
    {
        var file = Path.GetFullPath(path.Replace('\\', '/'), folder);
        if (!file.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
        {
            throw new SimulationException($"'{path}' lies outside the robot's folder.");
        }

        return File.Exists(file)
            ? File.ReadAllBytes(file)
            : throw new SimulationException($"The file '{path}' is missing.");
    }
}
