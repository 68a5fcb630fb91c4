using System.Runtime.CompilerServices;

namespace Eos.Evaluation;

/// <summary>Copies between a batch's arrays and numbers without derivatives, whose lanes lie side by side.</summary>
internal static unsafe class LaneCopy
{
    /// <summary>Spare lanes repeat the last point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TPlain Load<TPlain>(double* source, int count)
        where TPlain : unmanaged, IReal<TPlain>
    {
        if (count == TPlain.Width)
        {
            return *(TPlain*)source;
        }

        TPlain padded = source[count - 1];
        new ReadOnlySpan<double>(source, count).CopyTo(new(&padded, count));
        return padded;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<TPlain>(TPlain value, double* destination, int count)
        where TPlain : unmanaged, IReal<TPlain>
    {
        if (count == TPlain.Width)
        {
            *(TPlain*)destination = value;
        }
        else
        {
            // Only the copy has its address taken, so that the value can stay in a register.
            TPlain copy = value;
            new ReadOnlySpan<double>(&copy, count).CopyTo(new(destination, count));
        }
    }
}
