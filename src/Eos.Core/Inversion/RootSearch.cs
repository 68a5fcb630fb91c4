namespace Eos.Inversion;

internal enum SearchState
{
    Running,
    Found,
    Jump,
    OutOfRange,
}

/// <summary>
/// One bracketed search in x = ln T or ln ρ for where a rising quantity meets its target. Each step solves the local model
/// a + b·e^(nx), which fits a cold part plus a power law; where that leaves the bracket or stalls, it bisects.
/// </summary>
internal struct RootSearch(double low, double high, double start, double target, double tolerance)
{
    /// <summary>The spacing of doubles, relative to their size.</summary>
    public const double Rounding = 2.220446049250313e-16;

    private const double Noise = 100 * Rounding,
        Narrowest = 2e-14;

    private bool _lowSeen,
        _highSeen;
    private double _lastX = double.NaN,
        _lastResidual,
        _lastSlope,
        _lastStep = double.PositiveInfinity,
        _olderStep = double.PositiveInfinity;
    private int _withinNoise;

    public double X { get; private set; } = Math.Clamp(start, low, high);

    public double Low { get; private set; } = low;

    public double High { get; private set; } = high;

    /// <summary>Whether the target is known to be crossed, rising or falling, between the ends. Otherwise a falling stretch counts as too low.</summary>
    public int KnownDirection { get; init; }

    /// <summary>Takes the quantity and its slope at <see cref="X"/>, with the size of the parts it is summed from, and moves on.</summary>
    public SearchState Observe(double value, double slope, double size, double leastPower)
    {
        double residual = value - target,
            miss = Math.Abs(residual),
            newton = Math.Abs(residual / slope);
        _withinNoise += miss <= Noise * size && double.IsFinite(miss) ? 1 : 0;
        if (
            miss <= 2 * Rounding * Math.Abs(target)
            || (miss <= tolerance * Math.Abs(target) && newton < 1e-6)
            || newton < 4e-15
            || (_withinNoise >= 4 && miss <= Noise * size)
        )
        {
            return SearchState.Found;
        }

        if (KnownDirection != 0 ? KnownDirection * residual < 0 : residual < 0 || slope <= 0)
        {
            (Low, _lowSeen) = (X, true);
        }
        else
        {
            (High, _highSeen) = (X, true);
        }

        if (High - Low <= Narrowest)
        {
            // Inside the range, a gap this small is a seam between two pieces of a fit.
            bool inside = _lowSeen && _highSeen;
            return double.IsFinite(miss) && miss <= (inside ? 1e-10 : Noise) * size ? SearchState.Found
                : inside ? SearchState.Jump
                : SearchState.OutOfRange;
        }

        double next = X + Step(residual, slope, value, leastPower);
        next =
            next <= Low && !_lowSeen ? Low
            : next >= High && !_highSeen ? High
            : next > Low && next < High && (Math.Abs(next - X) < 0.7 * _olderStep || !(_lowSeen && _highSeen)) ? next
            : (Low + High) / 2;
        (_olderStep, _lastStep) = (_lastStep, Math.Abs(next - X));
        (_lastX, _lastResidual, _lastSlope, X) = (X, residual, slope, next);
        return SearchState.Running;
    }

    private readonly double Step(double residual, double slope, double value, double leastPower)
    {
        if (!(slope * (KnownDirection < 0 ? -1 : 1) > 0) || !double.IsFinite(residual))
        {
            return double.NaN;
        }

        // The power n = f″/f′: from the cubic through the last two points if they are close, else from their slopes alone.
        double h = X - _lastX,
            rise = residual - _lastResidual;
        double power =
            Math.Abs(h) < 0.05 && Math.Abs(rise) > 1e-7 * Math.Abs(value)
                ? (4 * slope + 2 * _lastSlope - 6 * rise / h) / (h * slope)
                : Math.Log(slope / _lastSlope) / h;
        power = power is > -2 and < 12 ? power : Math.Clamp(Math.Abs(slope / value), leastPower, 4);
        double newton = -residual / slope,
            growth = power * newton;
        return Math.Abs(growth) < 1e-5 ? newton * (1 - growth / 2)
            : growth > -1 ? Math.Log(1 + growth) / power
            : Math.CopySign(3, newton);
    }
}
