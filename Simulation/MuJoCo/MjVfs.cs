using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>MuJoCo's <c>mjVFS</c>, holding one file that is not empty.</summary>
internal sealed unsafe class MjVfs : MjStruct
{
    public MjVfs(string fileName, ReadOnlySpan<byte> content)
    {
        var layout = MuJoCoLibrary.Layout;
        SetHandle((nint)NativeMemory.AllocZeroed((nuint)layout.Vfs.Size));
        if (layout.IsLegacy)
        {
            _ = Native.mj_makeEmptyFileVFS(handle, fileName, content.Length);
            content.CopyTo(Array<byte>(layout.Vfs.Filedata, content.Length));
        }
        else
        {
            Native.mj_defaultVFS(handle);
            _ = Native.mj_addBufferVFS(handle, fileName, content, content.Length);
        }
    }

    protected override void Delete(nint pointer)
    {
        Native.mj_deleteVFS(pointer);
        NativeMemory.Free((void*)pointer);
    }
}
