namespace Eos.Inversion;

/// <summary>
/// A line of constant entropy, followed in density to a pressure. Each of its points is itself a search in temperature.
/// </summary>
/// <param name="isochore">The line on which a given density has the entropy.</param>
/// <param name="isotherm">The line on which a given temperature has the pressure.</param>
internal sealed class Adiabat(StraightLine isochore, StraightLine isotherm)
    : Line(isochore.Rows, Unknown.Density, isotherm.Guesses, SolverColumn.P, isotherm.Targets)
{
    private readonly LinePosition[] _starts = new LinePosition[isochore.Count];

    // Where each point's latest search in temperature ended. The next one starts from there.
    private readonly double[] _logTemperatures = [.. Enumerable.Range(0, isochore.Count).Select(isochore.StartOf)];

    // The fits fold in temperature, so the adiabat itself may have several sheets. The isobar crosses them all.
    public override Line BranchLine => field ??= new Isobar(isotherm, isochore.Guesses, entropies: isochore.Targets);

    public override void Evaluate(ReadOnlySpan<LinePosition> positions, Phase? phase, Span<Reading> readings)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            int point = positions[i].Point;
            double density = Unknown.ValueAt(positions[i].X);
            isochore.FixedValues[point] = density;
            _starts[i] = new(point, _logTemperatures[point] + Warming(Rows[point], density));
        }

        SearchResult[] results = isochore.Search.From(_starts.AsSpan(0, positions.Length), phase, Tolerance.Inner);
        for (int i = 0; i < results.Length; i++)
        {
            _logTemperatures[results[i].Point] = results[i].X;
            readings[i] = Read(results[i]);
        }
    }

    public override double Slope(StateRow row) => row.P * row.Gamma1;

    public override bool MeetsTarget(int point, double tolerance) =>
        base.MeetsTarget(point, tolerance) && isochore.MeetsTarget(point, tolerance);

    /// <summary>The change of ln T from the latest state to a density, by T ∝ ρ^(Γ₃−1); 0 before the first.</summary>
    private static double Warming(StateRow latest, double density)
    {
        double warming = (latest.Gamma3 - 1) * Math.Log(density / latest.Rho);
        return double.IsFinite(warming) ? warming : 0;
    }

    private Reading Read(SearchResult inner)
    {
        StateRow row = Rows[inner.Point];
        double pressure = row.P;
        if (inner.Outcome == Validity.NoSolution)
        {
            // The adiabat has left the range of temperatures: at the top if this density is too high.
            bool isTooDense = row.S < isochore.Targets[inner.Point];
            pressure = isTooDense ? double.PositiveInfinity : double.NegativeInfinity;
        }

        return new(pressure, Slope: pressure * row.Gamma1, Size(row), inner.Outcome);
    }
}
