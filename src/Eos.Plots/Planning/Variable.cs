using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>What is drawn along an axis: the sum of some columns, which fill as the rows come.</summary>
internal sealed class Variable(Func<AxisStyle> axis, IReadOnlyList<double>[] parts)
{
    public AxisStyle Axis => axis();

    /// <summary>The axis where no legend says which terms are drawn.</summary>
    public AxisStyle AxisWithTerms => Terms.Count == 0 ? Axis : Axis with { Label = $"{Axis.Label} of {TermsAsText}" };

    /// <summary>The terms whose functions are among the columns.</summary>
    public IReadOnlyList<string> Terms { get; init; } = [];

    /// <summary>The column, if its values stand for words, as those of the phase do.</summary>
    public Column? Words { get; init; }

    private string TermsAsText => Typography.Literal(string.Join(" + ", Terms));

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
