namespace Eos.Inversion;

/// <summary>A stretch of a line over which its quantity passes the target, rising (+1) or falling (−1).</summary>
internal readonly record struct Crossing(double Low, double High, int Direction);

/// <summary>
/// One point's line, sampled from end to end, and more finely wherever it may turn back near the target.
/// A branch is a stretch of stable states over which the quantity keeps rising, or keeps falling.
/// </summary>
internal sealed class LineProfile
{
    private const int EvenSteps = 64;

    // A fold narrower than this, in ln ρ or ln T, is not looked for.
    private const double FinestStep = 1e-3;

    // A change below this share of the quantity's parts is rounding, and shows no fold.
    private const double RoundingShare = 1e-12;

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
            _wanted.Push(double.Lerp(line.Low, line.High, (double)step / EvenSteps));
        }
    }

    /// <summary>The stretches between samples that hold a crossing and touch a stable state.</summary>
    public IEnumerable<Crossing> Crossings =>
        from pair in _samples.Zip(_samples.Skip(1))
        where pair.First.Miss < 0 != pair.Second.Miss < 0
        where pair.First.IsStable || pair.Second.IsStable
        select new Crossing(pair.First.X, pair.Second.X, pair.First.Miss < 0 ? 1 : -1);

    /// <summary>Samples the lines of several points, in step so that they share vectors.</summary>
    public static LineProfile[] Take(Line line, List<int> points)
    {
        LineProfile[] profiles = [.. points.Select(point => new LineProfile(line, point))];
        List<LineProfile> unfinished = [.. profiles];
        while (unfinished.Count > 0)
        {
            foreach (LineProfile profile in unfinished)
            {
                line.X[profile._point] = profile._wanted.Pop();
            }

            line.Evaluate(unfinished.ConvertAll(profile => profile._point), phase: null);
            foreach (LineProfile profile in unfinished)
            {
                profile.Record();
            }

            unfinished.RemoveAll(profile => profile._wanted.Count == 0);
        }

        return profiles;
    }

    /// <summary>A number for the branch at x, or beside it within one sample; null amid unstable states.</summary>
    public int? BranchAt(double x)
    {
        int above = _samples.FindIndex(1, sample => sample.X >= x);
        above = above < 0 ? _samples.Count - 1 : above;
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

    private static bool AreOnOneBranch(Sample a, Sample b) => a.IsStable && b.IsStable && a.Slope > 0 == b.Slope > 0;

    /// <summary>Whether the line between two samples may meet the target more often than their signs show.</summary>
    private static bool MayHideCrossings(Sample a, Sample b)
    {
        double width = b.X - a.X;
        double reach = 2 * width * Math.Max(Math.Abs(a.Slope), Math.Abs(b.Slope));
        bool isNearTarget = a.Miss < 0 != b.Miss < 0 || Math.Min(Math.Abs(a.Miss), Math.Abs(b.Miss)) < reach;
        bool isResolved = width < FinestStep || reach < RoundingShare * Math.Max(a.Size, b.Size);
        if (!isNearTarget || isResolved || !double.IsFinite(a.Miss + b.Miss + reach))
        {
            return false;
        }

        if (a.IsStable != b.IsStable || a.IsSolid != b.IsSolid || a.Slope > 0 != b.Slope > 0)
        {
            return true;
        }

        // The slope halfway along the cubic through both samples. If it sags, the true slope may change sign.
        double halfway = 1.5 * (b.Miss - a.Miss) / width - (a.Slope + b.Slope) / 4;
        return halfway / (a.Slope + b.Slope) < 0.25;
    }

    private void Record()
    {
        ReadOnlySpan<double> row = _line.Rows[_point];
        var sample = new Sample(
            X: _line.X[_point],
            Miss: row[_line.Quantity] - _line.Targets[_point],
            Slope: _line.Slope(row),
            Size: _line.Size(row),
            IsStable: _line.IsStable(row),
            IsSolid: row[Rows.SolidFraction] > 0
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
    private readonly record struct Sample(
        double X,
        double Miss,
        double Slope,
        double Size,
        bool IsStable,
        bool IsSolid
    );
}
