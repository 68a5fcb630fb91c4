namespace Eos.Plugins.IdealElectrons;

/// <summary>A function of χ and τ with its two slopes.</summary>
internal readonly record struct Sloped<T>(T Value, T ByChi, T ByLogTau);

/// <summary>
/// The Fermi integrals I_(k+½) of Potekhin and Chabrier 2010, Eq. (2), for k = 0, 1 and 2, as the five-point sums of
/// Blinnikov et al. 1996 (docs/physics.md#the-analytic-method):
/// <code>
/// χ &lt; 0.6:  Σ cᵢ √(1 + yᵢτ/2)/(e^(−yᵢ) + e^(−χ))
/// χ ≥ 0.6:  Σ hᵢ zᵢᵏ χ^(k+1.5) √(1 + χzᵢτ/2)/(1 + e^(χ(zᵢ−1))) + vᵢ (ξᵢ + χ)^(k+½) √(1 + (ξᵢ + χ)τ/2)
/// </code>
/// </summary>
internal static class FermiIntegralFit
{
    /// <summary>The fit holds below this χ.</summary>
    public const double MaxChi = 14;

    private const double DiluteLimit = 0.6;
    private const int Points = 5;

    // csharpier-ignore
    private static ReadOnlySpan<double> C =>
    [
        0.37045057, 0.41258437, 9.777982e-2, 5.3734153e-3, 3.8746281e-5, // k = 0
        0.39603109, 0.69468795, 0.22322760, 1.5262934e-2, 1.3081939e-4, // k = 1
        0.76934619, 1.7891437, 0.70754974, 5.6755672e-2, 5.5571480e-4, // k = 2
    ];

    // csharpier-ignore
    private static ReadOnlySpan<double> Y =>
    [
        0.43139881, 1.7597537, 4.1044654, 7.7467038, 13.457678, // k = 0
        0.81763176, 2.4723339, 5.1160061, 9.0441465, 15.049882, // k = 1
        1.2558461, 3.2070406, 6.1239082, 10.316126, 16.597079, // k = 2
    ];

    private static ReadOnlySpan<double> Z => [7.265351e-2, 0.2694608, 0.533122, 0.7868801, 0.9569313];

    private static ReadOnlySpan<double> H => [3.818735e-2, 0.1256732, 0.1986308, 0.1976334, 0.1065420];

    private static ReadOnlySpan<double> Xi => [0.26356032, 1.4134031, 3.5964258, 7.0858100, 12.640801];

    private static ReadOnlySpan<double> V => [0.29505869, 0.32064856, 7.3915570e-2, 3.6087389e-3, 2.3369894e-5];

    public static Sloped<T> Of<T>(int k, in T chi, in T tau)
        where T : unmanaged, IReal<T>
    {
        Sloped<T> low = default;
        Sloped<T> high = default;
        T decay = T.Exp(-chi);
        T power = T.Pow(chi, k + 1.5);
        for (int i = 0; i < Points; i++)
        {
            double y = Y[k * Points + i];
            T occupancy = 1 / (Math.Exp(-y) + decay);
            T hole = T.Exp(chi * (Z[i] - 1));
            T shifted = Xi[i] + chi;
            Add(
                ref low,
                weight: C[k * Points + i] * occupancy,
                logWeightSlope: decay * occupancy,
                energy: y,
                energySlope: 0,
                tau
            );
            Add(
                ref high,
                weight: H[i] * Math.Pow(Z[i], k) * power / (1 + hole),
                logWeightSlope: (k + 1.5) / chi - (Z[i] - 1) * hole / (1 + hole),
                energy: chi * Z[i],
                energySlope: Z[i],
                tau
            );
            Add(
                ref high,
                weight: V[i] * T.Pow(shifted, k + 0.5),
                logWeightSlope: (k + 0.5) / shifted,
                energy: shifted,
                energySlope: 1,
                tau
            );
        }

        LaneMask dilute = chi < DiluteLimit;
        return new(
            T.Select(dilute, low.Value, high.Value),
            T.Select(dilute, low.ByChi, high.ByChi),
            T.Select(dilute, low.ByLogTau, high.ByLogTau)
        );
    }

    /// <summary>Adds weight·√(1 + energy·τ/2), given the χ-slopes of ln(weight) and of the energy.</summary>
    private static void Add<T>(
        ref Sloped<T> sum,
        in T weight,
        in T logWeightSlope,
        in T energy,
        double energySlope,
        in T tau
    )
        where T : unmanaged, IReal<T>
    {
        T square = 1 + 0.5 * energy * tau;
        T term = weight * T.Sqrt(square);
        T byEnergy = 0.25 * tau / square;
        sum = new(
            Value: sum.Value + term,
            ByChi: sum.ByChi + term * (logWeightSlope + energySlope * byEnergy),
            ByLogTau: sum.ByLogTau + term * energy * byEnergy
        );
    }
}
