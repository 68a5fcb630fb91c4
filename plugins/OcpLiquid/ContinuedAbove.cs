namespace Eos.Plugins.OcpLiquid;

/// <summary>A fit continued above a coupling (docs/physics.md#continuing-a-fit).</summary>
internal readonly struct ContinuedAbove<TFit>(TFit fit, double maxGamma) : IIonFormula
    where TFit : struct, IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        LaneMask beyond = ion.Gamma > maxGamma;
        if (!beyond.Any)
        {
            return fit.FreeEnergy(ion);
        }

        T continued = Continuation.From(fit, ion, maxGamma);
        return beyond.All ? continued : T.Select(beyond, continued, fit.FreeEnergy(ion));
    }
}
