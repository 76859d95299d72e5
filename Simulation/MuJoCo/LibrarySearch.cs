using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>Where a MuJoCo library may lie.</summary>
internal static class LibrarySearch
{
    private static readonly TimeSpan PythonPatience = TimeSpan.FromSeconds(5);

    /// <summary>Python's package keeps the library at its top, and MuJoCo's archives and conda in the others.</summary>
    private static readonly string[] Subfolders = ["", "lib", "bin", Path.Combine("Library", "bin")];

    /// <summary>Where <c>scripts/setup.sh</c> installs it, for every clone and the .NET tool alike.</summary>
    public static string OwnFolder => Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        $"locomotion-mujoco-{Layout.All[0].Version}");

    /// <summary>The library that a user means by a path. Where there is none, the file that was expected.</summary>
    public static string At(string path)
    {
        if (!Directory.Exists(path))
        {
            return path;
        }

        // Another version is worth opening, to be refused by name.
        string[] patterns = [.. Layout.All.Select(layout => FileName(layout.Version)), FileName("*")];
        return patterns.SelectMany(pattern => FilesIn(path, pattern)).FirstOrDefault()
            ?? Path.Combine(path, patterns[0]);
    }

    /// <summary>The libraries on this machine, newest version first. Each is looked for only when asked for.</summary>
    public static IEnumerable<string> Everywhere()
    {
        string?[] folders = [Environment.GetEnvironmentVariable("CONDA_PREFIX"), OwnFolder];
        var python = new Lazy<string?>(PythonPackage);
        foreach (var name in Layout.All.Select(layout => FileName(layout.Version)).Distinct())
        {
            foreach (var file in folders.SelectMany(folder => FilesIn(folder, name)))
            {
                yield return file;
            }

            if (NativeLibrary.TryLoad(name, out _))
            {
                yield return name;
            }

            foreach (var file in FilesIn(python.Value, name))
            {
                yield return file;
            }
        }
    }

    private static string FileName(string version) =>
        OperatingSystem.IsWindows() ? "mujoco.dll"
        : OperatingSystem.IsMacOS() ? $"libmujoco.{version}.dylib"
        : $"libmujoco.so.{version}";

    private static IEnumerable<string> FilesIn(string? folder, string pattern) =>
        string.IsNullOrEmpty(folder)
            ? []
            : Subfolders.Select(part => Path.GetFullPath(Path.Combine(folder, part)))
                .Where(Directory.Exists)
                .SelectMany(place => Directory.EnumerateFiles(place, pattern, new EnumerationOptions()));

    /// <summary>The folder of the <c>mujoco</c> package of the Python on the path, without importing it.</summary>
    private static string? PythonPackage()
    {
        // Both .NET and Python would look in the working directory first. What lies there is not to be run.
        const string Script = "import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u; "
            + "print(u.find_spec('mujoco').submodule_search_locations[0])";
        var name = OperatingSystem.IsWindows() ? "python.exe" : "python3";
        var program = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        if (program is null)
        {
            return null;
        }

        var start = new ProcessStartInfo(program, ["-c", Script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var python = Process.Start(start)!;
            if (!python.WaitForExit(PythonPatience))
            {
                python.Kill();
                return null;
            }

            return python.StandardOutput.ReadLine();
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
