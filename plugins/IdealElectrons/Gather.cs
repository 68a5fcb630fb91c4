namespace Eos.Plugins.IdealElectrons;

/// <summary>Makes a number of what was computed one lane at a time.</summary>
internal static class Gather
{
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
