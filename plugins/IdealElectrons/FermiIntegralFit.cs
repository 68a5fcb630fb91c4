namespace Eos.Plugins.IdealElectrons;

/// <summary>A function of χ and τ with its two slopes.</summary>
internal readonly record struct Sloped<T>(T Value, T ByChi, T ByLogTau);

/// <summary>The relativistic Fermi integrals I_(k+½) for χ &lt; 14, as the five-point sums of Blinnikov et al. 1996.</summary>
internal static class FermiIntegralFit
{
    private const int Points = 5;

    private static ReadOnlySpan<double> C =>
        [
            0.37045057,
            0.41258437,
            9.777982e-2,
            5.3734153e-3,
            3.8746281e-5,
            0.39603109,
            0.69468795,
            0.22322760,
            1.5262934e-2,
            1.3081939e-4,
            0.76934619,
            1.7891437,
            0.70754974,
            5.6755672e-2,
            5.5571480e-4,
        ];

    private static ReadOnlySpan<double> Y =>
        [
            0.43139881,
            1.7597537,
            4.1044654,
            7.7467038,
            13.457678,
            0.81763176,
            2.4723339,
            5.1160061,
            9.0441465,
            15.049882,
            1.2558461,
            3.2070406,
            6.1239082,
            10.316126,
            16.597079,
        ];

    private static ReadOnlySpan<double> Z => [7.265351e-2, 0.2694608, 0.533122, 0.7868801, 0.9569313];

    private static ReadOnlySpan<double> H => [3.818735e-2, 0.1256732, 0.1986308, 0.1976334, 0.1065420];

    private static ReadOnlySpan<double> Xi => [0.26356032, 1.4134031, 3.5964258, 7.0858100, 12.640801];

    private static ReadOnlySpan<double> V => [0.29505869, 0.32064856, 7.3915570e-2, 3.6087389e-3, 2.3369894e-5];

    public static Sloped<T> Of<T>(int k, in T chi, in T tau)
        where T : unmanaged, IReal<T>
    {
        Sloped<T> low = default,
            high = default;
        T decay = T.Exp(-chi),
            power = T.Pow(chi, k + 1.5);
        for (int i = 0; i < Points; i++)
        {
            double y = Y[k * Points + i];
            T occupancy = 1 / (Math.Exp(-y) + decay),
                hole = T.Exp(chi * (Z[i] - 1)),
                shifted = Xi[i] + chi;
            Add(ref low, C[k * Points + i] * occupancy, decay * occupancy, y, 0, tau);
            Add(
                ref high,
                H[i] * Math.Pow(Z[i], k) * power / (1 + hole),
                (k + 1.5) / chi - (Z[i] - 1) * hole / (1 + hole),
                chi * Z[i],
                Z[i],
                tau
            );
            Add(ref high, V[i] * T.Pow(shifted, k + 0.5), (k + 0.5) / shifted, shifted, 1, tau);
        }

        LaneMask dilute = chi < 0.6;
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
        T square = 1 + 0.5 * energy * tau,
            term = weight * T.Sqrt(square),
            byEnergy = 0.25 * tau / square;
        sum = new(
            sum.Value + term,
            sum.ByChi + term * (logWeightSlope + energySlope * byEnergy),
            sum.ByLogTau + term * energy * byEnergy
        );
    }
}
