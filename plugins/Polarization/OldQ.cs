namespace Eos.Plugins.Polarization;

/// <summary>
/// Q² = 1 + w, with w = (qη)². It stands for the Q of Potekhin and Chabrier 2000, and is rebuilt from what their 2010
/// paper says of that (docs/physics.md#what-is-unconfirmed).
/// </summary>
internal readonly struct OldQ : IQuantumFactor, IFunction
{
    public T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> =>
        ion.LogEta - ion.LogGamma + lattice.LogQ + T.Apply(default(OldQ), lattice.Q * ion.Eta);

    /// <summary>½ ln(Q²/w).</summary>
    public T Of<T>(in T qEta)
        where T : unmanaged, IReal<T> => 0.5 * T.Log1P(1 / (qEta * qEta));
}
