namespace Eos.Inversion;

/// <summary>A line of constant enthalpy, followed in density to a pressure.</summary>
/// <remarks>
/// In degenerate matter P and H are both nearly functions of ρ alone. So the line is almost an isochore, T hangs on
/// the last digits of ρ, and a slightly greater density has more than the enthalpy even when cold.
/// </remarks>
internal sealed class Isenthalp(StraightLine isochore, StraightLine isotherm) : Contour(isochore, isotherm)
{
    // ρH/P is 5/2 in a gas of slow particles and 4 in one of fast ones.
    private const double TypicalEnthalpyRatio = 3;

    // A mixture's χ_ρ is the mean of its phases'. Above this, it shows only that one of them has almost no pressure.
    private const double MaxMixedStiffness = 10;

    public override double ResultTolerance => Tolerance.Rounding;

    // The search in temperature mixes the phases. A jump that is left lies between two sheets, at different T.
    public override bool MixesAtJumps => false;

    /// <summary>From dH = T dS + dP/ρ = 0, and dP = Γ₁P dln ρ + (Γ₃ − 1) ρT dS.</summary>
    public override double Slope(StateRow row) => row.P * row.Gamma1 / row.Gamma3;

    /// <summary>That of ln T, by cp T dln T = dH − (1 − χ_T/χ_ρ) dP/ρ.</summary>
    public override double Uncertainty(int point)
    {
        StateRow row = Rows[point];
        double throughPressure = (1 - row.ChiT / row.ChiRho) * row.P / row.Rho;

        // The search moves ln ρ, whose last digit is worth this many of ρ's, and so about as many of P's.
        double coarseness = Math.Max(1, Math.Abs(PositionOf(row)));
        double rounding = Tolerance.Rounding * (Math.Abs(row.H) + coarseness * Math.Abs(throughPressure));
        return rounding / Math.Abs(row.Cp * row.T);
    }

    protected override double UnguidedStartOf(int point)
    {
        double logDensity = Math.Log(TypicalEnthalpyRatio * Targets[point] / Isochore.Targets[point]);
        return double.IsFinite(logDensity) ? logDensity : Unknown.DefaultStart;
    }

    /// <summary>
    /// A search that comes down a very quantum liquid stops where its fit folds, above the crystal that has the
    /// enthalpy. It is then taken up again below that place.
    /// </summary>
    protected override SearchResult[] FindTemperatures(ReadOnlySpan<LinePosition> starts, Phase? phase)
    {
        SearchResult[] results = base.FindTemperatures(starts, phase);
        if (phase is not null || !Array.Exists(results, IsStuckAboveTarget))
        {
            return results;
        }

        double coldest = Isochore.Unknown.Low;
        List<int> stuck = [.. Enumerable.Range(0, results.Length).Where(i => IsStuckAboveTarget(results[i]))];
        List<Crossing> below = stuck.ConvertAll(i => new Crossing(
            results[i].Point,
            Low: coldest,
            Middle: coldest,
            High: results[i].X,
            Trend.Rising
        ));
        foreach ((int i, SearchResult result) in stuck.Zip(Isochore.Search.Within(below)))
        {
            results[i] = result;
        }

        return results;
    }

    protected override Reading Read(SearchResult inner)
    {
        StateRow row = Rows[inner.Point];
        if (inner.Outcome == Validity.NoSolution)
        {
            // The line has left the range of temperatures. Going on along that edge leads a search back in a step or
            // two, where bisection would need dozens.
            return new(row.P, Slope: row.P * row.ChiRho, Size(row), inner.Outcome);
        }

        if (inner.Outcome == Validity.TwoPhase && Math.Abs(row.ChiRho) > MaxMixedStiffness)
        {
            // Such a slope and size would pass any miss for rounding.
            return new(row.P, Slope: Math.Abs(row.P), Size: Math.Abs(row.P), inner.Outcome);
        }

        // What the inner search left of its miss would be noise in P, so it is taken out with (∂P/∂H) at this ρ.
        double miss = row.H - Isochore.Targets[inner.Point];
        double correction = miss * row.Rho * (row.Gamma3 - 1) / row.Gamma3;
        double pressure = double.IsFinite(correction) ? row.P - correction : row.P;
        return new(pressure, Slope(row), Size(row), inner.Outcome);
    }

    private bool IsStuckAboveTarget(SearchResult inner) =>
        inner.Outcome == Validity.NoSolution
        && inner.X > Isochore.Unknown.Low
        && Rows[inner.Point].H > Isochore.Targets[inner.Point];
}
