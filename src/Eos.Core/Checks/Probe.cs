using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Models;

namespace Eos.Checks;

/// <summary>A model on one of the compositions that checks try, with the quantities they look at.</summary>
internal sealed class Probe
{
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

    public static Probe[] Of(Model model, params string[] columns) =>
        [
            .. Compositions.Select(mix => new Probe(
                model,
                [.. mix.Nuclides.Select(Nuclides.Parse)],
                mix.Fractions,
                columns
            )),
        ];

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

    /// <summary>A row of values for each quantity.</summary>
    public double[][] Evaluate(IReadOnlyList<(double Rho, double T)> points, VectorWidth? width = null)
    {
        double[] results = new double[Columns.Length * points.Count];
        _eos.Evaluate(
            _selection,
            [.. points.Select(point => point.Rho)],
            [.. points.Select(point => point.T)],
            _fractions,
            results,
            width ?? BoundModel.BestWidth
        );
        return [.. Columns.Select((_, c) => results[(c * points.Count)..((c + 1) * points.Count)])];
    }

    /// <summary>Each quantity's derivative in ln ρ or ln T, by the five-point rule.</summary>
    public double[][] Slopes(IReadOnlyList<(double Rho, double T)> points, bool inDensity, double step)
    {
        double[][] At(int k) => Evaluate([.. points.Select(point => Shift(point, inDensity, k * step))]);
        double[][] far = At(-2),
            low = At(-1),
            high = At(1),
            beyond = At(2);
        return [.. Columns.Select((_, c) => FivePointSlope(far[c], low[c], high[c], beyond[c], step))];
    }

    /// <summary>A derivative at each point, from the values two and one steps below it, and one and two above.</summary>
    public static double[] FivePointSlope(double[] far, double[] low, double[] high, double[] beyond, double step) =>
        [.. far.Select((_, i) => (far[i] - beyond[i] + 8 * (high[i] - low[i])) / (12 * step))];

    public static (double Rho, double T) Shift((double Rho, double T) point, bool inDensity, double log) =>
        inDensity ? (point.Rho * Math.Exp(log), point.T) : (point.Rho, point.T * Math.Exp(log));

    private static IEnumerable<double> Axis(double low, double high, int count, double margin) =>
        Enumerable
            .Range(0, count)
            .Select(i =>
                Math.Clamp(low * Math.Exp(margin + (Math.Log(high / low) - 2 * margin) * i / (count - 1)), low, high)
            );
}
