namespace Eos.Plugins.Polarization;

/// <summary>The factor Q(η) of the crystal's screening.</summary>
internal interface IQuantumFactor
{
    /// <summary>ln(Q/Γ). The quantum forms split off ln(qη/Γ), which is exactly cold, from ½ ln(Q²/w), with w = (qη)².</summary>
    static abstract T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T>;
}

/// <summary>Q² = ln(1 + eʷ)/ln(e − (e − 2)e⁻ʷ).</summary>
internal readonly struct NewQ : IQuantumFactor, IFunction
{
    public static T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> =>
        ion.LogEta - ion.LogGamma + lattice.LogQ + T.Apply(default(NewQ), lattice.Q * ion.Eta);

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T w = x * x,
            decay = T.Exp(-w);
        return 0.5 * T.Log((1 + T.Log1P(decay) / w) / (1 + T.Log1P((2 / Math.E - 1) * decay)));
    }
}

/// <summary>Q² = 1 + w.</summary>
internal readonly struct OldQ : IQuantumFactor, IFunction
{
    public static T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> =>
        ion.LogEta - ion.LogGamma + lattice.LogQ + T.Apply(default(OldQ), lattice.Q * ion.Eta);

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T> => 0.5 * T.Log1P(1 / (x * x));
}

/// <summary>Q = 1.</summary>
internal readonly struct ClassicalQ : IQuantumFactor
{
    public static T LogQOverGamma<T>(in Ion<T> ion, ScreeningLattice lattice)
        where T : unmanaged, IReal<T> => -ion.LogGamma;
}
