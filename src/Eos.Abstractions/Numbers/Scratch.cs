using System.Buffers;
using System.Runtime.CompilerServices;

namespace Eos.Numbers;

/// <summary>
/// Room for a number per species. A short list stays on the stack. A long one is borrowed from the shared pool,
/// since the caller's thread may have as little as 256 KB of stack.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
internal readonly ref struct Scratch<T>
    where T : unmanaged
{
    public readonly Span<T> Values;

    private const int MostBytesOnStack = 4096;

    private readonly T[]? _borrowed;

    /// <summary>Takes <c>stackalloc T[Scratch&lt;T&gt;.OnStack(count)]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scratch(Span<T> onStack, int count)
    {
        if (onStack.Length == count)
        {
            Values = onStack;
        }
        else
        {
            _borrowed = ArrayPool<T>.Shared.Rent(count);
            Values = _borrowed.AsSpan(0, count);
        }
    }

    /// <summary>How many values to reserve on the stack: all of them, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OnStack(int count) => count * Unsafe.SizeOf<T>() <= MostBytesOnStack ? count : 0;

    /// <summary>
    /// No <c>finally</c> is needed, which would slow the caller: after an exception the collector takes the array.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Return()
    {
        if (_borrowed is not null)
        {
            ArrayPool<T>.Shared.Return(_borrowed);
        }
    }
}
