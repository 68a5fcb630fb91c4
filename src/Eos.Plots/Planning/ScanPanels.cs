using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>
/// Results against what the models step through: each point's value, or for many points how far they move.
/// </summary>
internal sealed class ScanPanels(ScanAxis axis, FigureOptions options)
{
    // For each combination of the other settings, its models by rising value of the number.
    private readonly int[][] _groups =
    [
        .. from model in Enumerable.Range(0, axis.Scan.Values.Count)
        group model by axis.Scan.OtherSettings[model] into alike
        select alike.OrderBy(model => axis.Scan.Values[model]).ToArray(),
    ];

    /// <summary>The name of the first model, from which differences are taken.</summary>
    public required string Reference { get; init; }

    /// <summary>What all the points have in common.</summary>
    public required string Caption { get; init; }

    /// <summary>What tells a point from the others.</summary>
    public required Func<int, string> PlaceOf { get; init; }

    /// <summary>The phase by model and point; NaN where there is none.</summary>
    public required Func<int, int, double> PhaseAt { get; init; }

    /// <summary>The flags by model and point.</summary>
    public required Func<int, int, Validity> FlagsAt { get; init; }

    private AxisStyle X =>
        axis.Names is null
            ? new AxisStyle(axis.Scan.Key).AsX(options)
            : new AxisStyle(options.XLabel ?? axis.Scan.Key) { Categories = axis.Names };

    /// <summary>The number that x names, by its key or, unless a column is called so, the key's last part.</summary>
    public static Scan? Named(ConfigNode x, IReadOnlyList<Scan> scans, bool isColumn)
    {
        // A formula's coefficient has two keys, of which a scan has the shorter.
        string name = x.Text.Replace(".coefficients.", ".", StringComparison.OrdinalIgnoreCase);
        if (Wording.InAnyCase(name, scans.Select(scan => scan.Key)) is { } key)
        {
            return scans.First(scan => scan.Key == key);
        }

        Scan[] meant = [.. scans.Where(scan => scan.Key.EndsWith($".{name}", StringComparison.Ordinal))];
        if (meant is [])
        {
            meant = [.. scans.Where(scan => scan.Key.EndsWith($".{name}", StringComparison.OrdinalIgnoreCase))];
        }

        if (isColumn || meant is [])
        {
            return null;
        }

        if (meant is [Scan only])
        {
            return only;
        }

        string keys = string.Join(" or ", meant.Select(scan => scan.Key));
        throw x.Error($"{Wording.Quote(x.Text)} may be {keys}; write the whole key");
    }

    /// <summary>A warning for each option that is set in vain.</summary>
    public IEnumerable<string> Unused(int points)
    {
        List<string> unused = [nameof(options.Kind), nameof(options.Curves), .. FigureOptions.OfColours];
        if (points > StatePlans.MostCurves)
        {
            unused.Add(nameof(options.Difference));
        }

        if (axis.Names is not null)
        {
            unused.AddRange([nameof(options.XScale), nameof(options.XRange)]);
        }

        return options.Unused($"a plot against {axis.Scan.Key}", [.. unused]);
    }

    /// <summary>The panels of one quantity, whose values are by model and point.</summary>
    public IEnumerable<Panel> Of(AxisStyle y, double[][] values)
    {
        int points = values[0].Length;
        if (points > StatePlans.MostCurves)
        {
            string label = $"|relative difference| in {y.Label} from {Typography.Literal(Reference)}";
            var sizes = new AxisStyle(label) { HasSubscripts = true, IsOfTerms = true };
            IEnumerable<Curve> summaries = _groups.SelectMany(models => SummaryCurves(models, values));
            yield return new CurvePanel(X, sizes.AsY(options), Styled(summaries), Caption);
            yield break;
        }

        (int[] Models, int Point)[] lines =
        [
            .. from models in _groups from point in Enumerable.Range(0, points) select (models, point),
        ];
        IEnumerable<Curve> curves = lines.Select(line => ValueCurve(line.Models, line.Point, values));
        yield return new CurvePanel(X, y.AsY(options), Styled(curves), Caption);

        // One point's curve fills its axis. Those of several lie far apart, and look flat.
        if (options.Difference ?? points > 1)
        {
            IEnumerable<Curve> differences = lines.Select(line => DifferenceCurve(line.Models, line.Point, values));
            var relative = new AxisStyle($"relative difference from {Reference}") { IsLog = false };
            yield return new CurvePanel(X, relative, Styled(differences)) { IsDifference = true };
        }
    }

    private static Curve[] Styled(IEnumerable<Curve> curves) =>
        [.. curves.Select((curve, style) => curve with { Style = style })];

    private static double Median(double[] sorted) => (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;

    private Curve ValueCurve(int[] models, int point, double[][] values)
    {
        string place = values[0].Length == 1 ? "" : PlaceOf(point);
        return CurveOf(place, models, model => values[model][point]) with { States = StatesOf(models, point) };
    }

    private Curve DifferenceCurve(int[] models, int point, double[][] values)
    {
        Curve curve = CurveOf("", models, model => Difference.Relative(values[0][point], values[model][point]));
        PointStates ofReference = StatesOf([.. models.Select(_ => 0)], point);
        return curve with { Label = "", States = ofReference.With(StatesOf(models, point), models.Length) };
    }

    private PointStates StatesOf(int[] models, int point)
    {
        double[] phases = [.. models.Select(model => PhaseAt(model, point))];
        double[] flags = [.. models.Select(model => (double)FlagsAt(model, point))];
        return new(phases, flags) { MarksFlags = options.MarkFlags };
    }

    /// <summary>The largest difference carries the flags of the point that has it.</summary>
    private IEnumerable<Curve> SummaryCurves(int[] models, double[][] values)
    {
        Dictionary<int, double> largest = [];
        Dictionary<int, double> median = [];
        List<double> flags = [];
        foreach (int model in models)
        {
            double[] sizes = [.. values[0].Zip(values[model], Difference.Relative).Select(Math.Abs)];
            double[] sorted = [.. sizes.Where(size => !double.IsNaN(size)).Order().DefaultIfEmpty(double.NaN)];
            int worst = Array.IndexOf(sizes, sorted[^1]);
            largest[model] = sorted[^1];
            median[model] = Median(sorted);
            flags.Add((int)(FlagsAt(0, worst) | FlagsAt(model, worst)));
        }

        yield return CurveOf($"largest of {values[0].Length} points", models, model => largest[model]) with
        {
            States = new(phases: null, [.. flags]) { MarksFlags = options.MarkFlags },
        };
        yield return CurveOf("median", models, model => median[model]);
    }

    private Curve CurveOf(string label, int[] models, Func<int, double> valueIn)
    {
        double[] x = [.. models.Select(model => axis.Scan.Values[model])];
        string[] parts = [label, axis.Scan.OtherSettings[models[0]]];
        return new(string.Join(", ", parts.Where(part => part != "")), x, [.. models.Select(valueIn)], Style: 0);
    }
}
