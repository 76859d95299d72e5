using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>Finds the native MuJoCo library and checks that it is the one that this binding describes.</summary>
public static unsafe class MuJoCoLibrary
{
    /// <summary>The oldest version that will do. <see cref="LoadedVersion"/> is the one in use.</summary>
    public const string Version = "2.2.2";

    private const string PathVariable = "MUJOCO_PATH";
    private const string Mend =
        $"On Debian 12 or Ubuntu 24.04, run 'sudo apt-get install libmujoco{Version}'. Elsewhere, download MuJoCo {Version} from " +
        $"https://github.com/google-deepmind/mujoco/releases/tag/{Version} and set {PathVariable} to its library or its folder.";

    private static readonly Lazy<Layout> Library = new(Bind);

    private static string FileName =>
        OperatingSystem.IsWindows() ? "mujoco.dll"
        : OperatingSystem.IsMacOS() ? $"libmujoco.{Version}.dylib"
        : $"libmujoco.so.{Version}";

    /// <summary>The version in use. Asking loads the library.</summary>
    /// <exception cref="SimulationException">As for <see cref="Load"/>.</exception>
    public static string LoadedVersion => Layout.Version;

    internal static Layout Layout => Library.Value;

    /// <summary>Loads the library, once: from <c>MUJOCO_PATH</c> if that is set, or else from where the system keeps it.</summary>
    /// <exception cref="SimulationException">It is missing or of another version. The message says how to mend that.</exception>
    public static void Load() => _ = Library.Value;

    /// <summary>Opens the library at a path, in a folder or, given neither, the system's.</summary>
    internal static (nint Handle, Layout Layout) Open(string? path)
    {
        var file = string.IsNullOrEmpty(path) ? FileName : Directory.Exists(path) ? FindIn(path) : path;
        if (!Environment.Is64BitProcess || !NativeLibrary.TryLoad(file, out var library))
        {
            throw new SimulationException($"MuJoCo {Version} (64-bit) could not be loaded from '{file}'. {Mend}");
        }

        var version = NativeLibrary.TryGetExport(library, "mj_versionString", out var function)
            ? Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)function)())
            : null;
        if (Layout.All.FirstOrDefault(known => known.Version == version) is not { } layout)
        {
            var found = version is null ? "not MuJoCo" : $"MuJoCo {version}";
            throw new SimulationException($"'{file}' is {found}, but MuJoCo {Version} is needed. {Mend}");
        }

        return (library, layout);
    }

    /// <summary>MuJoCo's own archives keep the library in <c>lib</c> or <c>bin</c>.</summary>
    private static string FindIn(string folder)
    {
        var places = Array.ConvertAll(["", "lib", "bin"], part => Path.Combine(folder, part, FileName));
        return places.Prepend(Path.Combine(folder, "lib", "libmujoco.so.3.12.0")).FirstOrDefault(File.Exists) ?? places[0];
    }

    private static Layout Bind()
    {
        var (library, layout) = Open(Environment.GetEnvironmentVariable(PathVariable));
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

    /// <summary>
    /// MuJoCo's own handler would wait for a key. Ours must not return either, and .NET cannot throw through native frames.
    /// </summary>
    [UnmanagedCallersOnly]
    private static void OnError(nint message) => Environment.FailFast($"MuJoCo: {Marshal.PtrToStringUTF8(message)}");

    /// <summary>MuJoCo's own handler would write a log file. Each simulation reads <see cref="MjData.Warning"/> instead.</summary>
    [UnmanagedCallersOnly]
    private static void OnWarning(nint message)
    {
    }
}
