namespace Eos.Plugins.OcpCrystal;

/// <summary>A crystal's fit continued below min-gamma, and flagged there.</summary>
internal sealed class BoundedCrystal<TFit>(IReadOnlyList<Species> species, TFit fit, double minGamma, bool includesGas)
    : LinearMixture<ContinuedBelow<TFit>>(_ => new(fit, minGamma, includesGas), species)
    where TFit : struct, IIonFormula
{
    private readonly double _minGamma = minGamma;

    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection) =>
        Continuation.Flag(plasma, ref inspection, _minGamma, maxGamma: double.PositiveInfinity);
}
