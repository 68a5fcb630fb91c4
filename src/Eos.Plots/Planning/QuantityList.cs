using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>The quantities of a figure, each of which gets a panel.</summary>
internal static class QuantityList
{
    // More would not fit on a page.
    private const int MostQuantities = 6;

    public static ConfigNode[] Split(ConfigNode y, bool sharesLabelOrRange)
    {
        ConfigNode[] quantities = [.. y.CommaList];
        if (quantities.Length > MostQuantities)
        {
            throw y.Error($"each quantity gets a panel, and {MostQuantities} is the most; found {quantities.Length}");
        }

        if (quantities.Length > 1 && sharesLabelOrRange)
        {
            throw y.Error(
                $"one label or range cannot serve several quantities, and this plot has {Wording.Quote(y.Text)}; "
                    + $"name {Remedy.OneQuantity}, and draw any other in a plot of its own"
            );
        }

        return quantities;
    }

    public static ConfigNode[] Split(ConfigNode y, FigureOptions options, bool isMap)
    {
        ConfigNode[] quantities = Split(y, sharesLabelOrRange: options.YLabel is not null || HasRange(options, isMap));
        if (quantities.Length > 1 && options.Curves?.Any(curve => curve.Y is not null) == true)
        {
            throw y.Error("a curve with a y of its own would be the same in every panel; name one quantity");
        }

        return quantities;
    }

    /// <summary>Words have no scale. Beside other quantities, the scale is for those.</summary>
    public static void RefuseScaleOfWords(IReadOnlyList<Variable> quantities, FigureOptions options, bool isMap)
    {
        bool hasScale = options.YScale is not null || (isMap && options.ColourScale is not null);
        if (quantities is [{ Words: Column words }] && (hasScale || HasRange(options, isMap)))
        {
            throw options.Error($"{Wording.Quote(words.Name)} is drawn as names, which have no scale or range");
        }
    }

    private static bool HasRange(FigureOptions options, bool isMap) =>
        options.YRange is not null || (isMap && options.ColourRange is not null);
}
