namespace Eos.Inversion;

/// <summary>
/// Gives each point that has no solution the state at an end of its line that comes nearest to the target. Where the
/// quantity turns back before that end, its range ends at the floor of the valley, and that is the state.
/// </summary>
/// <param name="line">The line that was searched in vain. The states go to its rows.</param>
/// <param name="sampler">What the line evaluates with.</param>
/// <param name="points">The points without a solution.</param>
internal sealed class NearestStates(Line line, Sampler sampler, int[] points)
{
    // These stand for the ends of the range, which exp(log(limit)) would miss by a rounding error.
    private const double LowEnd = double.NegativeInfinity;
    private const double HighEnd = double.PositiveInfinity;

    // About one step to a decade of density, and three to a decade of temperature. A valley is decades wide.
    private const int ValleySteps = 32;

    // This many halvings leave a step of about 1e-6 in the logarithm, over which a floor is flat.
    private const int ValleyHalvings = 20;

    private readonly NearestSoFar _nearest = new(line is Contour contour ? contour.Isochore : line);
    private readonly Reading[] _readings = new Reading[points.Length];
    private readonly bool[] _folds = new bool[line.Count];

    private bool IsIsotherm => line is StraightLine { IsAlongDensity: true };

    /// <summary>Leaves each point's state in its row. One that is a mixture adds its flag to the outcomes.</summary>
    public void Find(Validity[] outcomes)
    {
        if (line is Contour)
        {
            OfferEndsOfIsobar();
        }
        else
        {
            OfferAt(line, points, _ => LowEnd);
            OfferAt(line, points, _ => HighEnd);
        }

        OfferFloor(line.HasValley ? points : Array.FindAll(points, point => _folds[point]));
        KeepLastResort(Array.FindAll(points, point => !_nearest.Has(point)));
        foreach (int point in points)
        {
            outcomes[point] |= _nearest.Restore(point);
        }
    }

    /// <summary>The pressure is kept, so the ends are where the isobar meets the edges of the range.</summary>
    private void OfferEndsOfIsobar()
    {
        // A cold isotherm folds back, so it may have the pressure both as a dense state and as a gas.
        StraightLine coldest = Edge(Unknown.Density, Limits.MinTemperature);
        OfferSolutions(coldest, start: HighEnd);
        OfferSolutions(coldest, start: LowEnd);
        OfferSolutions(Edge(Unknown.Density, Limits.MaxTemperature), start: HighEnd);
        OfferSolutions(Edge(Unknown.Temperature, Limits.MaxDensity), start: HighEnd);
        OfferSolutions(Edge(Unknown.Temperature, Limits.MinDensity), start: HighEnd);
    }

    /// <summary>An edge of the range, on which the unknown is varied to meet the pressure.</summary>
    private StraightLine Edge(Unknown unknown, double fixedValue)
    {
        double[] fixedValues = [.. Enumerable.Repeat(fixedValue, line.Count)];
        return new(sampler, fixedValues, unknown, line.Guesses, Sought.Pressure, line.Targets);
    }

    private void OfferSolutions(StraightLine edge, double start)
    {
        LinePosition[] starts = Array.ConvertAll(points, point => new LinePosition(point, start));
        foreach (SearchResult result in edge.Search.From(starts, phase: null, Tolerance.Result))
        {
            Offer(result.Point, result.Outcome);
        }
    }

    /// <summary>Samples the whole line, and then ever closer on both sides of the nearest sample.</summary>
    private void OfferFloor(int[] chosen)
    {
        Line along = line.BranchLine;
        double step = (along.Unknown.High - along.Unknown.Low) / ValleySteps;
        for (int k = 1; k < ValleySteps; k++)
        {
            double x = along.Unknown.High - k * step;
            OfferAt(along, chosen, _ => x);
        }

        int[] found = Array.FindAll(chosen, _nearest.Has);
        for (int halving = 0; halving < ValleyHalvings; halving++)
        {
            step /= 2;
            OfferAt(along, found, point => along.PositionOf(_nearest.RowOf(point)) + step);
            OfferAt(along, found, point => along.PositionOf(_nearest.RowOf(point)) - step);
        }
    }

    /// <summary>
    /// A line none of whose states counts gives its cold end. A pressure that no edge has gives a corner of the range:
    /// the hottest and densest if it is above that one's, and otherwise the coldest and thinnest.
    /// </summary>
    private void KeepLastResort(int[] left)
    {
        if (line is not Contour)
        {
            KeepAt(line, left, LowEnd);
            return;
        }

        KeepAt(Edge(Unknown.Density, Limits.MaxTemperature), left, HighEnd);
        int[] below = Array.FindAll(left, point => line.Targets[point] < line.Rows[point].P);
        KeepAt(Edge(Unknown.Density, Limits.MinTemperature), below, LowEnd);
    }

    private void KeepAt(Line along, int[] chosen, double x)
    {
        Evaluate(along, chosen, _ => x);
        foreach (int point in chosen)
        {
            _nearest.Keep(point, Validity.None);
        }
    }

    private void OfferAt(Line along, int[] chosen, Func<int, double> positionOf)
    {
        Evaluate(along, chosen, positionOf);
        foreach ((int i, int point) in chosen.Index())
        {
            Offer(point, _readings[i].Outcome);
        }
    }

    private void Evaluate(Line along, int[] chosen, Func<int, double> positionOf)
    {
        if (chosen.Length > 0)
        {
            LinePosition[] positions = Array.ConvertAll(chosen, point => new LinePosition(point, positionOf(point)));
            along.Evaluate(positions, phase: null, _readings);
        }
    }

    private void Offer(int point, Validity outcome)
    {
        if (outcome == Validity.NoSolution)
        {
            return;
        }

        // Past the fold of a very quantum liquid's fit, cooling adds energy without bound. At 100 K there is more of
        // it than at the hot end, which would then be the answer to an energy that is too low.
        if (!IsIsotherm && line.Rows[point].Cv <= 0)
        {
            _folds[point] = true;
            return;
        }

        _nearest.Offer(point, outcome);
    }
}
