namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (8) (docs/physics.md#ocp-anharmonic): f = f₀ exp(−c₁η²) − b₁η²/Γ.
/// </summary>
internal readonly struct PotekhinChabrier : IIonFormula
{
    private const double B1 = 0.12;

    // This c₁ cancels the term in η²/Γ at small η. It is 0.01101, where the paper prints 0.0112.
    private const double C1 = B1 / FaroukiHamaguchi.A1;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T eta = ion.Eta;
        T plasmon = ion.PlasmonEnergy;
        T classical = default(FaroukiHamaguchi).FreeEnergy(ion) * T.Exp(-C1 * eta * eta);

        // kT η²/Γ written without T, so that it adds no rounding noise to cv.
        T zeroPoint = B1 * plasmon * plasmon / ion.CoulombEnergy;
        return classical - zeroPoint;
    }
}
