namespace Eos.Plugins.OcpCrystal;

/// <summary>A lattice's constants, from Baiko, Potekhin and Yakovlev 2001 (docs/physics.md#ocp-crystal).</summary>
internal sealed class Lattice(
    double c0,
    double u1,
    double l,
    double alpha1,
    double alpha2,
    double alpha3,
    double a1,
    double a2,
    double a3,
    double a4,
    double a6,
    double a8,
    double b0,
    double b2,
    double b4,
    double b5,
    double b6,
    double b7,
    double c9,
    double c11
)
{
    public static readonly Lattice Bcc = new(
        c0: -0.895929255682,
        u1: 0.5113875,
        l: -2.49389,
        alpha1: 0.265764,
        alpha2: 0.334547,
        alpha3: 0.932446,
        a1: 0.1839,
        a2: 0.593586,
        a3: 0.0054814,
        a4: 5.01813e-4,
        a6: 3.9247e-7,
        a8: 5.8356e-11,
        b0: 261.66,
        b2: 7.07997,
        b4: 0.0409484,
        b5: 3.97355e-4,
        b6: 5.11148e-5,
        b7: 2.19749e-6,
        c9: 0.004757014,
        c11: 0.0047770935
    );

    public static readonly Lattice Fcc = new(
        c0: -0.895873615195,
        u1: 0.513194,
        l: -2.45373,
        alpha1: 0.257591,
        alpha2: 0.365284,
        alpha3: 0.916707,
        a1: 0,
        a2: 0.532535,
        a3: 0,
        a4: 3.76545e-4,
        a6: 2.63013e-7,
        a8: 6.6318e-11,
        b0: 303.20,
        b2: 7.7255,
        b4: 0.0439597,
        b5: 1.14295e-4,
        b6: 5.63434e-5,
        b7: 1.36488e-6,
        c9: 0.00492387,
        c11: 0.00437506
    );

    /// <summary>The Madelung constant C₀.</summary>
    public readonly double C0 = c0;

    /// <summary>u₁ = ⟨ω/ω_p⟩.</summary>
    public readonly double U1 = u1;

    /// <summary>L = 3⟨ln(ω/ω_p)⟩.</summary>
    public readonly double L = l;

    // The frequencies of the three Einstein modes, over ω_p.
    public readonly double Alpha1 = alpha1;
    public readonly double Alpha2 = alpha2;
    public readonly double Alpha3 = alpha3;

    /// <summary>A = 1 + a₁η + a₂η² + a₃η³ + a₄η⁴ + a₆η⁶ + a₈η⁸, by powers of η.</summary>
    public readonly double[] A = [1, a1, a2, a3, a4, 0, a6, 0, a8];

    /// <summary>B = b₀ + b₂η² + b₄η⁴ + b₅η⁵ + b₆η⁶ + b₇η⁷ + a₆c₉η⁹ + a₈c₁₁η¹¹, by powers of η.</summary>
    public readonly double[] B = [b0, 0, b2, 0, b4, b5, b6, b7, 0, a6 * c9, 0, a8 * c11];
}
