using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Room for the lanes of any number, for <c>T.Store</c> and <c>T.Load</c>.</summary>
[InlineArray(LaneMask.MaxWidth)]
internal struct Lanes
{
    private double _first;

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Of(double value) => Unsafe.BitCast<Vector512<double>, Lanes>(Vector512.Create(value));
}
