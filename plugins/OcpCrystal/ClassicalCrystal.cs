namespace Eos.Plugins.OcpCrystal;

/// <summary>The harmonic crystal's limit at small η (docs/physics.md#ocp-crystal): f = C₀Γ + 3 ln η + L.</summary>
internal readonly struct ClassicalCrystal(double c0, double l) : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => c0 * ion.CoulombEnergy + ion.KT * (3 * ion.LogEta + l);
}
