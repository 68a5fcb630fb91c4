namespace Eos.Equilibrium.Solids;

/// <summary>The number fractions of the components, with their logarithms, and the volume per ion in cm³.</summary>
internal sealed record Blend(double[] Fractions, double[] LogFractions, double Volume)
{
    public static Blend FromLogarithms(double[] logFractions, double volume) =>
        new(Simplex.Exp(logFractions), logFractions, volume);

    public double Density(Components components) =>
        Simplex.Mean(Fractions, components.A) * PhysicalConstants.AtomicMassUnit / Volume;
}
