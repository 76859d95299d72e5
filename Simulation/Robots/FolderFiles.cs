using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots;

/// <summary>The files in a robot's folder. The folder may be a link, but no link within it may lead out.</summary>
/// <param name="folder">A full path.</param>
internal sealed class FolderFiles(string folder) : IRobotFiles
{
    private const int MaxMegabytes = 100;
    private const int MaxEntries = 20_000;
    private const int MaxDepth = 8;

    /// <summary>As in Linux.</summary>
    private const int MaxLinks = 40;

    /// <exception cref="IOException">The folder cannot be listed.</exception>
    public IReadOnlyList<string> Paths => field ??= [.. List().Select(entry => entry.Path)];

    private string Root => field ??=
        Path.TrimEndingDirectorySeparator(WithoutLinks(folder) ?? throw new IOException("Its link leads in a circle."));

    /// <summary>Text that changes whenever a file does.</summary>
    /// <exception cref="IOException">The folder cannot be listed.</exception>
    public string Stamp() => string.Join('\n', List().Select(entry =>
        $"{entry.Path} {entry.File.FullName} {entry.File.Length} {entry.File.LastWriteTimeUtc.Ticks}"));

    public byte[] Read(string path)
    {
        var file = Locate(path) ?? throw new SimulationException($"The link '{path}' leads in a circle.");
        if (!Holds(file))
        {
            throw new SimulationException($"'{path}' lies outside the robot's folder.");
        }

        if (!file.Exists)
        {
            throw new SimulationException($"The file '{path}' is missing.");
        }

        if (file.Length > MaxMegabytes * 1_000_000L)
        {
            throw new SimulationException($"The file '{path}' is larger than {MaxMegabytes} MB.");
        }

        // Pipes and devices have no length either, and even to open one may take forever.
        return file.Length == 0 ? [] : File.ReadAllBytes(file.FullName);
    }

    /// <summary>A full path with every link along it replaced by its target, or null if they never end.</summary>
    private static string? WithoutLinks(string path)
    {
        var (done, rest, links) = ("", new Stack<string>(), 0);
        Follow(path);
        while (rest.TryPop(out var part))
        {
            var next = Path.GetFullPath(Path.Join(done, part));
            if (!Path.Exists(next) || new FileInfo(next).LinkTarget is not { } target)
            {
                done = next;
                continue;
            }

            if (++links > MaxLinks)
            {
                return null;
            }

            Follow(target);
        }

        return done;

        void Follow(string target)
        {
            var root = Path.GetPathRoot(target) ?? "";
            done = root.Length > 0 ? root : done;
            var parts = target[root.Length..].Split(['/', Path.DirectorySeparatorChar]);
            foreach (var part in parts.Reverse().Where(part => part.Length > 0))
            {
                rest.Push(part);
            }
        }
    }

    private FileInfo? Locate(string path)
    {
        if (path.Contains('\0') || path.Length > 1000)
        {
            throw new SimulationException("A file's name is too long, or holds a null character.");
        }

        return WithoutLinks(Path.GetFullPath(path.Replace('\\', '/'), Root)) is { } file ? new(file) : null;
    }

    private bool Holds(FileInfo file) =>
        (file.FullName + Path.DirectorySeparatorChar)
            .StartsWith(Root + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Links to folders are not entered: what they may lead to is listed in its own place.</summary>
    private List<(string Path, FileInfo File)> List()
    {
        var (files, entries) = (new List<(string Path, FileInfo File)>(), 0);
        Visit(new(Root), "", depth: 0);
        return [.. files.OrderBy(entry => entry.Path, StringComparer.Ordinal)];

        void Visit(DirectoryInfo directory, string prefix, int depth)
        {
            foreach (var entry in directory.EnumerateFileSystemInfos("*", new EnumerationOptions()))
            {
                if (++entries > MaxEntries)
                {
                    throw new IOException($"It holds more than {MaxEntries} files.");
                }

                var isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
                var target = isLink && WithoutLinks(entry.FullName) is { } real ? new FileInfo(real) : entry;
                if (target is FileInfo { Exists: true, LinkTarget: null } file && Holds(file))
                {
                    files.Add((prefix + entry.Name, file));
                }
                else if (!isLink && depth < MaxDepth && entry is DirectoryInfo inner)
                {
                    Visit(inner, $"{prefix}{entry.Name}/", depth + 1);
                }
            }
        }
    }
}
