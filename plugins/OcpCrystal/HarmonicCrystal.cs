namespace Eos.Plugins.OcpCrystal;

/// <summary>f = C₀Γ + 1.5u₁η + the thermal part of the phonons.</summary>
internal readonly struct QuantumCrystal<TPhonons>(Lattice lattice, TPhonons phonons) : IIonFormula
    where TPhonons : struct, IFunction
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> =>
        lattice.Madelung * ion.CoulombEnergy
        + 1.5 * lattice.MeanFrequency * ion.PlasmonEnergy
        + ion.KT * T.Apply(phonons, ion.Eta);
}

/// <summary>f = C₀Γ + 3 ln η + L.</summary>
internal readonly struct ClassicalCrystal(Lattice lattice) : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> =>
        lattice.Madelung * ion.CoulombEnergy + ion.KT * (3 * ion.LogEta + lattice.LogFrequency);
}

/// <summary>Baiko, Potekhin and Yakovlev 2001: Σ ln(1 − e^(−αᵢη)) − A(η)/B(η).</summary>
internal readonly struct FittedPhonons(Lattice lattice) : IFunction
{
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        double[] alpha = lattice.Alpha;
        return T.Log(-T.ExpM1(-alpha[0] * x) * T.ExpM1(-alpha[1] * x) * T.ExpM1(-alpha[2] * x))
            - T.Polynomial(x, lattice.A) / T.Polynomial(x, lattice.B);
    }
}
