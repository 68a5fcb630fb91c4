namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (8) (docs/physics.md#ocp-anharmonic): f = f₀ exp(−c₁η²) − b₁η²/Γ.
/// </summary>
internal readonly struct PotekhinChabrier(FaroukiHamaguchi f0, double b1) : IIonFormula
{
    // This c₁ cancels the term in η²/Γ at small η. By default it is 0.01101, where the paper prints 0.0112.
    private readonly double _c1 = b1 == 0 ? 0 : b1 / f0.A1;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T eta = ion.Eta;
        T plasmon = ion.PlasmonEnergy;
        T classical = f0.FreeEnergy(ion) * T.Exp(-_c1 * eta * eta);

        // kT η²/Γ written without T, so that it adds no rounding noise to cv.
        T zeroPoint = T.Cold(b1 * plasmon * plasmon / ion.CoulombEnergy);
        return classical - zeroPoint;
    }
}
