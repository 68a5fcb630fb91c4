namespace Eos.Plugins.OcpCrystal;

/// <summary>A lattice's constants, from Baiko, Potekhin and Yakovlev 2001.</summary>
/// <param name="Madelung">C₀.</param>
/// <param name="MeanFrequency">u₁ = ⟨ω/ω_p⟩.</param>
/// <param name="LogFrequency">L = 3⟨ln(ω/ω_p)⟩.</param>
/// <param name="Alpha">The frequencies of the three Einstein modes, over ω_p.</param>
/// <param name="A">The numerator of the rational part, by powers of η.</param>
/// <param name="B">Its denominator.</param>
internal sealed record Lattice(
    double Madelung,
    double MeanFrequency,
    double LogFrequency,
    double[] Alpha,
    double[] A,
    double[] B
)
{
    public static readonly Lattice Bcc = new(
        -0.895929255682,
        0.5113875,
        -2.49389,
        [0.265764, 0.334547, 0.932446],
        [1, 0.1839, 0.593586, 0.0054814, 5.01813e-4, 0, 3.9247e-7, 0, 5.8356e-11],
        [
            261.66,
            0,
            7.07997,
            0,
            0.0409484,
            3.97355e-4,
            5.11148e-5,
            2.19749e-6,
            0,
            3.9247e-7 * 0.004757014,
            0,
            5.8356e-11 * 0.0047770935,
        ]
    );

    public static readonly Lattice Fcc = new(
        -0.895873615195,
        0.513194,
        -2.45373,
        [0.257591, 0.365284, 0.916707],
        [1, 0, 0.532535, 0, 3.76545e-4, 0, 2.63013e-7, 0, 6.6318e-11],
        [
            303.20,
            0,
            7.7255,
            0,
            0.0439597,
            1.14295e-4,
            5.63434e-5,
            1.36488e-6,
            0,
            2.63013e-7 * 0.00492387,
            0,
            6.6318e-11 * 0.00437506,
        ]
    );
}
