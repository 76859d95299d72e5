using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>A view of the contacts in native memory, whose size and fields differ between versions.</summary>
internal readonly ref struct MjContacts(ReadOnlySpan<byte> bytes, ContactLayout at)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;

    public int Length => bytes.Length / at.Size;

    public MjContact this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var contact = bytes.Slice(index * at.Size, at.Size);
            var frame = MemoryMarshal.Cast<byte, Vec3>(contact[at.Frame..]);
            return new(
                MemoryMarshal.Read<Vec3>(contact[at.Pos..]),
                frame[0],
                frame[1],
                frame[2],
                MemoryMarshal.Read<int>(contact[at.Geom1..]),
                MemoryMarshal.Read<int>(contact[at.Geom2..]));
        }
    }

    public Enumerator GetEnumerator() => new(this);

    public MjContact[] ToArray()
    {
        var contacts = new MjContact[Length];
        for (var i = 0; i < contacts.Length; i++)
        {
            contacts[i] = this[i];
        }

        return contacts;
    }

    public ref struct Enumerator(MjContacts contacts)
    {
        private readonly MjContacts contacts = contacts;
        private readonly int length = contacts.Length;
        private int index = -1;

        public readonly MjContact Current => contacts[index];

        public bool MoveNext() => ++index < length;
    }
}
