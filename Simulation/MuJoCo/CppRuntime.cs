using System.Runtime.InteropServices;
using System.Text;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// conda-forge's MuJoCo needs the <c>libstdc++</c> that lies beside it. .NET loads the system's before any of our code
/// runs, and the loader then gives that one to all who ask, even with <c>RTLD_DEEPBIND</c>. <c>dlmopen</c> would bring
/// a second C library that knows nothing of our threads. So the program starts again, with the newer one preloaded.
/// </summary>
internal static partial class CppRuntime
{
    private const string FileName = "libstdc++.so.6";
    private const string PreloadVariable = "LD_PRELOAD";
    private const string Libc = "libc.so.6";

    private static string Preloaded => Environment.GetEnvironmentVariable(PreloadVariable) ?? "";

    /// <summary>The runtime beside a library, if the loader's complaint is of the system's and it is untried.</summary>
    public static string? ThatMends(string library, string complaint)
    {
        if (!OperatingSystem.IsLinux()
            || !File.Exists(library)
            || !complaint.Contains($"{FileName}: version", StringComparison.Ordinal)
            || Preloaded.Contains(FileName, StringComparison.Ordinal))
        {
            return null;
        }

        var file = new FileInfo(library);
        var folder = Path.GetDirectoryName((file.ResolveLinkTarget(returnFinalTarget: true) ?? file).FullName)!;
        var runtime = Path.Combine(folder, FileName);
        return File.Exists(runtime) ? runtime : null;
    }

    /// <summary>Replaces this program with itself, keeping its id, arguments and streams. Returns on failure.</summary>
    public static void RestartWith(string runtime)
    {
        // Blanks and colons separate the variable's entries, so such a folder goes by a descriptor that stays open.
        if (runtime.AsSpan().ContainsAny(' ', ':'))
        {
            runtime = $"/proc/{Environment.ProcessId}/fd/{open(Path.GetDirectoryName(runtime)!, 0)}/{FileName}";
        }

        RemoveDebuggerFiles();
        var arguments = Encoding.UTF8.GetString(File.ReadAllBytes("/proc/self/cmdline"))[..^1].Split('\0');
        _ = setenv(PreloadVariable, $"{Preloaded} {runtime}".Trim(), 1);
        _ = execv(Environment.ProcessPath!, [.. arguments, null]);
    }

    /// <summary>.NET removes these as it ends, and the new runtime needs the same names for its own.</summary>
    private static void RemoveDebuggerFiles()
    {
        var folder = Path.GetTempPath();
        if (!Directory.Exists(folder))
        {
            return;
        }

        var id = Environment.ProcessId;
        string[] patterns = [$"dotnet-diagnostic-{id}-*", $"clr-debug-pipe-{id}-*"];
        foreach (var file in patterns.SelectMany(name => Directory.GetFiles(folder, name, new EnumerationOptions())))
        {
            _ = unlink(file);
        }
    }

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int unlink(string path);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int execv(string program, string?[] arguments);
}
