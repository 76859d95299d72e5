using System.Runtime.InteropServices;

namespace Locomotion.Simulation.Robots;

/// <summary>
/// Gives back the memory that loading a robot used on the way. Meshes pass through text and MuJoCo's compiler, which
/// takes ten times what the robot keeps. Simulating allocates too little ever to set off a collection, and neither .NET
/// nor the C library returns such memory to the system unasked.
/// </summary>
internal sealed class LoadWaste
{
    /// <summary>A robot without meshes stays below this, and is not worth pausing the other threads for.</summary>
    private const long Negligible = 32 << 20;

    private long released = GC.GetAllocatedBytesForCurrentThread();

    /// <summary>Call it on the thread that made this.</summary>
    public void Release()
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        if (allocated - released < Negligible)
        {
            return;
        }

        released = allocated;
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        TrimNativeHeap();
    }

    /// <summary>Only the GNU C library needs asking, and only it has the function.</summary>
    private static unsafe void TrimNativeHeap()
    {
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var trim))
        {
            _ = ((delegate* unmanaged<nuint, int>)trim)(0);
        }
    }
}
