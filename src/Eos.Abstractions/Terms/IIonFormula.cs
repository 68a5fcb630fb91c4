namespace Eos;

/// <summary>
/// The free energy of a one-component plasma. <see cref="LinearMixture{TFormula}"/> makes a term of it.
/// </summary>
public interface IIonFormula
{
    /// <summary>The free energy per ion, in erg.</summary>
    T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>;
}
