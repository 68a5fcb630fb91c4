namespace Eos.Plugins.OcpCrystal;

/// <summary>An anharmonic fit used as it stands, flagged where its series in 1/Γ no longer holds.</summary>
internal sealed class UnboundedAnharmonic<TFit>(IReadOnlyList<Species> species, TFit fit)
    : LinearMixture<TFit>(_ => fit, species)
    where TFit : struct, IIonFormula
{
    // Below this Γ the series grows so fast that even a trace of a light species shows in the totals.
    private const double MinGamma = 100;
    private const double TraceFraction = 1e-6;

    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
    {
        foreach (int j in plasma.Present)
        {
            LaneMask present = plasma.Fractions[j] > TraceFraction;
            inspection.Raise(Validity.FitRange, present & (plasma.Ion(j).Gamma < MinGamma));
        }
    }
}
