namespace Eos.Inversion;

/// <summary>
/// One point's line, sampled from end to end, and more finely wherever it may turn back near the target.
/// A branch is a stretch of stable states over which the quantity keeps rising, or keeps falling.
/// </summary>
internal sealed class LineProfile
{
    // The first, even samples: about two to a decade of density, and six to a decade of temperature.
    private const int EvenSteps = 64;

    // A fold narrower than this, in ln ρ or ln T, is not looked for.
    private const double FinestStep = 1e-3;

    // A change below this share of the quantity's parts is rounding, and shows no fold.
    private const double RoundingShare = 1e-12;

    // Between two samples the quantity is taken to move at most this many times as fast as at the steeper one.
    private const double SlopeAllowance = 2;

    // A straight line's slope halfway is half the sum of those at its ends. Below this share of the sum, it sags.
    private const double SaggingShare = 0.25;

    private readonly Line _line;
    private readonly int _point;
    private readonly List<Sample> _samples = [];
    private readonly Stack<double> _wanted = [];

    // The samples before this one have been found close enough together.
    private int _settled;

    public LineProfile(Line line, int point)
    {
        _line = line;
        _point = point;
        for (int step = EvenSteps; step >= 0; step--)
        {
            _wanted.Push(double.Lerp(line.Unknown.Low, line.Unknown.High, (double)step / EvenSteps));
        }
    }

    /// <summary>The stretches between samples that hold a crossing and touch a stable state.</summary>
    public IEnumerable<Crossing> Crossings()
    {
        for (int i = 1; i < _samples.Count; i++)
        {
            Sample low = _samples[i - 1];
            Sample high = _samples[i];
            if (low.IsBelowTarget != high.IsBelowTarget && (low.IsStable || high.IsStable))
            {
                Trend trend = low.IsBelowTarget ? Trend.Rising : Trend.Falling;
                yield return new(_point, low.X, (low.X + high.X) / 2, high.X, trend);
            }
        }

        // On the flat rim of a valley, rounding may keep every sample on one side of a target that they all meet.
        if (_line.HasValley && Touch() is double x)
        {
            yield return new(_point, x, x, x, Trend.Falling);
        }
    }

    /// <summary>Samples the lines of several points, in step so that they share vectors.</summary>
    public static LineProfile[] Take(Line line, List<int> points)
    {
        LineProfile[] profiles = [.. points.Select(point => new LineProfile(line, point))];
        List<LineProfile> unfinished = [.. profiles];
        var positions = new LinePosition[profiles.Length];
        var readings = new Reading[profiles.Length];
        while (unfinished.Count > 0)
        {
            for (int i = 0; i < unfinished.Count; i++)
            {
                positions[i] = new(unfinished[i]._point, unfinished[i]._wanted.Pop());
            }

            line.Evaluate(positions.AsSpan(0, unfinished.Count), phase: null, readings);
            for (int i = 0; i < unfinished.Count; i++)
            {
                unfinished[i].Record(positions[i].X, readings[i]);
            }

            unfinished.RemoveAll(profile => profile._wanted.Count == 0);
        }

        return profiles;
    }

    /// <summary>A number for the branch at x, or beside it within one sample; null amid unstable states.</summary>
    public int? BranchAt(double x)
    {
        int above = _samples.FindIndex(1, sample => sample.X >= x);
        if (above < 0)
        {
            above = _samples.Count - 1;
        }

        bool belowIsNearer = x - _samples[above - 1].X < _samples[above].X - x;
        bool takeBelow = _samples[above - 1].IsStable && (belowIsNearer || !_samples[above].IsStable);
        int index = takeBelow ? above - 1 : above;
        if (!_samples[index].IsStable)
        {
            return null;
        }

        // A branch is numbered by its first sample.
        while (index > 0 && AreOnOneBranch(_samples[index - 1], _samples[index]))
        {
            index--;
        }

        return index;
    }

    private static bool AreOnOneBranch(Sample a, Sample b) => a.IsStable && b.IsStable && a.IsRising == b.IsRising;

    /// <summary>Whether the line between two samples may meet the target more often than their signs show.</summary>
    private static bool MayHideCrossings(Sample a, Sample b)
    {
        double width = b.X - a.X;
        double reach = SlopeAllowance * width * Math.Max(Math.Abs(a.Slope), Math.Abs(b.Slope));
        bool isNearTarget = a.IsBelowTarget != b.IsBelowTarget || Math.Min(Math.Abs(a.Miss), Math.Abs(b.Miss)) < reach;
        bool isResolved = width < FinestStep || reach < RoundingShare * Math.Max(a.Size, b.Size);
        if (!isNearTarget || isResolved || !double.IsFinite(a.Miss + b.Miss + reach))
        {
            return false;
        }

        if (a.IsStable != b.IsStable || a.IsSolid != b.IsSolid || a.IsRising != b.IsRising)
        {
            return true;
        }

        // The slope halfway along the cubic through both samples. If it sags, the true slope may change sign.
        double halfway = 1.5 * (b.Miss - a.Miss) / width - (a.Slope + b.Slope) / 4;
        return halfway / (a.Slope + b.Slope) < SaggingShare;
    }

    /// <summary>Of the samples that have the target within rounding, the one nearest the guess, or the first.</summary>
    private double? Touch()
    {
        double guess = _line.Guesses[_point];
        return _samples
            .Where(sample => sample.IsStable && Math.Abs(sample.Miss) <= Tolerance.Noise * sample.Size)
            .Select(sample => (double?)sample.X)
            .MinBy(x => double.IsNaN(guess) ? x : Math.Abs(x!.Value - guess));
    }

    private void Record(double x, Reading reading)
    {
        StateRow row = _line.Rows[_point];
        var sample = new Sample(
            X: x,
            Miss: reading.Value - _line.Targets[_point],
            Slope: reading.Slope,
            Size: reading.Size,
            IsStable: reading.Outcome != Validity.NoSolution && _line.IsStable(row),
            IsSolid: row.SolidFraction > 0
        );
        _samples.Insert(_samples.FindLastIndex(other => other.X < sample.X) + 1, sample);
        for (; _settled < _samples.Count - 1; _settled++)
        {
            if (MayHideCrossings(_samples[_settled], _samples[_settled + 1]))
            {
                _wanted.Push((_samples[_settled].X + _samples[_settled + 1].X) / 2);
                return;
            }
        }
    }

    /// <param name="X">ln ρ or ln T.</param>
    /// <param name="Miss">The quantity less its target.</param>
    /// <param name="Slope">Its derivative by X.</param>
    /// <param name="Size">The size of the parts it is summed from.</param>
    /// <param name="IsStable">Whether the state is stable.</param>
    /// <param name="IsSolid">Whether the state is a crystal.</param>
    private readonly record struct Sample(double X, double Miss, double Slope, double Size, bool IsStable, bool IsSolid)
    {
        public bool IsBelowTarget => Miss < 0;

        public bool IsRising => Slope > 0;
    }
}
