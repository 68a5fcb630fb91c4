namespace Eos.Plugins.IdealIons;

internal readonly struct IonGas : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * (ion.LogDegeneracy - 1);
}
