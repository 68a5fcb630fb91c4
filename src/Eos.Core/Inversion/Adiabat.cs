namespace Eos.Inversion;

/// <summary>A line of constant entropy, followed in density to a pressure.</summary>
internal sealed class Adiabat(StraightLine isochore, StraightLine isotherm) : Contour(isochore, isotherm)
{
    public override double Slope(StateRow row) => row.P * row.Gamma1;

    /// <summary>By T ∝ ρ^(Γ₃−1); 0 before the first state.</summary>
    protected override double Warming(StateRow latest, double density)
    {
        double warming = (latest.Gamma3 - 1) * Math.Log(density / latest.Rho);
        return double.IsFinite(warming) ? warming : 0;
    }

    protected override Reading Read(SearchResult inner)
    {
        StateRow row = Rows[inner.Point];
        double pressure = row.P;
        if (inner.Outcome == Validity.NoSolution)
        {
            // The adiabat has left the range of temperatures: at the top if this density is too high.
            bool isTooDense = row.S < Isochore.Targets[inner.Point];
            pressure = isTooDense ? double.PositiveInfinity : double.NegativeInfinity;
        }

        return new(pressure, Slope: pressure * row.Gamma1, Size(row), inner.Outcome);
    }
}
