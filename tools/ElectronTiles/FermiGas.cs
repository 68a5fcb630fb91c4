namespace Eos.Tools.ElectronTiles;

/// <summary>
/// The ideal electron gas by quadrature (docs/physics.md#the-exact-method): its reduced functions per electron.
/// Units are ħ = mₑ = c = k = 1.
/// </summary>
internal readonly record struct FermiGas(double F, double P, double S, double Cv, double PT, double PRho)
{
    // Newton's steps in χ end when they are down to the rounding of the sums. The count only stops a fault.
    private const double Tolerance = 4e-15;
    private const int MaxIterations = 100;

    // The trapezoid rule's error is about e to the minus this.
    private const double ErrorExponent = 48;

    // The most that counts as the distance to a singularity: the step must also resolve the Gaussian e^(−s²).
    private const double MaxDistance = 2;

    // The weight falls as e^(−|y|), so nodes end this far from the Fermi surface. Above it the integrands grow.
    private const double ReachBelow = 50;
    private const double ReachAbove = 62;

    // The closed form of the cold pressure cancels at small momenta. Its series is summed down to rounding.
    private const double SeriesLimit = 0.7;
    private const double SeriesTolerance = 1e-17;

    public static FermiGas At(double x, double tau)
    {
        double density = x * x * x / (3 * Math.PI * Math.PI);
        double chi = FermiEnergy(x) / tau;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Node[] nodes = [.. Nodes(chi, tau)];
            double n = nodes.Sum(node => node.StatesBelow);
            double nByMu = nodes.Sum(node => node.StateDensity);
            double step = Math.Log(n / density) * n / (tau * nByMu);
            if (Math.Abs(step) < Tolerance * Math.Max(1, Math.Abs(chi)))
            {
                // With y measured from its mean, cv and p_t are no differences of large sums.
                double meanY = nodes.Sum(node => node.StateDensity * node.Y) / nByMu;
                double p = nodes.Sum(node => node.Pressure) / (n * tau);
                return new(
                    F: chi - step - p,
                    P: p,
                    S: nodes.Sum(node => node.StatesBelow * node.Y) / n,
                    Cv: tau * nodes.Sum(node => node.StateDensity * (node.Y - meanY) * (node.Y - meanY)) / n,
                    PT: nodes.Sum(node => node.StatesBelow * (node.Y - meanY)) / n,
                    PRho: n / (tau * nByMu)
                );
            }

            chi -= step;
        }

        throw new ArithmeticException($"The chemical potential did not converge at x_r = {x}, τ = {tau}.");
    }

    /// <summary>The same density at T = 0, with energies still over τ.</summary>
    public static FermiGas Ground(double x, double tau)
    {
        double p = ColdPressure(x) * 3 * Math.PI * Math.PI / (x * x * x * tau);
        return new(
            F: FermiEnergy(x) / tau - p,
            P: p,
            S: 0,
            Cv: 0,
            PT: 0,
            PRho: x * x / (3 * Math.Sqrt(1 + x * x) * tau)
        );
    }

    public static double FermiEnergy(double x) => x * x / (1 + Math.Sqrt(1 + x * x));

    /// <summary>
    /// The trapezoid rule in s = √(ε/τ). The integrands are even, so its error falls as
    /// exp(−2π·distance to a singularity/step).
    /// </summary>
    private static IEnumerable<Node> Nodes(double chi, double tau)
    {
        double toPole = System.Numerics.Complex.Sqrt(new(chi, Math.PI)).Imaginary;
        double toBranchPoint = Math.Sqrt(2 / tau);
        double distance = Math.Min(Math.Min(toPole, toBranchPoint), MaxDistance);
        double step = distance * 2 * Math.PI / ErrorExponent;

        double origin = 0;
        double yAtOrigin = -chi;
        int first = 1;
        if (chi > ReachBelow)
        {
            // In a degenerate gas the nodes are counted from the Fermi surface, where s² − χ would lose digits.
            origin = Math.Sqrt(chi);
            yAtOrigin = 0;
            first = (int)((Math.Sqrt(chi - ReachBelow) - origin) / step);
        }

        double end = Math.Sqrt(Math.Max(chi, 0) + ReachAbove);
        for (int i = first; origin + i * step < end; i++)
        {
            double s = origin + i * step;
            double y = yAtOrigin + i * step * (s + origin);
            double energy = tau * s * s;
            double p = Math.Sqrt(energy * (2 + energy));
            double cosh = Math.Cosh(y / 2);
            double weight = s * step / (2 * cosh * cosh);
            yield return new(
                Y: y,
                Pressure: weight * ColdPressure(p),
                StatesBelow: weight * p * p * p / (3 * Math.PI * Math.PI),
                StateDensity: weight * p * (1 + energy) / (Math.PI * Math.PI)
            );
        }
    }

    /// <summary>P₀(p) = ∫p⁴dp/(3π²√(1 + p²)), the pressure at T = 0 and Fermi momentum p.</summary>
    private static double ColdPressure(double p)
    {
        if (p > SeriesLimit)
        {
            return (p * Math.Sqrt(1 + p * p) * (2 * p * p / 3 - 1) + Math.Asinh(p)) / (8 * Math.PI * Math.PI);
        }

        double sum = 0;
        double term = Math.Pow(p, 5);
        for (int k = 0; Math.Abs(term) > SeriesTolerance * sum; k++)
        {
            sum += term / (2 * k + 5);
            term *= -p * p * (k + 0.5) / (k + 1);
        }

        return sum / (3 * Math.PI * Math.PI);
    }

    /// <summary>At y = (ε − μ)/τ, the weighted cold pressure, number of states below and density of states.</summary>
    private readonly record struct Node(double Y, double Pressure, double StatesBelow, double StateDensity);
}
