using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Cuts a grid into slices that run along its longer axis. Points that are no grid are one slice.</summary>
internal sealed class Slicing
{
    private const int FewestDigits = 4;
    private const int MostDigits = 15;

    private readonly bool _runsAlongSlowAxis;
    private int[]? _risingOrder;

    public Slicing(PointSource points)
    {
        if (points.Axes is [Axis slow, Axis fast])
        {
            _runsAlongSlowAxis = slow.Count > fast.Count;
            Along = _runsAlongSlowAxis ? slow : fast;
            Across = _runsAlongSlowAxis ? fast : slow;
        }
    }

    /// <summary>The axis that varies within a slice.</summary>
    public Axis? Along { get; }

    /// <summary>The axis that has one value for each slice.</summary>
    public Axis? Across { get; }

    public int Count => (int)(Across?.Count ?? 1);

    /// <summary>A grid's axis may have been typed in any order, and is sorted. A file's rows keep theirs.</summary>
    public double[] Slice(IReadOnlyList<double> column, int slice)
    {
        double[] values = new double[column.Count / Count];
        if (Along is { } along)
        {
            _risingOrder ??= [.. Enumerable.Range(0, values.Length).OrderBy(index => along[index])];
        }

        for (int i = 0; i < values.Length; i++)
        {
            int index = _risingOrder?[i] ?? i;
            values[i] = column[_runsAlongSlowAxis ? index * Count + slice : slice * values.Length + index];
        }

        return values;
    }

    /// <summary>What is fixed in a slice, as in "T = 10⁷ K".</summary>
    public string Caption(int slice) => Across is null ? "" : Caption(Across, slice);

    /// <summary>The coordinates that have one value throughout; empty if none has.</summary>
    public static string CaptionOfFixed(PointSource points) =>
        string.Join(", ", points.Axes.Where(axis => axis.Count == 1).Select(axis => Caption(axis, 0)));

    /// <summary>One value of a short axis, with its symbol and unit.</summary>
    public static string Caption(Axis axis, long index)
    {
        Column column = Column.Standard.First(each => each.Name == axis.Column);

        // Of "η = T_p/T", the η alone.
        string symbol = Typography.Symbol(column.Name).Split(' ')[0];
        string value = Typography.Number(axis[index], DigitsThatTellApart(axis));
        return $"{symbol} = {value} {Typography.Unit(column.Unit)}".TrimEnd();
    }

    private static int DigitsThatTellApart(Axis axis)
    {
        double[] values = [.. axis.ToArray().Distinct()];
        int digits = FewestDigits;
        while (
            digits < MostDigits && values.DistinctBy(each => Typography.Number(each, digits)).Count() < values.Length
        )
        {
            digits++;
        }

        return digits;
    }
}
