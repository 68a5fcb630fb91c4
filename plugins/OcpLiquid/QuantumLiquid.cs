namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// A quantum correction, flagged where the mixture's η = √⟨ηⱼ²⟩ is beyond its fit, and where the fit is continued.
/// </summary>
internal sealed class QuantumLiquid<TFit>(IReadOnlyList<Species> species, TFit fit, double maxEta, double? maxGamma)
    : LinearMixture<TFit>(_ => fit, species)
    where TFit : struct, IIonFormula
{
    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
    {
        T meanSquare = 0;
        foreach (int j in plasma.Present)
        {
            T eta = plasma.Ion(j).Eta;
            meanSquare += T.Scale(eta * eta, plasma.Fractions[j]);
        }

        inspection.Raise(Validity.QuantumLiquid, meanSquare > maxEta * maxEta);
        if (maxGamma is { } bound)
        {
            Continuation.Flag(plasma, ref inspection, minGamma: 0, bound);
        }
    }
}
