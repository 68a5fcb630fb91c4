using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Evaluation.StateSlopes;
using Eos.Models;

namespace Eos.Checks;

/// <summary>A model on one of the compositions that checks try, with the quantities they look at.</summary>
internal sealed class Probe
{
    /// <summary>A grid's margin that leaves room for finite differences, and keeps it off round numbers.</summary>
    public const double OddMargin = 0.0137;

    private static readonly (string[] Nuclides, double[] Fractions)[] Compositions =
    [
        (["c12"], [1]),
        (["h1"], [1]),
        (["he4", "c12", "o16", "fe56"], [0.05, 0.45, 0.5, 0]),
        (["o16", "fe56"], [0.3, 0.7]),
    ];

    private readonly EquationOfState _eos;
    private readonly Selection _selection;
    private readonly double[] _fractions;

    public Probe(Model model, IReadOnlyList<Species> species, double[] fractions, params string[] columns)
    {
        _eos = model.Bind(species);
        _selection = _eos.Select(columns);
        _fractions = fractions;
        Columns = columns;
        Name = string.Join(',', species.Zip(fractions, (each, x) => $"{each.Name}={NumberText.Exact(x)}"));
    }

    public string Name { get; }

    public string[] Columns { get; }

    /// <summary>What each of the model's terms declares.</summary>
    public TermTraits[] Traits => [.. _eos.Bound.Terms.Select(term => term.Traits)];

    /// <summary>Whether a term's third derivatives have had to come from finite differences.</summary>
    public bool HasDifferenced => _eos.Bound.DifferenceWarnings.Any();

    public static Probe[] Of(Model model, params string[] columns) =>
        [
            .. Compositions.Select(mix => new Probe(
                model,
                [.. mix.Nuclides.Select(Nuclides.Parse)],
                mix.Fractions,
                columns
            )),
        ];

    /// <summary>A trace of each species in turn: so little that the other's share rounds to 1.</summary>
    public static Probe[] OfTraces(Model model, params string[] columns)
    {
        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("o16")];
        return [new(model, pair, [1e-20, 1], columns), new(model, pair, [1, 1e-20], columns)];
    }

    /// <summary>The columns of a term's seven reduced functions.</summary>
    public static string[] FunctionsOf(ModelTerm term) =>
        [.. Quantities.Reduced.Select(function => $"{term.Id}.{function.Name}")];

    /// <summary>The accepted range, edges included, or shrunk by a margin in the logarithm.</summary>
    public static (double Rho, double T)[] Grid(int densities, int temperatures, double margin) =>
        [
            .. from rho in Axis(Limits.MinDensity, Limits.MaxDensity, densities, margin)
            from t in Axis(Limits.MinTemperature, Limits.MaxTemperature, temperatures, margin)
            select (rho, t),
        ];

    public ProbeValues Evaluate(IReadOnlyList<(double Rho, double T)> points, VectorWidth? width = null) =>
        new(_selection.Columns, [.. Evaluate(_selection, points, width).Chunk(points.Count)]);

    /// <summary>One call for each point, so that the lanes hold its species.</summary>
    public ProbeValues EvaluateOneByOne(IReadOnlyList<(double Rho, double T)> points)
    {
        double[][] rows = [.. points.Select(point => Evaluate(_selection, [point], _eos.Bound.PointWidth))];
        IEnumerable<double[]> columns = Enumerable
            .Range(0, Columns.Length)
            .Select(c => Array.ConvertAll(rows, row => row[c]));
        return new(_selection.Columns, [.. columns]);
    }

    /// <summary>A quantity that is not among the probe's own.</summary>
    public double[] Evaluate(Quantity quantity, IReadOnlyList<(double Rho, double T)> points) =>
        Evaluate(new Selection(_eos.Bound, [quantity]), points, width: null);

    /// <summary>The derivative of a reduced function, in a model of one term.</summary>
    public Quantity SlopeOf(ReducedFunction function, Direction direction) =>
        SlopeQuantities.Of(_selection.Columns.First(quantity => quantity.Function == function), direction);

    /// <summary>Each quantity's derivative in ln ρ or ln T, by the five-point rule.</summary>
    public ProbeValues Slopes(IReadOnlyList<(double Rho, double T)> points, bool inDensity, double step)
    {
        ProbeValues At(int steps) => Evaluate([.. points.Select(point => Shift(point, inDensity, steps * step))]);
        return ProbeValues.FivePointSlopes(At, step);
    }

    /// <summary>The point with its ln ρ or ln T changed by <paramref name="log"/>.</summary>
    public static (double Rho, double T) Shift((double Rho, double T) point, bool inDensity, double log) =>
        inDensity ? (point.Rho * Math.Exp(log), point.T) : (point.Rho, point.T * Math.Exp(log));

    private double[] Evaluate(Selection selection, IReadOnlyList<(double Rho, double T)> points, VectorWidth? width)
    {
        double[] results = new double[selection.Columns.Length * points.Count];
        _eos.Evaluate(
            selection,
            [.. points.Select(point => point.Rho)],
            [.. points.Select(point => point.T)],
            _fractions,
            results,
            width ?? BoundModel.BestWidth
        );
        return results;
    }

    private static IEnumerable<double> Axis(double low, double high, int count, double margin)
    {
        double span = Math.Log(high / low) - 2 * margin;
        for (int i = 0; i < count; i++)
        {
            double value = low * Math.Exp(margin + span * i / (count - 1));
            yield return Math.Clamp(value, low, high);
        }
    }
}
