namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The thermal free energy of degenerate electrons at fixed density (docs/physics.md#the-exact-method):
/// f = −(π²σ/2)[1 + Σ cₖ(πσ)²ᵏ], with σ = τγ_r/x_r². Each cₖ is a polynomial in 1/γ_r², which follows from
/// Sommerfeld's expansion of the pressure once the chemical potential is eliminated order by order.
/// Where the tiles take over, the first term left out changes cv by 2e-12.
/// </summary>
internal static class Sommerfeld
{
    private static ReadOnlySpan<double> C1 => [-1.0 / 10, -1.0 / 60, -1.0 / 12];

    private static ReadOnlySpan<double> C2 => [1.0 / 27, -7.0 / 54, -61.0 / 280, 29.0 / 540, -1.0 / 216];

    private static ReadOnlySpan<double> C3 =>
        [1.0 / 162, -7.0 / 324, -12701.0 / 10080, -33617.0 / 181440, -7261.0 / 907200, 19.0 / 2880, -1.0 / 1728];

    private static ReadOnlySpan<double> C4 =>
        [
            0,
            1.0 / 243,
            -100247.0 / 11880,
            -15758329.0 / 1496880,
            -54417767.0 / 59875200,
            21773.0 / 453600,
            -14683.0 / 2721600,
            17.0 / 12960,
            -1.0 / 10368,
        ];

    private static ReadOnlySpan<double> C5 =>
        [
            -1.0 / 2187,
            1.0 / 243,
            -853370053.0 / 9729720,
            -2932240439.0 / 10945935,
            -4347876442067.0 / 32691859200,
            -417506665189.0 / 65383718400,
            11062316581.0 / 75442752000,
            468337.0 / 54432000,
            -14401.0 / 8164800,
            113.0 / 373248,
            -7.0 / 373248,
        ];

    public static T ThermalPart<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        T piSigma = T.TimesCold(e.Theta, Math.PI / 2 * e.LorentzFactor);
        T w = piSigma * piSigma;
        T overGamma2 = 1 / (e.LorentzFactor * e.LorentzFactor);
        T c1 = T.Cold(T.Polynomial(overGamma2, C1));
        T c2 = T.Cold(T.Polynomial(overGamma2, C2));
        T c3 = T.Cold(T.Polynomial(overGamma2, C3));
        T c4 = T.Cold(T.Polynomial(overGamma2, C4));
        T c5 = T.Polynomial(overGamma2, C5);
        T sum = c1 + w * (c2 + w * (c3 + w * (c4 + T.TimesCold(w, c5))));
        return -Math.PI / 2 * piSigma * (1 + w * sum);
    }
}
