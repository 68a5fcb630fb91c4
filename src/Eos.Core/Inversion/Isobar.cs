namespace Eos.Inversion;

/// <summary>
/// A line of constant pressure, followed in temperature to an entropy or an enthalpy. Each of its points is itself a
/// search in density, which starts from the point's latest state.
/// </summary>
internal sealed class Isobar(StraightLine isotherm, double[] temperatureGuesses, Sought quantity, double[] targets)
    : Line(isotherm.Rows, Unknown.Temperature, temperatureGuesses, quantity, targets)
{
    private LinePosition[] Starts => field ??= new LinePosition[Count];

    public override void Evaluate(ReadOnlySpan<LinePosition> positions, Phase? phase, Span<Reading> readings)
    {
        Span<LinePosition> starts = Starts.AsSpan(0, positions.Length);
        for (int i = 0; i < positions.Length; i++)
        {
            int point = positions[i].Point;
            isotherm.FixedValues[point] = Unknown.ValueAt(positions[i].X);
            starts[i] = new(point, isotherm.PositionOf(Rows[point]));
        }

        SearchResult[] results = isotherm.Search.From(starts, phase, Tolerance.Inner);
        for (int i = 0; i < results.Length; i++)
        {
            readings[i] = Read(results[i]);
        }
    }

    /// <summary>At constant pressure, ∂S/∂ln T is cp, and dH is T dS.</summary>
    public override double Slope(StateRow row) => Quantity == Sought.Entropy ? row.Cp : row.Cp * row.T;

    /// <summary>By the guess at the temperature, or failing that by the guess at the density.</summary>
    public override double DistanceFromGuess(int point, StateRow row) =>
        double.IsNaN(Guesses[point]) ? isotherm.DistanceFromGuess(point, row) : base.DistanceFromGuess(point, row);

    private Reading Read(SearchResult inner)
    {
        StateRow row = Rows[inner.Point];
        double value = row[Quantity];
        if (inner.Outcome == Validity.NoSolution)
        {
            // The isobar has left the range of densities: at the bottom if this temperature is too high.
            bool isTooHot = row.P > isotherm.Targets[inner.Point];
            value = isTooHot ? double.PositiveInfinity : double.NegativeInfinity;
        }

        return new(value, Slope(row), Size(row), inner.Outcome);
    }
}
