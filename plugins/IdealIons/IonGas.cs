namespace Eos.Plugins.IdealIons;

/// <summary>
/// The classical gas, as in Potekhin and Chabrier 2010 (docs/physics.md#ideal-ions): f = ln(nλ³) − 1. Their term for
/// the spin, −ln M, is in <see cref="MixingEntropy"/>, since the crystal has it too.
/// </summary>
internal readonly struct IonGas : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * (ion.LogDegeneracy - 1);
}
