using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Eos.Evaluation;

/// <summary>Copies between a batch's arrays and numbers without derivatives, whose lanes lie side by side.</summary>
internal static unsafe class LaneCopy
{
    // Three cache lines of doubles.
    private const int PrefetchedAhead = 24;

    /// <summary>Spare lanes repeat the last point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TPlain Load<TPlain>(double* source, int count)
        where TPlain : unmanaged, IReal<TPlain>
    {
        if (count == TPlain.Width)
        {
            Prefetch(source);
            return *(TPlain*)source;
        }

        return count == 1 ? *source : LoadSome<TPlain>(source, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<TPlain>(TPlain value, double* destination, int count)
        where TPlain : unmanaged, IReal<TPlain>
    {
        if (count == TPlain.Width)
        {
            *(TPlain*)destination = value;
            Prefetch(destination);
        }
        else if (count == 1)
        {
            *destination = *(double*)&value;
        }
        else
        {
            StoreSome(value, destination, count);
        }
    }

    /// <summary>
    /// A long batch does not fit the cache. Stores finish in order, so one that waited for memory would hold up all the
    /// formulas after it. A prefetch beyond the array's end does no harm.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* place)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(place + PrefetchedAhead);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TPlain LoadSome<TPlain>(double* source, int count)
        where TPlain : unmanaged, IReal<TPlain>
    {
        TPlain padded = source[count - 1];
        new ReadOnlySpan<double>(source, count).CopyTo(new(&padded, count));
        return padded;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StoreSome<TPlain>(TPlain value, double* destination, int count)
        where TPlain : unmanaged, IReal<TPlain> =>
        new ReadOnlySpan<double>(&value, count).CopyTo(new(destination, count));
}
