namespace Eos.Plugins.OcpLiquid;

/// <summary>The classical liquid continued above max-gamma, and flagged there.</summary>
internal sealed class BoundedLiquid(IReadOnlyList<Species> species, ClassicalLiquid fit, double maxGamma)
    : LinearMixture<ContinuedAbove<ClassicalLiquid>>(species, _ => new(fit, maxGamma))
{
    private readonly double _maxGamma = maxGamma;

    public override void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection) =>
        Continuation.Flag(plasma, ref inspection, minGamma: 0, _maxGamma);
}
