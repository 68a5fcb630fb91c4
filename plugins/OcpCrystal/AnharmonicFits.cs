namespace Eos.Plugins.OcpCrystal;

/// <summary>f₀ = −(10.9/Γ + 247/2Γ² + 1.765e5/3Γ³).</summary>
internal readonly struct FaroukiHamaguchi : IIonFormula, IFunction
{
    public const double A1 = 10.9;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.Gamma);

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T> => T.Polynomial(1 / x, [0, -A1, -247.0 / 2, -1.765e5 / 3]);
}

/// <summary>Potekhin and Chabrier 2010, Eq. (7): f₀ − (0.0018/Γ + 0.085/Γ²)η⁴.</summary>
internal readonly struct Semiclassical : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T eta2 = ion.Eta * ion.Eta,
            overGamma = 1 / ion.Gamma;
        return default(FaroukiHamaguchi).FreeEnergy(ion)
            - ion.KT * (0.0018 + 0.085 * overGamma) * overGamma * eta2 * eta2;
    }
}

/// <summary>Potekhin and Chabrier 2010, Eq. (8): f₀ e^(−c₁η²) − b₁η²/Γ.</summary>
internal readonly struct PotekhinChabrier : IIonFormula
{
    private const double B1 = 0.12,
        C1 = B1 / FaroukiHamaguchi.A1;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T eta = ion.Eta,
            plasmon = ion.PlasmonEnergy;
        return default(FaroukiHamaguchi).FreeEnergy(ion) * T.Exp(-C1 * eta * eta)
            - B1 * plasmon * plasmon / ion.CoulombEnergy;
    }
}

/// <summary>Baiko and Chugunov 2022, with kT multiplied through so that the zero-point parts are exactly cold.</summary>
internal readonly struct BaikoChugunov : IIonFormula
{
    private const double Q1 = -0.62 / 6,
        Kappa = -(Q1 + 0.06) / 0.2;
    private static readonly double Lambda = Math.Pow(1.12 / 248, 4.0 / 3);

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T overCoulomb = 1 / ion.CoulombEnergy,
            eta2 = ion.Eta * ion.Eta;
        T kT2 = ion.KT * ion.KT,
            kT4 = kT2 * kT2,
            plasmon2 = ion.PlasmonEnergy * ion.PlasmonEnergy,
            plasmon4 = plasmon2 * plasmon2;
        T first = Q1 * plasmon2 - kT2 * (10 / (1 + 0.006 * eta2) + 0.2 / (1 + Kappa * eta2));
        T second = -124 * T.Pow(kT4 + Lambda * plasmon4, 0.75);
        T third = 2.35 * plasmon4 - 2.03e5 / 3 * kT4;
        return (first + (second + third * overCoulomb) * overCoulomb) * overCoulomb;
    }
}
