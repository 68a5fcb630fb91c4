using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>A probe's quantities, or their slopes, each with a value for every point.</summary>
internal sealed class ProbeValues(Quantity[] quantities, double[][] columns)
{
    public double[] this[Formula formula] => Find(quantity => quantity.Formula == formula);

    /// <summary>
    /// A reduced function of one term; by default of the first, which in a term's checks is the only one.
    /// </summary>
    public double[] this[ReducedFunction function, int term = 0] =>
        Find(quantity =>
            quantity.Formula == Formula.TermFunction && quantity.Function == function && quantity.Owner == term
        );

    /// <summary>
    /// A derivative at each point, from the values two and one steps below it, and one and two above.
    /// </summary>
    public static ProbeValues FivePointSlopes(Func<int, ProbeValues> atSteps, double step)
    {
        ProbeValues farBelow = atSteps(-2);
        ProbeValues below = atSteps(-1);
        ProbeValues above = atSteps(1);
        ProbeValues farAbove = atSteps(2);
        return farBelow.Map(
            (column, point) =>
            {
                double outer = farBelow.At(column, point) - farAbove.At(column, point);
                double inner = above.At(column, point) - below.At(column, point);
                return (outer + 8 * inner) / (12 * step);
            }
        );
    }

    /// <summary>
    /// What an error in one of these values is measured against: itself, or the noise of the largest.
    /// </summary>
    public double Scale(double[] column, int point, NoiseLevel noise)
    {
        double largest = 0;
        foreach (double[] each in columns)
        {
            largest = Math.Max(largest, Math.Abs(each[point]));
        }

        return Math.Abs(column[point]) + noise.ShareOfLargest * largest + noise.Floor;
    }

    private double[] Find(Predicate<Quantity> match) => columns[Array.FindIndex(quantities, match)];

    private double At(int column, int point) => columns[column][point];

    private ProbeValues Map(Func<int, int, double> valueAt) =>
        new(quantities, [.. columns.Select((values, column) => values.Select((_, i) => valueAt(column, i)).ToArray())]);
}

/// <summary>What is added to a reduced function's size, so that rounding does not count where it is near 0.</summary>
/// <param name="ShareOfLargest">A share of the term's largest reduced function at that point.</param>
/// <param name="Floor">A constant, for where all of them are small.</param>
internal readonly record struct NoiseLevel(double ShareOfLargest, double Floor);
