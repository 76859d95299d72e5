using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>Owns a struct that MuJoCo allocated, and reads its fields by a <see cref="Layout"/>.</summary>
internal abstract unsafe class MjStruct() : SafeHandle(invalidHandleValue: 0, ownsHandle: true)
{
    public override bool IsInvalid => handle == 0;

    protected ref T Field<T>(int offset)
        where T : unmanaged => ref *(T*)(handle + offset);

    /// <summary>The array to which a field points.</summary>
    protected Span<T> Array<T>(int offset, int length)
        where T : unmanaged => new(*(T**)(handle + offset), length);

    protected abstract void Delete(nint pointer);

    protected sealed override bool ReleaseHandle()
    {
        Delete(handle);
        handle = 0;
        return true;
    }
}
