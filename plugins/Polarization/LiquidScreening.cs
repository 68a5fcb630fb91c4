namespace Eos.Plugins.Polarization;

/// <summary>f = −Γₑ (c_DH √Γₑ + c_TF W g₁ h)/(1 + [b√Γₑ + W g₂/r_s]/γ_r), with W = aΓₑ^ν.</summary>
internal readonly struct LiquidScreening(double z) : IIonFormula
{
    private static readonly double XrToOverRs = 1 / (Math.Cbrt(9 * Math.PI / 4) * PhysicalConstants.FineStructure);

    private readonly double _debyeHuckel = z / Math.Sqrt(3) * (Math.Pow(1 + z, 1.5) - 1 - Math.Pow(z, 1.5));
    private readonly double _logA = Math.Log(1.11 * Math.Pow(z, 0.475));
    private readonly double _nu = 1.16 + 0.08 * Math.Log(z);
    private readonly double _b = 0.2 + 0.078 * Math.Log(z) * Math.Log(z);
    private readonly double _g1 = 0.78 / Math.Sqrt(z);
    private readonly ThomasFermi _thomasFermi = new(z);

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> e = ref ion.Electrons;
        T w = T.Exp(_nu * e.LogGamma + _logA);
        T overRs = XrToOverRs * e.Xr,
            overRs2 = overRs * overRs;
        T g1 = 1 + _g1 * e.SqrtGamma / (21 + z * z * z * e.Gamma * overRs2 * overRs);
        T g2OverRs = overRs + (z - 1) / 9 * (1 + 1 / (0.001 * z * z + 2 * e.Gamma)) / (6 + overRs2);
        return -e.CoulombEnergy
            * e.LorentzFactor
            * (_debyeHuckel * e.SqrtGamma + w * (g1 * T.Apply(_thomasFermi, e.Xr)))
            / (e.LorentzFactor + _b * e.SqrtGamma + w * g2OverRs);
    }

    /// <summary>c_TF h(x_r).</summary>
    private readonly struct ThomasFermi(double z) : IFunction
    {
        private readonly double _c =
            18.0
            / 175
            * Math.Pow(12 / Math.PI, 2.0 / 3)
            * Math.Pow(z, 7.0 / 3)
            * (1 - 1 / Math.Cbrt(z) + 0.2 / Math.Sqrt(z));
        private readonly double _linear = 0.18 * Math.Pow(z, -0.25);
        private readonly double _square = 0.2 + 0.37 / Math.Sqrt(z);

        public T Of<T>(in T x)
            where T : unmanaged, IReal<T> => (_c + _c / 5 * x * x) / (1 + x * (_linear + _square * x));
    }
}
