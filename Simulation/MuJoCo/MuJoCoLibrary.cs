using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>Loads the best native MuJoCo library at hand, among those that this binding describes.</summary>
public static unsafe class MuJoCoLibrary
{
    /// <summary>The oldest version that will do. <see cref="LoadedVersion"/> is the one in use.</summary>
    public const string Version = "2.2.2";

    private const string PathVariable = "MUJOCO_PATH";

    private static readonly Lazy<Layout> Library = new(Bind);
    private static readonly List<string> PassedOver = [];
    private static bool mayRestart;

    /// <summary>The version in use. Asking loads the library.</summary>
    /// <exception cref="SimulationException">As for <see cref="Load"/>.</exception>
    public static string LoadedVersion => Layout.Version;

    internal static Layout Layout => Library.Value;

    private static string Mend =>
        $"Get MuJoCo {Layout.All[0].Version} with 'micromamba create -p \"{LibrarySearch.OwnFolder}\" " +
        $"-c conda-forge libmujoco={Layout.All[0].Version}', or from " +
        $"https://github.com/google-deepmind/mujoco/releases and set {PathVariable} to its library or its folder. " +
        $"On Debian 12 or Ubuntu 24.04, 'sudo apt-get install libmujoco{Version}' gives one for older models.";

    /// <summary>Loads the library, once: from <c>MUJOCO_PATH</c> if that is set, or else the newest found.</summary>
    /// <exception cref="SimulationException">None will do. The message says why, and how to mend that.</exception>
    public static void Load() => _ = Library.Value;

    /// <summary>
    /// Loads the library as a program's first act. If it needs a newer C++ runtime than the system's, and brings one,
    /// the program starts again with that, under the same process id. A failure is left for <see cref="Load"/>.
    /// </summary>
    /// <param name="warnings">Told of each better library that was found but could not be loaded.</param>
    public static void LoadAtStartup(TextWriter warnings)
    {
        mayRestart = true;
        try
        {
            Load();
            PassedOver.ForEach(warnings.WriteLine);
        }
        catch (SimulationException)
        {
            // A command that needs no physics, such as --help, still works.
        }
    }

    /// <summary>Opens the first of these files that will do.</summary>
    /// <param name="faults">Gains what was wrong with those before it.</param>
    internal static (nint Handle, Layout Layout) OpenFirst(IEnumerable<string> files, List<string> faults)
    {
        foreach (var file in files)
        {
            try
            {
                return Open(file);
            }
            catch (SimulationException fault)
            {
                faults.Add(fault.Message);
            }
        }

        var cause = faults.Count > 0 ? string.Join('\n', faults) : "MuJoCo was not found.";
        throw new SimulationException($"{cause}\n{Mend}");
    }

    private static (nint Handle, Layout Layout) Open(string file)
    {
        var library = OpenHandle(file);
        var version = NativeLibrary.TryGetExport(library, "mj_versionString", out var function)
            ? Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)function)())
            : null;
        if (Layout.All.FirstOrDefault(known => known.Version == version) is { } layout)
        {
            return (library, layout);
        }

        NativeLibrary.Free(library);
        var found = version is null ? "not MuJoCo" : $"MuJoCo {version}, which is not supported";
        var supported = string.Join(" or ", Layout.All.Select(known => known.Version));
        throw new SimulationException($"'{file}' is {found}. MuJoCo {supported} is needed.");
    }

    private static nint OpenHandle(string file)
    {
        try
        {
            return Environment.Is64BitProcess
                ? NativeLibrary.Load(file)
                : throw new SimulationException("MuJoCo needs a 64-bit process.");
        }
        catch (Exception fault) when (fault is DllNotFoundException or BadImageFormatException)
        {
            // .NET puts its general advice on the first line, and the loader's own words after it.
            var cause = fault.Message.Trim().Split('\n', 2)[^1];
            if (CppRuntime.ThatMends(file, cause) is { } runtime)
            {
                if (mayRestart)
                {
                    CppRuntime.RestartWith(runtime);
                }

                cause += $". Call {nameof(MuJoCoLibrary)}.{nameof(LoadAtStartup)} first, or preload '{runtime}'";
            }

            throw new SimulationException($"MuJoCo could not be loaded from '{file}': {cause}.");
        }
    }

    private static Layout Bind()
    {
        var path = Environment.GetEnvironmentVariable(PathVariable);
        var files = string.IsNullOrEmpty(path) ? LibrarySearch.Everywhere() : [LibrarySearch.At(path)];
        var (library, layout) = OpenFirst(files, PassedOver);
        *(delegate* unmanaged<nint, void>*)NativeLibrary.GetExport(library, "mju_user_error") = &OnError;
        *(delegate* unmanaged<nint, void>*)NativeLibrary.GetExport(library, "mju_user_warning") = &OnWarning;
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, _, _) => name == Native.Library ? library : 0);
        ReturnLargeBlocksWhenFreed();
        return layout;
    }

    /// <summary>
    /// A run's <c>mjData</c> takes megabytes. Left to itself, glibc learns to keep such blocks after they are freed, one in the
    /// arena of each thread that ever ran a simulation. A fixed threshold has them mapped and unmapped instead.
    /// </summary>
    private static void ReturnLargeBlocksWhenFreed()
    {
        const int MmapThreshold = -3;
        if (NativeLibrary.TryLoad("libc.so.6", out var libc) && NativeLibrary.TryGetExport(libc, "mallopt", out var mallopt))
        {
            _ = ((delegate* unmanaged<int, int, int>)mallopt)(MmapThreshold, 1 << 20);
        }
    }

    /// <summary>MuJoCo's own handler would end the process.</summary>
    [UnmanagedCallersOnly]
    private static void OnError(nint message) => MuJoCoThread.Abandon(Marshal.PtrToStringUTF8(message)!);

    /// <summary>MuJoCo's own handler would write a log file. Each simulation reads <see cref="MjData.Warning"/> instead.</summary>
    [UnmanagedCallersOnly]
    private static void OnWarning(nint message)
    {
    }
}
