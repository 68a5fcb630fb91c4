using Eos.Common.Config;
using Eos.Comparisons;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>Curves along a grid's longer axis or along a file's rows, with a panel of differences.</summary>
internal static class CurveFigure
{
    private const int MostPanels = 4;

    public static Func<Figure> Plan(PlotRequest request, ConfigNode y, PlotData data, bool byTerm)
    {
        Axis[] axes = [.. data.Source.Axes];
        int along = axes.Length > 0 && axes[0].Count > axes[1].Count ? 0 : 1;
        (AxisStyle xAxis, Func<double[]> xValues) = data.Sum(
            0,
            request["x"]
                ?? y.Part(
                    axes.Length > 0 ? axes[along].Column : data.Source.KeptNames.ToArray().FirstOrDefault() ?? "rho"
                )
        );
        Series[] series =
            byTerm ? Terms(y, data)
            : request["curves"] is { } listed ? [.. listed.List.Select(curve => Listed(curve, y, data))]
            : [.. data.Models.Select((eos, m) => new Series(eos.Model.Name, data.Sum(m, y)))];
        Axis? across = axes.Length > 0 ? axes[1 - along] : null;
        if (series.Length == 0 || (series.Length > 1 && across?.Count > MostPanels))
        {
            throw request.File.Error(
                series.Length == 0
                    ? "the plot has no curves"
                    : $"each value of {across!.Column} gets a panel, and {MostPanels} is the most"
            );
        }

        bool difference =
            series.Length > 1 && (request["difference"]?.Switch ?? (!byTerm && request["curves"] is null));
        AxisStyle yAxis = request.Styled(series[0].Source.Axis);
        string subject = string.Join(
            ", ",
            new[]
            {
                data.Models.Length == 1 || byTerm ? data.Models[0].Model.Name : null,
                data.Source.Composition is { } mixture ? Typography.Mixture(mixture) : null,
            }.OfType<string>()
        );
        return () =>
        {
            int slices = (int)(across?.Count ?? 1),
                length = data.Count / slices;
            double[] x = xValues();
            double[][] ys = [.. series.Select(each => each.Source.Values())];
            double[] Slice(double[] all, int k) =>
                [.. Enumerable.Range(0, length).Select(i => all[along == 1 ? k * length + i : i * slices + k])];
            string Caption(int k) => across is null ? "" : Describe(across.Column, across[k]);
            Panel[] PanelsOf(int k)
            {
                Curve[] curves =
                [
                    .. series.Select((each, s) => new Curve(each.Label, Slice(x, k), Slice(ys[s], k), s)),
                ];
                var main = new CurvePanel(
                    xAxis,
                    yAxis,
                    byTerm ? [.. curves.Where(curve => curve.Y.Any(value => value != 0))] : curves,
                    Caption(k)
                );
                return difference ? [main, Differences(xAxis, curves)] : [main];
            }

            return new(
                request.Title ?? subject,
                series.Length == 1 && slices > 1
                    ?
                    [
                        [
                            new CurvePanel(
                                xAxis,
                                yAxis,
                                [
                                    .. Enumerable
                                        .Range(0, slices)
                                        .Select(k => new Curve(Caption(k), Slice(x, k), Slice(ys[0], k), k)),
                                ]
                            ),
                        ],
                    ]
                    : [.. Enumerable.Range(0, slices).Select(PanelsOf)]
            );
        };
    }

    private static CurvePanel Differences(AxisStyle x, Curve[] curves) =>
        new(
            x,
            new("relative difference"),
            [
                .. curves
                    .Skip(1)
                    .Select(curve => curve with { Label = "", Y = [.. curves[0].Y.Zip(curve.Y, Difference.Relative)] }),
            ]
        );

    private static string Describe(string column, double value) =>
        $"{AxisStyle.Symbol(column).Split(' ')[0]} = {Typography.Number(value)} {Typography.Unit(Column.Standard.First(quantity => quantity.Name == column).Unit)}".TrimEnd();

    private static Series Listed(ConfigNode curve, ConfigNode y, PlotData data)
    {
        curve.AllowKeys(PlotRequest.CurveKeys);
        string[] names = [.. data.Models.Select(eos => eos.Model.Name)];
        int model = curve["model"] is { } name ? Array.IndexOf(names, name.OneOf("model of this study", names)) : 0;
        return new((curve["label"] ?? curve["y"])?.Text ?? names[model], data.Sum(model, curve["y"] ?? y));
    }

    private static Series[] Terms(ConfigNode y, PlotData data)
    {
        string function = y.Part(y.Text.Split('.')[^1].ToLowerInvariant())
            .OneOf("function for a plot of terms", Column.OfEachTerm.Select(each => each.Name));
        string[] ids = [.. data.Models[0].Model.Terms.Select(term => term.Id)];
        return
        [
            new("total", data.Sum(0, y.Part(string.Join('+', ids.Select(id => $"{id}.{function}"))))),
            .. ids.Select(id => new Series(id, data.Sum(0, y.Part($"{id}.{function}")))),
        ];
    }

    private sealed record Series(string Label, (AxisStyle Axis, Func<double[]> Values) Source);
}
