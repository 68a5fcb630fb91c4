namespace Eos.Plugins.OcpLiquid;

internal readonly struct ContinuedAbove<TFit>(TFit fit, double maxGamma) : IIonFormula
    where TFit : struct, IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        LaneMask beyond = ion.Gamma > maxGamma;
        return beyond.Any
            ? T.Select(beyond, Continuation.From(fit, ion, maxGamma), fit.FreeEnergy(ion))
            : fit.FreeEnergy(ion);
    }
}
