using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Finds the file that a model means by a name.</summary>
internal static class FileSearch
{
    private const int MaxSteps = 10;

    /// <summary>The name in the first of the folders that has it, or else in the very first.</summary>
    public static string First(IRobotFiles files, IEnumerable<string> folders, string name)
    {
        var places = folders.Distinct().Select(folder => Join(folder, name)).ToList();
        return places.Select(place => Listed(files, place)).FirstOrDefault(path => path is not null) ?? places[0];
    }

    /// <summary>
    /// A URDF's mesh. Its address may start anywhere above the folder, as <c>package://name/meshes/foot.stl</c> does,
    /// so ever shorter ends of it are looked for beside the model, and in each folder around that.
    /// </summary>
    /// <param name="meshFolder">Where the URDF tells MuJoCo to look.</param>
    public static string InPackage(IRobotFiles files, string modelFolder, string meshFolder, string address)
    {
        var parts = address.Split("://")[^1].Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var ends = Enumerable.Range(0, parts.Length).TakeLast(MaxSteps)
            .Select(start => string.Join('/', parts[start..]));
        var around = modelFolder.Split(['/', '\\']);
        var folders = Enumerable.Range(0, around.Length + 1).Select(up => string.Join('/', around[..^up]))
            .Append(Join(modelFolder, meshFolder)).Distinct().ToList();
        var places = ends.SelectMany(end => folders.Select(folder => Join(folder, end)));
        return places.Select(place => Listed(files, place)).FirstOrDefault(path => path is not null)
            ?? (address.Contains("://", StringComparison.Ordinal) ? address : Join(modelFolder, address));
    }

    /// <summary>
    /// The path as the folder spells it, or null. Models made on Windows and macOS often get the case wrong.
    /// </summary>
    private static string? Listed(IRobotFiles files, string path)
    {
        var alike = files.Paths.Where(each => each.Equals(path, StringComparison.OrdinalIgnoreCase)).ToList();
        return alike is [var only] ? only : alike.Find(each => each == path);
    }

    /// <summary>With forward slashes, and without the steps that cancel out.</summary>
    public static string Join(string folder, string name)
    {
        var parts = new List<string>();
        var path = Path.Combine(folder.Replace('\\', '/'), name.Replace('\\', '/')).Replace('\\', '/');
        foreach (var part in path.Split('/').Where(part => part != "."))
        {
            if (part == ".." && parts is [.., not ("" or "..")])
            {
                parts.RemoveAt(parts.Count - 1);
                continue;
            }

            parts.Add(part);
        }

        return string.Join('/', parts).Replace("//", "/", StringComparison.Ordinal);
    }
}
