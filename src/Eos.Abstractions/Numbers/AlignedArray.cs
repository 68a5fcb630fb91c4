using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Eos.Numbers;

/// <summary>
/// An array that starts on a cache line. A wide vector that straddles two costs twice as much to move.
/// </summary>
/// <typeparam name="T">The type of its elements, which start as 0.</typeparam>
internal readonly unsafe struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly byte[] _bytes;
    private readonly int _start;

    // Inlined, the allocation would cost its caller a native frame on every call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public AlignedArray(int length)
    {
        _bytes = GC.AllocateArray<byte>(length * sizeof(T) + CacheLine, pinned: true);
        nuint address = (nuint)Unsafe.AsPointer(ref _bytes[0]);
        _start = (int)((CacheLine - address % CacheLine) % CacheLine);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref _bytes[_start]), Length);
    }
}
