namespace Eos.Tools.ElectronTiles;

/// <summary>The ideal electron gas by quadrature: its reduced functions per electron. Units are ħ = mₑ = c = k = 1.</summary>
internal readonly record struct FermiGas(double F, double P, double S, double Cv, double PT, double PRho)
{
    public static FermiGas At(double x, double tau)
    {
        double density = x * x * x / (3 * Math.PI * Math.PI);
        double chi = FermiEnergy(x) / tau;
        for (int iteration = 0; iteration < 100; iteration++)
        {
            Node[] nodes = [.. Nodes(chi, tau)];
            double n = nodes.Sum(node => node.States),
                soft = nodes.Sum(node => node.Level);
            double step = Math.Log(n / density) * n / (tau * soft);
            if (Math.Abs(step) < 4e-15 * Math.Max(1, Math.Abs(chi)))
            {
                double meanY = nodes.Sum(node => node.Level * node.Y) / soft,
                    p = nodes.Sum(node => node.Pressure) / (n * tau);
                return new(
                    F: chi - step - p,
                    P: p,
                    S: nodes.Sum(node => node.States * node.Y) / n,
                    Cv: tau * nodes.Sum(node => node.Level * (node.Y - meanY) * (node.Y - meanY)) / n,
                    PT: nodes.Sum(node => node.States * (node.Y - meanY)) / n,
                    PRho: n / (tau * soft)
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
        return new(FermiEnergy(x) / tau - p, p, 0, 0, 0, x * x / (3 * Math.Sqrt(1 + x * x) * tau));
    }

    public static double FermiEnergy(double x) => x * x / (1 + Math.Sqrt(1 + x * x));

    /// <summary>The trapezoid rule in s = √(ε/τ). The integrands are even, so its error falls as exp(−2π·distance to a singularity/step).</summary>
    private static IEnumerable<Node> Nodes(double chi, double tau)
    {
        double pole = System.Numerics.Complex.Sqrt(new(chi, Math.PI)).Imaginary;
        double step = Math.Min(Math.Min(pole, Math.Sqrt(2 / tau)), 2) * 2 * Math.PI / 48;

        // In a degenerate gas the nodes are counted from the Fermi surface, where s² − χ would lose digits.
        double origin = chi > 50 ? Math.Sqrt(chi) : 0,
            yAtOrigin = chi > 50 ? 0 : -chi;
        int first = chi > 50 ? (int)((Math.Sqrt(chi - 50) - origin) / step) : 1;
        for (int i = first; origin + i * step < Math.Sqrt(Math.Max(chi, 0) + 62); i++)
        {
            double s = origin + i * step,
                y = yAtOrigin + i * step * (s + origin),
                energy = tau * s * s,
                p = Math.Sqrt(energy * (2 + energy));
            double cosh = Math.Cosh(y / 2),
                weight = s * step / (2 * cosh * cosh);
            yield return new(
                y,
                weight * ColdPressure(p),
                weight * p * p * p / (3 * Math.PI * Math.PI),
                weight * p * (1 + energy) / (Math.PI * Math.PI)
            );
        }
    }

    private static double ColdPressure(double p)
    {
        if (p > 0.7)
        {
            return (p * Math.Sqrt(1 + p * p) * (2 * p * p / 3 - 1) + Math.Asinh(p)) / (8 * Math.PI * Math.PI);
        }

        double sum = 0,
            term = Math.Pow(p, 5);
        for (int k = 0; Math.Abs(term) > 1e-17 * sum; k++)
        {
            sum += term / (2 * k + 5);
            term *= -p * p * (k + 0.5) / (k + 1);
        }

        return sum / (3 * Math.PI * Math.PI);
    }

    /// <summary>At y = (ε − μ)/τ, the weighted cold pressure, number of states below and density of states.</summary>
    private readonly record struct Node(double Y, double Pressure, double States, double Level);
}
