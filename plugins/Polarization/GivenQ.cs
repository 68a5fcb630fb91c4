namespace Eos.Plugins.Polarization;

/// <summary>A Q(η) that the model gives: a formula, or another plugin's function.</summary>
internal readonly struct GivenQ(IPartFunction q) : IQuantumFactor
{
    public T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> => T.Log(q.Of<T>([ion.Eta])) - ion.LogGamma;
}
