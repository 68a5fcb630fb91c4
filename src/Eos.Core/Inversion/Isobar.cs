namespace Eos.Inversion;

/// <summary>A line of constant pressure, followed in temperature. Each of its points is itself a search in density.</summary>
internal sealed class Isobar(StraightLine isotherm, double[] entropies)
    : Line(isotherm.Rows, entropies, Rows.S, alongDensity: false)
{
    public override void Evaluate(List<int> points, Phase? phase)
    {
        foreach (int point in points)
        {
            isotherm.FixedValues[point] = Coordinate(point);
            isotherm.X[point] = isotherm.PositionOf(Rows[point]);
        }

        LineSolver.Search(isotherm, points, phase, LineSolver.InnerTolerance);
        foreach (int point in points.Where(point => Rows.Outcomes[point].HasFlag(Validity.NoSolution)))
        {
            // The isobar has left the range of densities: at the bottom if this temperature is too high.
            Rows[point][Rows.S] =
                Rows[point][Rows.P] > isotherm.Targets[point] ? double.PositiveInfinity : double.NegativeInfinity;
        }
    }

    /// <summary>cp.</summary>
    public override double Slope(ReadOnlySpan<double> row) => row[Rows.Cv] * row[Rows.Gamma1] / row[Rows.ChiRho];

    public override double DistanceFromGuess(int point, ReadOnlySpan<double> row) =>
        double.IsNaN(Guess[point]) ? isotherm.DistanceFromGuess(point, row) : base.DistanceFromGuess(point, row);
}
