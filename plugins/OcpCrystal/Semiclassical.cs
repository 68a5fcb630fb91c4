namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (7) (docs/physics.md#ocp-anharmonic): f = f₀ − (0.0018/Γ + 0.085/Γ²)η⁴.
/// </summary>
internal readonly struct Semiclassical(FaroukiHamaguchi f0) : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T eta2 = ion.Eta * ion.Eta;
        T overGamma = 1 / ion.Gamma;
        T classical = f0.FreeEnergy(ion);
        return classical - ion.KT * (0.0018 + 0.085 * overGamma) * overGamma * eta2 * eta2;
    }
}
