namespace Eos.Inversion;

/// <summary>
/// A line on which entropy or enthalpy is constant, followed in density to a pressure. Each of its points is itself a
/// search in temperature.
/// </summary>
/// <param name="isochore">The line on which a given density has that entropy or enthalpy.</param>
/// <param name="isotherm">The line on which a given temperature has the pressure.</param>
internal abstract class Contour(StraightLine isochore, StraightLine isotherm)
    : Line(isochore.Rows, Unknown.Density, isotherm.Guesses, Sought.Pressure, isotherm.Targets)
{
    private readonly LinePosition[] _starts = new LinePosition[isochore.Count];

    // Where each point's latest search in temperature ended. The next one starts from there.
    private readonly double[] _logTemperatures = [.. Enumerable.Range(0, isochore.Count).Select(isochore.StartOf)];

    public StraightLine Isochore => isochore;

    // The fits fold in temperature, so the contour itself may have several sheets. The isobar crosses them all.
    public override Line BranchLine =>
        field ??= new Isobar(isotherm, isochore.Guesses, isochore.Quantity, isochore.Targets);

    public override void Evaluate(ReadOnlySpan<LinePosition> positions, Phase? phase, Span<Reading> readings)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            int point = positions[i].Point;
            double density = Unknown.ValueAt(positions[i].X);
            isochore.FixedValues[point] = density;
            _starts[i] = new(point, _logTemperatures[point] + Warming(Rows[point], density));
        }

        SearchResult[] results = FindTemperatures(_starts.AsSpan(0, positions.Length), phase);
        for (int i = 0; i < results.Length; i++)
        {
            _logTemperatures[results[i].Point] = results[i].X;
            readings[i] = Read(results[i]);
        }
    }

    public override bool MeetsTarget(int point, double tolerance) =>
        base.MeetsTarget(point, tolerance) && isochore.MeetsTarget(point, tolerance);

    public override bool MissesGrossly(int point) => base.MissesGrossly(point) || isochore.MissesGrossly(point);

    /// <summary>Searches along each point's isochore. The results are in the order of the starts.</summary>
    protected virtual SearchResult[] FindTemperatures(ReadOnlySpan<LinePosition> starts, Phase? phase) =>
        isochore.Search.From(starts, phase, Tolerance.Inner);

    /// <summary>The expected change of ln T from the latest state to a density; 0 where none can be told.</summary>
    protected virtual double Warming(StateRow latest, double density) => 0;

    /// <summary>What the pressure does where a search in temperature has ended.</summary>
    protected abstract Reading Read(SearchResult inner);
}
