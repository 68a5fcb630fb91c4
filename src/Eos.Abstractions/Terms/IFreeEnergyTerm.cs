namespace Eos;

/// <summary>
/// One contribution to the free energy, bound to its options and species. It is called from many threads at once.
/// </summary>
public interface IFreeEnergyTerm
{
    /// <summary>Where the term departs from a smooth function.</summary>
    TermTraits Traits => TermTraits.None;

    /// <summary>The free energy per ion, in erg. The number type carries its derivatives.</summary>
    T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>;

    /// <summary>
    /// Raises the flags and fills the columns that the term's description lists. Called only when they are wanted.
    /// </summary>
    void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> { }
}
