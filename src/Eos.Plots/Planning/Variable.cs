using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>What is drawn along an axis: the sum of some columns, which fill as the rows come.</summary>
internal sealed class Variable(AxisStyle axis, IReadOnlyList<double>[] parts)
{
    public AxisStyle Axis => axis;

    public double[] Values()
    {
        double[] sums = new double[parts[0].Count];
        foreach (IReadOnlyList<double> part in parts)
        {
            for (int row = 0; row < sums.Length; row++)
            {
                sums[row] += part[row];
            }
        }

        return sums;
    }
}
