using Eos;

namespace Probe;

internal readonly struct IonFormula(Species species) : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T reduced = ion.Gamma + ion.SqrtGamma + ion.LogGamma + ion.Eta + ion.LogEta + ion.LogDegeneracy;
        T energy = ion.KT * (reduced + ion.Electrons.Xr) + ion.CoulombEnergy + ion.PlasmonEnergy;
        return 1e-3 * species.SpinMultiplicity * ion.Z / ion.A * energy;
    }
}
