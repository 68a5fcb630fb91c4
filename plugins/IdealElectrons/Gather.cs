namespace Eos.Plugins.IdealElectrons;

/// <summary>Makes a number of what was computed one lane at a time.</summary>
internal static class Gather
{
    /// <summary>Something of one point, from its ln x_r, ln τ and n₊/n.</summary>
    public delegate TRecord OfPoint<TRecord>(double logX, double logTau, double share);

    /// <summary>Computes a record for each of the given lanes. Those of the others are not to be used.</summary>
    public static void Compute<TRecord, T>(
        OfPoint<TRecord> ofPoint,
        in Electrons<T> e,
        in T positronShare,
        LaneMask lanes,
        Span<TRecord> ofLanes
    )
        where TRecord : struct
        where T : unmanaged, IReal<T>
    {
        Span<double> logX = stackalloc double[T.Width];
        Span<double> logTau = stackalloc double[T.Width];
        Span<double> shares = stackalloc double[T.Width];
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        T.Store(positronShare, shares);
        for (int lane = 0; lane < T.Width; lane++)
        {
            // A single point fills every lane, and is computed once. Points an ulp apart can have equal logarithms.
            int last = lane - 1;
            bool repeatsLast =
                lane > 0
                && lanes[last]
                && logX[lane] == logX[last]
                && logTau[lane] == logTau[last]
                && shares[lane] == shares[last];
            if (repeatsLast)
            {
                ofLanes[lane] = ofLanes[last];
            }
            else
            {
                ofLanes[lane] = lanes[lane] ? ofPoint(logX[lane], logTau[lane], shares[lane]) : default;
            }
        }
    }

    /// <summary>One member of each lane's record.</summary>
    public static T From<TRecord, T>(ReadOnlySpan<TRecord> ofLanes, Func<TRecord, double> member)
        where T : unmanaged, IReal<T>
    {
        Span<double> values = stackalloc double[T.Width];
        for (int lane = 0; lane < T.Width; lane++)
        {
            values[lane] = member(ofLanes[lane]);
        }

        return T.Load(values);
    }
}
