using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Eos;

/// <summary>
/// A constant that may differ from lane to lane. A number can be multiplied by it or have it added, and
/// <see cref="IReal{T}.Load(in LaneValues)"/> makes a number of it. No lane can be read, since none stands for the
/// rest.
/// </summary>
public struct LaneValues
{
    private Storage _lanes;

    /// <summary>
    /// Writes a value to one lane and all after it, so that spare lanes repeat the last that was set.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetFrom(int lane, double value)
    {
        Vector512<double> values = Vector512.Create(value);
        if (lane != 0)
        {
            // Written whole, since the processor stalls on reading a vector that was just written in parts.
            Vector512<long> isKept = Vector512.LessThan(Vector512<long>.Indices, Vector512.Create((long)lane));
            values = Vector512.ConditionalSelect(isKept.AsDouble(), Vector512.LoadUnsafe(ref _lanes[0]), values);
        }

        values.StoreUnsafe(ref _lanes[0]);
    }

    /// <summary>The same value in every lane.</summary>
    internal static LaneValues Of(double value)
    {
        LaneValues lanes = default;
        Open(lanes).Fill(value);
        return lanes;
    }

    /// <summary>The lanes themselves, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Span<double> Open(in LaneValues values) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<LaneValues, double>(ref Unsafe.AsRef(in values)), LaneMask.MaxWidth);

    /// <summary>Puts the first lane of another into one of these.</summary>
    internal void Copy(int lane, in LaneValues from) => _lanes[lane] = from._lanes[0];

    [InlineArray(LaneMask.MaxWidth)]
    private struct Storage
    {
        private double _first;
    }
}
