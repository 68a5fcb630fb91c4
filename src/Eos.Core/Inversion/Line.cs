namespace Eos.Inversion;

/// <summary>For each point of a chunk, a line through the ρ–T plane along which one quantity should rise to its target.</summary>
internal abstract class Line(Rows rows, double[] targets, int quantity, bool alongDensity)
{
    public Rows Rows => rows;

    public double[] Targets => targets;

    /// <summary>The column of <see cref="Rows"/> that has a target.</summary>
    public int Quantity => quantity;

    public double Low { get; } = Math.Log(alongDensity ? Limits.MinDensity : Limits.MinTemperature);

    public double High { get; } = Math.Log(alongDensity ? Limits.MaxDensity : Limits.MaxTemperature);

    /// <summary>Each point's ln ρ or ln T.</summary>
    public double[] X { get; } = new double[targets.Length];

    /// <summary>The caller's guess at each point's <see cref="X"/>; NaN where there is none.</summary>
    public double[] Guess { get; } = new double[targets.Length];

    public bool IsAlongDensity => alongDensity;

    /// <summary>The line along which to look for further solutions.</summary>
    public virtual Line Survey => this;

    /// <summary>Where an evaluated state lies on the line.</summary>
    public double PositionOf(ReadOnlySpan<double> row) => Math.Log(row[alongDensity ? Rows.Rho : Rows.T]);

    /// <summary>How far a state is from the point's guess, in the logarithm; NaN where there is no guess.</summary>
    public virtual double DistanceFromGuess(int point, ReadOnlySpan<double> row) =>
        Math.Abs(PositionOf(row) - Guess[point]);

    /// <summary>Whether the state resists compression and, if the line has to find a temperature, heating.</summary>
    public bool IsStable(ReadOnlySpan<double> row)
    {
        bool resistsCompression = row[Rows.P] * row[Rows.ChiRho] > 0;
        bool resistsHeating = row[Rows.Cv] > 0 && row[Rows.S] >= 0;
        return double.IsFinite(row[quantity]) && resistsCompression && (alongDensity || resistsHeating);
    }

    /// <summary>Fills the rows of these points at their <see cref="X"/>, in a given phase or by the model's rule.</summary>
    public abstract void Evaluate(List<int> points, Phase? phase);

    /// <summary>The quantity's derivative along the line.</summary>
    public abstract double Slope(ReadOnlySpan<double> row);

    public virtual bool MeetsTarget(int point, double tolerance) =>
        Math.Abs(rows[point][quantity] - targets[point]) <= tolerance * Math.Abs(targets[point]);

    /// <summary>The size of the parts that the quantity is summed from, which sets its rounding noise.</summary>
    public double Size(ReadOnlySpan<double> row) =>
        Math.Abs(row[quantity])
        + quantity switch
        {
            Rows.U => Math.Abs(row[Rows.F]),
            Rows.P => Math.Abs(row[Rows.P] * row[Rows.ChiRho]),
            _ => Math.Abs(row[Rows.Cv]),
        };

    // The clamp only undoes the rounding of exp(log(limit)).
    protected double Coordinate(int point) =>
        alongDensity
            ? Math.Clamp(Math.Exp(X[point]), Limits.MinDensity, Limits.MaxDensity)
            : Math.Clamp(Math.Exp(X[point]), Limits.MinTemperature, Limits.MaxTemperature);
}

/// <summary>A line of constant density or temperature.</summary>
internal sealed class StraightLine(
    Sampler sampler,
    double[] fixedValues,
    double[] targets,
    int quantity,
    bool alongDensity
) : Line(sampler.Rows, targets, quantity, alongDensity)
{
    private readonly bool _alongDensity = alongDensity;

    public double[] FixedValues => fixedValues;

    public override void Evaluate(List<int> points, Phase? phase)
    {
        for (int i = 0; i < points.Count; i++)
        {
            (sampler.Rho[i], sampler.Temperature[i]) = _alongDensity
                ? (Coordinate(points[i]), fixedValues[points[i]])
                : (fixedValues[points[i]], Coordinate(points[i]));
        }

        sampler.Evaluate(points, phase);
    }

    public override double Slope(ReadOnlySpan<double> row) =>
        Quantity switch
        {
            Rows.U => row[Rows.Cv] * row[Rows.T],
            Rows.S => row[Rows.Cv],
            _ => row[Rows.P] * row[_alongDensity ? Rows.ChiRho : Rows.ChiT],
        };
}

/// <summary>A line of constant entropy, followed in density. Each of its points is itself a search in temperature.</summary>
internal sealed class Adiabat(StraightLine isochore, double[] pressures, Isobar isobar)
    : Line(isochore.Rows, pressures, Rows.P, alongDensity: true)
{
    // The fits fold in temperature, so the adiabat itself may have several sheets. The isobar crosses them all.
    public override Line Survey => isobar;

    public override void Evaluate(List<int> points, Phase? phase)
    {
        foreach (int point in points)
        {
            Span<double> last = Rows[point];
            isochore.FixedValues[point] = Coordinate(point);
            double warming = (last[Rows.Gamma3] - 1) * Math.Log(isochore.FixedValues[point] / last[Rows.Rho]);
            isochore.X[point] += double.IsFinite(warming) ? warming : 0;
        }

        LineSolver.Search(isochore, points, phase, LineSolver.InnerTolerance);
        foreach (int point in points.Where(point => Rows.Outcomes[point].HasFlag(Validity.NoSolution)))
        {
            // The adiabat has left the range of temperatures: at the top if this density is too high.
            Rows[point][Rows.P] =
                Rows[point][Rows.S] < isochore.Targets[point] ? double.PositiveInfinity : double.NegativeInfinity;
        }
    }

    public override double Slope(ReadOnlySpan<double> row) => row[Rows.P] * row[Rows.Gamma1];

    public override bool MeetsTarget(int point, double tolerance) =>
        base.MeetsTarget(point, tolerance) && isochore.MeetsTarget(point, tolerance);
}
