namespace Eos.Plugins.Polarization;

/// <summary>
/// Potekhin and Chabrier 2000 (docs/physics.md#polarization-liquid):
/// <code>
/// f = −Γₑ (c_DH √Γₑ + c_TF W g₁ h)/(1 + [b√Γₑ + W g₂/r_s]/γ_r)      W = aΓₑ^ν
/// g₁ = 1 + 0.78 √(Γₑ/Z)/(21 + Γₑ(Z/r_s)³)
/// g₂ = 1 + ((Z − 1)/9)(1 + 1/(0.001Z² + 2Γₑ)) r_s³/(1 + 6r_s²)
/// h = (1 + x_r²/5)/(1 + h₁x_r + h₂x_r²)
/// </code>
/// </summary>
internal readonly struct LiquidScreening(IonConstants ions) : IIonFormula
{
    // 1/(r_s x_r), which is a constant.
    private static readonly double OverRsXr = 1 / (Math.Cbrt(9 * Math.PI / 4) * PhysicalConstants.FineStructure);
    private static readonly double ThomasFermi = 18.0 / 175 * Math.Pow(12 / Math.PI, 2.0 / 3);

    private readonly IonConstant _cDH = ions.OfCharge(z =>
        z / Math.Sqrt(3) * (Math.Pow(1 + z, 1.5) - 1 - Math.Pow(z, 1.5))
    );
    private readonly IonConstant _cTF = ions.OfCharge(z =>
        ThomasFermi * Math.Pow(z, 7.0 / 3) * (1 - 1 / Math.Cbrt(z) + 0.2 / Math.Sqrt(z))
    );
    private readonly IonConstant _logA = ions.OfCharge(z => Math.Log(1.11 * Math.Pow(z, 0.475)));
    private readonly IonConstant _nu = ions.OfCharge(z => 1.16 + 0.08 * Math.Log(z));
    private readonly IonConstant _b = ions.OfCharge(z => 0.2 + 0.078 * Math.Log(z) * Math.Log(z));
    private readonly IonConstant _h1 = ions.OfCharge(z => 0.18 * Math.Pow(z, -0.25));
    private readonly IonConstant _h2 = ions.OfCharge(z => 0.2 + 0.37 / Math.Sqrt(z));

    // What g₁ and g₂ hold of Z. Divisions are slow, so (Z/r_s)³ is written as a multiple of x_r³.
    private readonly IonConstant _g1Amplitude = ions.OfCharge(z => 0.78 / Math.Sqrt(z));
    private readonly IonConstant _g1Cube = ions.OfCharge(z => Math.Pow(z * OverRsXr, 3));
    private readonly IonConstant _g2Amplitude = ions.OfCharge(z => (z - 1) / 9);
    private readonly IonConstant _halfG2Offset = ions.OfCharge(z => 0.001 * z * z / 2);

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> e = ref ion.Electrons;
        T w = T.Exp(ion[_nu] * e.LogGamma + ion[_logA]);
        T x2 = e.Xr * e.Xr;
        T h = (1 + 0.2 * x2) / (1 + e.Xr * (ion[_h1] + ion[_h2] * e.Xr));
        T g1 = 1 + ion[_g1Amplitude] * e.SqrtGamma / (21 + T.TimesCold(e.Gamma, ion[_g1Cube] * e.Xr * x2));
        T g2Bracket = 1 + 0.5 / (ion[_halfG2Offset] + e.Gamma);
        T g2Weight = ion[_g2Amplitude] * (1 / (6 + OverRsXr * OverRsXr * x2));
        T g2OverRs = OverRsXr * e.Xr + T.TimesCold(g2Bracket, g2Weight);

        // γ_r is multiplied through the fraction.
        T numerator = ion[_cDH] * e.SqrtGamma + T.TimesCold(w * g1, ion[_cTF] * h);
        T denominator = e.LorentzFactor + ion[_b] * e.SqrtGamma + w * g2OverRs;
        return T.TimesCold(numerator / denominator, -e.CoulombEnergy * e.LorentzFactor);
    }
}
