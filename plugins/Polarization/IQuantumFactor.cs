namespace Eos.Plugins.Polarization;

/// <summary>The factor Q(η) of <see cref="CrystalScreening{TQ}"/>.</summary>
internal interface IQuantumFactor
{
    /// <summary>
    /// ln(Q/Γ). The quantum forms write it as ln(qη/Γ) + ½ ln(Q²/w), with w = (qη)². The first part does not depend on
    /// T and the second vanishes in a cold crystal, so they add no rounding noise to cv.
    /// </summary>
    T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T>;
}
