namespace Eos.Plugins.OcpCrystal;

/// <summary>An anharmonic fit used as it stands, flagged where its series in 1/Γ no longer holds.</summary>
internal sealed class UnboundedAnharmonic<TFit>(IReadOnlyList<Species> species)
    : LinearMixture<TFit>(species, _ => default)
    where TFit : struct, IIonFormula
{
    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
    {
        for (int j = 0; j < plasma.Fractions.Length; j++)
        {
            inspection.Raise(Validity.FitRange, (plasma.Fractions[j] > 1e-6) & (plasma.Ion(j).Gamma < 100));
        }
    }
}
