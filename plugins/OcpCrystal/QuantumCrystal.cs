namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The harmonic crystal of Potekhin and Chabrier 2010 (docs/physics.md#ocp-crystal): f = C₀Γ + 1.5u₁η + f_th(η).
/// </summary>
/// <param name="c0">The Madelung constant.</param>
/// <param name="u1">The mean phonon frequency over ω_p.</param>
/// <param name="phonons">The thermal part f_th.</param>
internal readonly struct QuantumCrystal<TPhonons>(double c0, double u1, TPhonons phonons) : IIonFormula
    where TPhonons : struct, IFunction
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        // ΓkT and ηkT written without T, so that they add no rounding noise to cv.
        T cold = T.Cold(c0 * ion.CoulombEnergy + 1.5 * u1 * ion.PlasmonEnergy);
        return cold + ion.KT * T.Apply(phonons, ion.Eta);
    }
}
