using System.Runtime.CompilerServices;

namespace Eos.Plugins.Polarization;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (10) (docs/physics.md#polarization-crystal):
/// Q² = ln(1 + eʷ)/ln(e − (e − 2)e⁻ʷ), with w = (qη)².
/// </summary>
internal readonly struct NewQ : IQuantumFactor, IFunction
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> =>
        T.Cold(ion.LogEta - ion.LogGamma + lattice.LogQ) + T.Apply(default(NewQ), lattice.Q * ion.Eta);

    /// <summary>½ ln(Q²/w).</summary>
    public T Of<T>(in T qEta)
        where T : unmanaged, IReal<T>
    {
        T w = qEta * qEta;
        T decay = T.Exp(-w);

        // eʷ overflows, so it is taken out of the first logarithm, and e out of the second.
        T numerator = 1 + T.Log1P(decay) / w;
        T denominator = 1 + T.Log1P((2 / Math.E - 1) * decay);
        return 0.5 * T.Log(numerator / denominator);
    }
}
