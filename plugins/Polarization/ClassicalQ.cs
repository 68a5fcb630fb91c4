namespace Eos.Plugins.Polarization;

/// <summary>The classical crystal: Q = 1.</summary>
internal readonly struct ClassicalQ : IQuantumFactor
{
    public T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> => -ion.LogGamma;
}
