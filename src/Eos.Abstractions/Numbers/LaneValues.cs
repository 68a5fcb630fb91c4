using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Eos;

/// <summary>
/// A constant that may differ from lane to lane. A number can be multiplied by it, and can have it added.
/// </summary>
[InlineArray(LaneMask.MaxWidth)]
public struct LaneValues
{
    private double _first;

    /// <summary>
    /// Writes a value to one lane and all after it, so that spare lanes repeat the last that was set.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetFrom(int lane, double value)
    {
        if (lane == 0)
        {
            Vector512.Create(value).StoreUnsafe(ref _first);
            return;
        }

        // Written whole, since the processor stalls on reading a vector that was just written in parts.
        Vector512<double> isKept = Vector512.LessThan(Vector512<long>.Indices, Vector512.Create((long)lane)).AsDouble();
        Vector512<double> old = Vector512.LoadUnsafe(ref _first);
        Vector512.ConditionalSelect(isKept, old, Vector512.Create(value)).StoreUnsafe(ref _first);
    }

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneValues Of(double value) => Unsafe.BitCast<Vector512<double>, LaneValues>(Vector512.Create(value));
}
