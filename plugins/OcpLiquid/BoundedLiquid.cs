namespace Eos.Plugins.OcpLiquid;

/// <summary>The classical liquid continued above max-gamma, and flagged there.</summary>
internal sealed class BoundedLiquid<TFormula>(IReadOnlyList<Species> species, TFormula fit, double maxGamma)
    : LinearMixture<ContinuedAbove<TFormula>>(_ => new(fit, maxGamma), species)
    where TFormula : struct, IIonFormula
{
    private readonly double _maxGamma = maxGamma;

    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection) =>
        Continuation.Flag(plasma, ref inspection, minGamma: 0, _maxGamma);
}
