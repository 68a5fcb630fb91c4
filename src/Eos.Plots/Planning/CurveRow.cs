using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>One quantity of a figure of curves: its series, with their values and their axis.</summary>
internal sealed class CurveRow
{
    private readonly FigureOptions _options;
    private readonly FigureKind _kind;

    public CurveRow(PlotData data, FigureOptions options, ConfigNode y, FigureKind kind)
    {
        _options = options;
        _kind = kind;
        Series = ChooseSeries(data, y);
        if (Series.Length == 0)
        {
            throw options.Error("the plot has no curves");
        }

        if (Series.Any(series => series.Y.Words != Words))
        {
            Column words = Series.Select(series => series.Y.Words).OfType<Column>().First();
            throw options.Error($"{Wording.Quote(words.Name)} is drawn as names, and cannot share an axis");
        }
    }

    public Series[] Series { get; }

    public Column? Words => Series[0].Y.Words;

    private bool IsByTerm => _kind is FigureKind.Terms or FigureKind.Shares;

    /// <summary>The axis, and the values of each series; null for one that is left out.</summary>
    public (AxisStyle Axis, double[]?[] Values) Fill()
    {
        double[][] values = [.. Series.Select(series => series.Y.Values())];
        AxisStyle axis = DefaultAxis();
        if (Words is { } column)
        {
            var categories = new Categories(column, values.SelectMany(each => each));
            double NumberOf(double value) => categories.NumberOf(Categories.WordOf(column, value));
            return (
                axis.AsY(_options) with
                {
                    Categories = categories.Words,
                },
                [.. values.Select(each => each.Select(NumberOf).ToArray())]
            );
        }

        return (axis.AsY(_options), IsByTerm ? OfTerms(values) : values);
    }

    private AxisStyle DefaultAxis()
    {
        Variable first = Series[0].Y;
        if (_kind == FigureKind.Shares)
        {
            return first.Axis with { Label = $"share of {first.Axis.Label}", IsLog = false };
        }

        bool hasOwnQuantities = IsByTerm || _options.Curves is not null;
        return hasOwnQuantities ? AxisStyle.Shared(Series.Select(series => series.Y.Axis), ", ") : first.AxisWithTerms;
    }

    private double[]?[] OfTerms(double[][] values)
    {
        double[] total = values[0];
        bool isShares = _kind == FigureKind.Shares;
        List<double[]?> shown = [isShares ? null : total];
        foreach (double[] term in values.Skip(1))
        {
            // A term is exactly zero in the other phase, where it has no curve.
            double[] present = [.. term.Select(value => value == 0 ? double.NaN : value)];
            if (!present.Any(double.IsFinite))
            {
                shown.Add(null);
            }
            else
            {
                shown.Add(isShares ? [.. present.Zip(total, (part, whole) => part / whole)] : present);
            }
        }

        return [.. shown];
    }

    private Series[] ChooseSeries(PlotData data, ConfigNode y)
    {
        if (IsByTerm)
        {
            return Planning.Series.OfEachTerm(data, y);
        }

        if (_options.Curves is { } listed)
        {
            return [.. listed.Select(curve => Planning.Series.Of(curve, data, y))];
        }

        return Planning.Series.OfEachModel(data, y);
    }
}
