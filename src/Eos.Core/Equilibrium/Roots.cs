namespace Eos.Equilibrium;

/// <summary>One-dimensional searches for the phase equilibria.</summary>
internal static class Roots
{
    /// <summary>
    /// Bisects between a point where a condition fails and one where it holds. Bisection needs no smoothness, and the
    /// fits have kinks.
    /// </summary>
    public static double Boundary(double fails, double holds, Func<double, bool> condition, double tolerance = 1e-13)
    {
        while (Math.Abs(holds - fails) > tolerance * Math.Max(Math.Abs(holds), 1))
        {
            double middle = (fails + holds) / 2;
            if (condition(middle))
            {
                holds = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return (fails + holds) / 2;
    }
}
