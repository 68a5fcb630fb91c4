namespace Eos.Inversion;

/// <summary>Runs a <see cref="RootSearch"/> for many points of a line in step, and says how each one ended.</summary>
internal sealed class LineSearch(Line line)
{
    // A guard against a search that never ends. Bisection alone crosses the whole range in about fifty steps.
    private const int MaxSteps = 300;

    private readonly RootSearch[] _searches = new RootSearch[line.Count];

    // For each search that is still running: its number, where it looks, and what it reads there.
    private readonly int[] _running = new int[line.Count];
    private readonly LinePosition[] _positions = new LinePosition[line.Count];
    private readonly Reading[] _readings = new Reading[line.Count];

    /// <summary>Searches the whole line from each start. The results are in the order of the starts.</summary>
    public SearchResult[] From(ReadOnlySpan<LinePosition> starts, Phase? phase, double tolerance)
    {
        var results = new SearchResult[starts.Length];
        From(starts, phase, tolerance, results);
        return results;
    }

    /// <summary>The same, into the caller's room.</summary>
    public void From(ReadOnlySpan<LinePosition> starts, Phase? phase, double tolerance, Span<SearchResult> results)
    {
        for (int i = 0; i < starts.Length; i++)
        {
            (int point, double x) = starts[i];
            _searches[i] = new(line.Unknown.Low, line.Unknown.High, x, line.Targets[point], tolerance, Trend.Unknown);
            Begin(i, new(point, _searches[i].X));
        }

        Run(phase, results);
    }

    /// <summary>
    /// Searches one phase from each start. A point with a solution in that phase gets it in its row, and is returned
    /// with the state that it had before. The others keep theirs.
    /// </summary>
    public List<(int Point, double[] Earlier)> InPhase(Phase phase, LinePosition[] starts)
    {
        Dictionary<int, double[]> rowsToRestore = starts.ToDictionary(
            start => start.Point,
            start => line.Rows.Save(start.Point)
        );
        SearchResult[] results = From(starts, phase, line.ResultTolerance);
        LinePosition[] found = [.. from each in results where each.Outcome == Validity.None select each.Position];

        // A state counts only if the model's rule, left to itself, chooses this phase there.
        var byRule = new Reading[found.Length];
        line.Evaluate(found, phase: null, byRule);
        List<(int Point, double[] Earlier)> solved = [];
        foreach (((int point, _), Reading reading) in found.Zip(byRule))
        {
            bool isInPhase = reading.Outcome == Validity.None && line.Rows[point].Is(phase);
            if (isInPhase && line.MeetsTarget(point, Tolerance.Result))
            {
                solved.Add((point, rowsToRestore[point]));
                rowsToRestore.Remove(point);
            }
        }

        foreach ((int point, double[] row) in rowsToRestore)
        {
            line.Rows.Restore(point, row);
        }

        return solved;
    }

    /// <summary>Searches inside each crossing, at most one for a point. The results are in their order.</summary>
    public SearchResult[] Within(IReadOnlyList<Crossing> crossings)
    {
        for (int i = 0; i < crossings.Count; i++)
        {
            (int point, double low, double middle, double high, Trend trend) = crossings[i];
            _searches[i] = new(low, high, middle, line.Targets[point], line.ResultTolerance, trend);
            Begin(i, new(point, _searches[i].X));
        }

        var results = new SearchResult[crossings.Count];
        Run(phase: null, results);
        return results;
    }

    private void Begin(int index, LinePosition position)
    {
        _running[index] = index;
        _positions[index] = position;
    }

    private void Run(Phase? phase, Span<SearchResult> results)
    {
        // Entropy may grow only as a logarithm, and H along an isotherm not at all. The others grow at least as the
        // first power.
        double leastPower = line.Quantity == Sought.Entropy || line.HasValley ? 0 : 1;
        int count = results.Length;
        for (int step = 0; count > 0; step++)
        {
            line.Evaluate(_positions.AsSpan(0, count), phase, _readings);
            int kept = 0;
            for (int i = 0; i < count; i++)
            {
                int index = _running[i];
                (int point, double x) = _positions[i];
                ref RootSearch search = ref _searches[index];
                SearchState state = search.Observe(_readings[i], leastPower);
                if (state == SearchState.Running && step < MaxSteps)
                {
                    _running[kept] = index;
                    _positions[kept] = new(point, search.X);
                    kept++;
                    continue;
                }

                results[index] = state switch
                {
                    SearchState.Found => new(point, x, _readings[i].Outcome),
                    SearchState.Jump => new(point, search.Low, MixAcrossJump(point, search.Low, search.High, phase)),
                    _ => new(point, x, Validity.NoSolution),
                };
            }

            count = kept;
        }
    }

    /// <summary>A target inside the jump between the phases is a mixture of them. Other jumps hold no state.</summary>
    private Validity MixAcrossJump(int point, double low, double high, Phase? phase)
    {
        double above = ValueAt(new(point, high), phase);
        double[] upperState = line.Rows.Save(point);
        double below = ValueAt(new(point, low), phase);

        bool changesPhase = line.Rows[point].SolidFraction != new StateRow(upperState).SolidFraction;
        double upperShare = (line.Targets[point] - below) / (above - below);
        if (!changesPhase || !line.MixesAtJumps || upperShare is not (> 0 and < 1))
        {
            return Validity.NoSolution;
        }

        line.Rows.Mix(point, upperState, upperShare);
        return Validity.TwoPhase;
    }

    private double ValueAt(LinePosition position, Phase? phase)
    {
        Reading reading = default;
        line.Evaluate([position], phase, new Span<Reading>(ref reading));
        return reading.Value;
    }
}
