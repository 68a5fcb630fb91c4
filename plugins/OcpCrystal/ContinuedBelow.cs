namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// A fit continued below a coupling (docs/physics.md#continuing-a-fit). Where it includes the ideal gas's part, only
/// the excess over that is continued.
/// </summary>
internal readonly struct ContinuedBelow<TFit>(TFit fit, double minGamma, bool includesGas) : IIonFormula
    where TFit : struct, IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        LaneMask beyond = ion.Gamma < minGamma;
        if (!beyond.Any)
        {
            return fit.FreeEnergy(ion);
        }

        T continued = includesGas
            ? Continuation.From(new Excess(fit), ion, minGamma) + Gas(ion)
            : Continuation.From(fit, ion, minGamma);
        return beyond.All ? continued : T.Select(beyond, continued, fit.FreeEnergy(ion));
    }

    private static T Gas<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * (ion.LogDegeneracy - 1);

    private readonly struct Excess(TFit whole) : IIonFormula
    {
        public T FreeEnergy<T>(in Ion<T> ion)
            where T : unmanaged, IReal<T> => whole.FreeEnergy(ion) - Gas(ion);
    }
}
