namespace Eos.Plugins.OcpLiquid;

/// <summary>f = η²/24.</summary>
internal readonly struct WignerKirkwood : IIonFormula
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.PlasmonEnergy * ion.Eta / 24;
}

/// <summary>Baiko and Yakovlev 2019.</summary>
internal readonly struct BaikoYakovlev : IIonFormula, IFunction
{
    private const double Q1 = 5.994,
        Q2 = 70.3,
        Q4 = 22.7,
        Q3 = (0.25 - Q1 / Q2) * Q4;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.Eta / Math.Sqrt(3));

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T> => Q1 * (x - Q2 * T.Log1P(x / Q2)) + Q3 / 2 * T.Log1P(x * x / Q4);
}

/// <summary>Baiko and Chugunov 2022: three modes of frequency cᵢω_p, each adding ln[sinh(y/2)/(y/2)] with y = cᵢη.</summary>
internal readonly struct BaikoChugunov : IIonFormula, IFunction
{
    private const double C2 = 0.294;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T ratio = ion.CoulombEnergy / ion.PlasmonEnergy,
            r = 3 * ratio * ratio;
        T c1 = 0.351 * r / (90 + r),
            c3 = T.Sqrt(1 - C2 * C2 - c1 * c1),
            eta = ion.Eta;
        return 0.5 * (c1 + C2 + c3) * ion.PlasmonEnergy
            + ion.KT * (T.Apply(this, c1 * eta) + T.Apply(this, C2 * eta) + T.Apply(this, c3 * eta));
    }

    /// <summary>One mode without its zero-point part y/2.</summary>
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T> => T.Log(-T.ExpM1(-x) / x);
}
