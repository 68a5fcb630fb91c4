using System.Runtime.CompilerServices;

namespace Eos.Inversion;

/// <summary>
/// One bracketed search in x = ln T or ln ρ for where a quantity meets its target. Each step solves the local model
/// a + b·e^(nx), which fits a cold part plus a power law; where that leaves the bracket or stalls, it bisects.
/// </summary>
internal struct RootSearch(double low, double high, double start, double target, double tolerance, Trend trend)
{
    // A miss of this share of the target is in its last digit or two, and cannot be bettered.
    private const double LastDigits = 2 * Tolerance.Rounding;

    // In degenerate matter a wide range of T meets the tolerance. So Newton's step must also be below this.
    private const double SettledStep = 1e-6;

    // A step below this is about the spacing of doubles in x, and would move nothing. But beside a pole of the slope
    // every step is that small, so the miss must be small too.
    private const double SmallestStep = 4e-15;

    // After this many readings within the noise, further steps only chase it.
    private const int NoisyReadings = 4;

    // A bracket this narrow holds only a few doubles.
    private const double NarrowestBracket = 2e-14;

    // Inside the range, a gap below this share of the parts is a seam between two pieces of a fit, not a jump.
    private const double Seam = 1e-10;

    // A step that is not below this share of the last but one has stalled, and bisection is faster.
    private const double RequiredShrinking = 0.7;

    // A cubic through two readings gives the curvature only if they are this close in x, and their values differ by
    // this share, which is well clear of rounding.
    private const double CubicReach = 0.05;
    private const double CubicLeastRise = 1e-7;

    // An estimate of n outside these bounds comes from a kink, a jump or noise, and not from a power law.
    private const double MinCrediblePower = -2;
    private const double MaxCrediblePower = 12;

    // Without an estimate, n is taken to be no steeper than radiation's T⁴.
    private const double SteepestPower = 4;

    // Below this g, ln(1 + g) loses digits and two terms of its series are enough.
    private const double SeriesGrowth = 1e-5;

    // Where the local model never reaches the target, x moves this far towards it: a factor of 20.
    private const double BlindStep = 3;

    // Whether an end of the bracket has been evaluated, or is still only a limit.
    private bool _lowSeen;
    private bool _highSeen;

    private double _lastX = double.NaN;
    private double _lastResidual;
    private double _lastSlope;
    private double _lastStep = double.PositiveInfinity;
    private double _olderStep = double.PositiveInfinity;
    private int _readingsWithinNoise;

    /// <summary>Where the next reading is wanted.</summary>
    public double X { get; private set; } = Math.Clamp(start, low, high);

    public double Low { get; private set; } = low;

    public double High { get; private set; } = high;

    private readonly bool IsBracketed => _lowSeen && _highSeen;

    /// <summary>Takes the reading at <see cref="X"/>, and moves on.</summary>
    /// <param name="reading">The quantity there.</param>
    /// <param name="leastPower">The least n to assume while there is no estimate of it.</param>
    public SearchState Observe(in Reading reading, double leastPower)
    {
        double residual = reading.Value - target;
        double miss = Math.Abs(residual);
        bool isWithinNoise = double.IsFinite(miss) && miss <= Tolerance.Noise * reading.Size;
        if (isWithinNoise)
        {
            _readingsWithinNoise++;
        }

        double newtonStep = Math.Abs(residual / reading.Slope);
        if (HasConverged(miss, newtonStep, reading.Size) || _readingsWithinNoise >= NoisyReadings)
        {
            return SearchState.Found;
        }

        Narrow(residual, reading.Slope);
        if (High - Low <= NarrowestBracket)
        {
            return EndInClosedBracket(miss, reading.Size);
        }

        double next = Safeguard(X + Step(residual, reading, leastPower));
        _olderStep = _lastStep;
        _lastStep = Math.Abs(next - X);
        _lastX = X;
        _lastResidual = residual;
        _lastSlope = reading.Slope;
        X = next;
        return SearchState.Running;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool HasConverged(double miss, double newtonStep, double size) =>
        miss <= LastDigits * Math.Abs(target)
        || (miss <= tolerance * Math.Abs(target) && newtonStep < SettledStep)
        || (newtonStep < SmallestStep && miss <= Tolerance.Gross * size);

    /// <summary>Makes X the end of the bracket on its side of the root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(double residual, double slope)
    {
        bool isBelowRoot = trend switch
        {
            Trend.Rising => residual < 0,
            Trend.Falling => residual > 0,

            // A falling stretch is unstable, and the root is sought above it.
            _ => residual < 0 || slope <= 0,
        };
        if (isBelowRoot)
        {
            Low = X;
            _lowSeen = true;
        }
        else
        {
            High = X;
            _highSeen = true;
        }
    }

    private readonly SearchState EndInClosedBracket(double miss, double size)
    {
        double excused = IsBracketed ? Seam : Tolerance.Noise;
        if (double.IsFinite(miss) && miss <= excused * size)
        {
            return SearchState.Found;
        }

        return IsBracketed ? SearchState.Jump : SearchState.OutOfRange;
    }

    /// <summary>The proposed x if it is sound; else the unseen end that it passes, or the bracket's middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Safeguard(double proposed)
    {
        if (proposed <= Low && !_lowSeen)
        {
            return Low;
        }

        if (proposed >= High && !_highSeen)
        {
            return High;
        }

        bool isInside = proposed > Low && proposed < High;
        bool isShrinking = Math.Abs(proposed - X) < RequiredShrinking * _olderStep;
        return isInside && (isShrinking || !IsBracketed) ? proposed : (Low + High) / 2;
    }

    /// <summary>The change of x at which the local model meets the target; NaN where there is no such model.</summary>
    private readonly double Step(double residual, in Reading reading, double leastPower)
    {
        bool followsTrend = trend == Trend.Falling ? reading.Slope < 0 : reading.Slope > 0;
        if (!followsTrend || !double.IsFinite(residual))
        {
            return double.NaN;
        }

        double power = EstimatePower(residual, reading);
        if (power is not (> MinCrediblePower and < MaxCrediblePower))
        {
            // As if there were no cold part.
            power = Math.Clamp(Math.Abs(reading.Slope / reading.Value), leastPower, SteepestPower);
        }

        // The model's root is at e^(n·step) = 1 + growth.
        double newtonStep = -residual / reading.Slope;
        double growth = power * newtonStep;
        if (Math.Abs(growth) < SeriesGrowth)
        {
            return newtonStep * (1 - growth / 2);
        }

        return growth > -1 ? Math.Log(1 + growth) / power : Math.CopySign(BlindStep, newtonStep);
    }

    /// <summary>n = f″/f′, from the cubic through the last two readings or from their slopes; NaN at first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double EstimatePower(double residual, in Reading reading)
    {
        double h = X - _lastX;
        double rise = residual - _lastResidual;
        if (Math.Abs(h) < CubicReach && Math.Abs(rise) > CubicLeastRise * Math.Abs(reading.Value))
        {
            return (4 * reading.Slope + 2 * _lastSlope - 6 * rise / h) / (h * reading.Slope);
        }

        return Math.Log(reading.Slope / _lastSlope) / h;
    }
}
