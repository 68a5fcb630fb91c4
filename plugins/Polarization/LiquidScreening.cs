namespace Eos.Plugins.Polarization;

/// <summary>
/// Potekhin and Chabrier 2000 (docs/physics.md#polarization-liquid):
/// <code>
/// f = −Γₑ (c_DH √Γₑ + c_TF W g₁ h)/(1 + [b√Γₑ + W g₂/r_s]/γ_r)      W = aΓₑ^ν
/// g₁ = 1 + 0.78 √(Γₑ/Z)/(21 + Γₑ(Z/r_s)³)
/// g₂ = 1 + ((Z − 1)/9)(1 + 1/(0.001Z² + 2Γₑ)) r_s³/(1 + 6r_s²)
/// </code>
/// </summary>
internal readonly struct LiquidScreening(double z) : IIonFormula
{
    // 1/(r_s x_r), which is a constant.
    private static readonly double OverRsXr = 1 / (Math.Cbrt(9 * Math.PI / 4) * PhysicalConstants.FineStructure);

    private readonly double _cDH = z / Math.Sqrt(3) * (Math.Pow(1 + z, 1.5) - 1 - Math.Pow(z, 1.5));
    private readonly double _logA = Math.Log(1.11 * Math.Pow(z, 0.475));
    private readonly double _nu = 1.16 + 0.08 * Math.Log(z);
    private readonly double _b = 0.2 + 0.078 * Math.Log(z) * Math.Log(z);
    private readonly double _g1Amplitude = 0.78 / Math.Sqrt(z);
    private readonly ThomasFermi _thomasFermi = new(z);

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> e = ref ion.Electrons;
        T w = T.Exp(_nu * e.LogGamma + _logA);

        // Divisions are slow. So g₁ and g₂ are written in 1/r_s, and γ_r is multiplied through the last fraction.
        T overRs = OverRsXr * e.Xr;
        T overRs2 = overRs * overRs;
        T g1 = 1 + _g1Amplitude * e.SqrtGamma / (21 + z * z * z * e.Gamma * overRs2 * overRs);
        T g2OverRs = overRs + (z - 1) / 9 * (1 + 1 / (0.001 * z * z + 2 * e.Gamma)) / (6 + overRs2);
        return -e.CoulombEnergy
            * e.LorentzFactor
            * (_cDH * e.SqrtGamma + w * (g1 * T.Apply(_thomasFermi, e.Xr)))
            / (e.LorentzFactor + _b * e.SqrtGamma + w * g2OverRs);
    }

    /// <summary>c_TF h, with h = (1 + x_r²/5)/(1 + h₁x_r + h₂x_r²).</summary>
    private readonly struct ThomasFermi(double z) : IFunction
    {
        private static readonly double Prefactor = 18.0 / 175 * Math.Pow(12 / Math.PI, 2.0 / 3);

        private readonly double _cTF = Prefactor * Math.Pow(z, 7.0 / 3) * (1 - 1 / Math.Cbrt(z) + 0.2 / Math.Sqrt(z));
        private readonly double _h1 = 0.18 * Math.Pow(z, -0.25);
        private readonly double _h2 = 0.2 + 0.37 / Math.Sqrt(z);

        public T Of<T>(in T x)
            where T : unmanaged, IReal<T> => (_cTF + _cTF / 5 * x * x) / (1 + x * (_h1 + _h2 * x));
    }
}
