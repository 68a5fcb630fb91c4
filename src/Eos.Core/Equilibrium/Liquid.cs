namespace Eos.Equilibrium;

/// <summary>One row of the matter to freeze or melt: a density of a grid, or a zone of a star.</summary>
/// <param name="Density">In g/cm³, with any free neutrons.</param>
/// <param name="MassFractions">Those of the nuclei alone.</param>
/// <param name="FreeNeutrons">Their share of the mass, which is carried as inert.</param>
internal sealed record Liquid(double Density, double[] MassFractions, double FreeNeutrons = 0)
{
    public double PlasmaDensity => Density * (1 - FreeNeutrons);
}
