namespace Eos.Plugins.IdealElectrons;

/// <summary>Makes a number of what was computed one lane at a time.</summary>
internal static class Gather
{
    /// <summary>Whether a lane holds the same point as the one before it, as all do for a single point.</summary>
    public static bool RepeatsLast(ReadOnlySpan<double> logX, ReadOnlySpan<double> logTau, int lane) =>
        lane > 0 && logX[lane] == logX[lane - 1] && logTau[lane] == logTau[lane - 1];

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
