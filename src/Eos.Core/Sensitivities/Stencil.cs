using Eos.Inversion;

namespace Eos.Sensitivities;

/// <summary>The central difference of fourth order, with steps that are a share of the number that moves.</summary>
internal static class Stencil
{
    // Near the fifth root of the rounding error, where that and the truncation error balance.
    private const double UsualShare = 1e-3;

    // A formula is often singular at its bound, so a step covers at most this share of the way there.
    private const double ShareOfWayToBound = 0.01;

    // A quantity is the sum of many terms, and so is off by a few roundings even where the samples do not show it.
    private const double Noise = 8 * Tolerance.Rounding;

    /// <summary>Where the samples lie, in steps from the centre.</summary>
    public static IReadOnlyList<int> Offsets { get; } = [-2, -1, 1, 2];

    /// <summary>One step as a share of the value, which must not be 0.</summary>
    public static double ShareFor(double value, double low, double high)
    {
        double wayToBound = Math.Min(value - low, high - value);
        return Math.Min(UsualShare, ShareOfWayToBound * wayToBound / Math.Abs(value));
    }

    /// <summary>The derivative by the logarithm of the number that moved.</summary>
    /// <param name="centre">The quantity where nothing has moved.</param>
    /// <param name="samples">The quantity at each of <see cref="Offsets"/>.</param>
    /// <param name="share">The step, as a share of the number.</param>
    public static Estimate Slope(double centre, ReadOnlySpan<double> samples, double share)
    {
        double farBelow = samples[0] - centre;
        double below = samples[1] - centre;
        double above = samples[2] - centre;
        double farAbove = samples[3] - centre;
        double first = (8 * (above - below) - (farAbove - farBelow)) / 12;

        // The third difference is the error of the rule of second order. The fourth shows a kink, and noise.
        double third = (farAbove - farBelow) / 2 - (above - below);
        double fourth = farAbove + farBelow - 4 * (above + below);

        // Where terms cancel, the one that moves may be far larger than their sum, and so is its rounding.
        double size = Math.Abs(centre) + Math.Abs(first / share);
        double error = Math.Abs(third) / 6 + Math.Abs(fourth) + Noise * size;
        return new Estimate(first, error) / share;
    }
}
