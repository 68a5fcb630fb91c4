namespace Eos.Evaluation.Slopes;

/// <summary>Where a species is too rare to differentiate by, and gets the limit of its slopes at zero.</summary>
internal static class Absence
{
    private const double LargestFraction = 1e-250;

    public static LaneMask Of<T>(in T fraction)
        where T : unmanaged, IReal<T> => !(fraction > LargestFraction);
}
