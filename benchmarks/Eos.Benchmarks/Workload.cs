using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>A model on a square grid, even in log ρ and log T, with species equal in number.</summary>
internal sealed class Workload
{
    public const int DefaultSide = 1000;

    public static readonly string[] Carbon = ["c12"];
    public static readonly string[] CarbonOxygen = ["c12", "o16"];
    public static readonly string[] Eight = ["he4", "c12", "n14", "o16", "ne20", "mg24", "si28", "fe56"];

    // ρ from 1e2 to 1e9 g/cm³, and T from 10^5.5 to 1e9 K.
    private const double MinLogRho = 2;
    private const double MaxLogRho = 9;
    private const double MinLogT = 5.5;
    private const double MaxLogT = 9;

    // Fixed, so that every run has the same shuffled points.
    private const int Seed = 2010;

    public static readonly string[] Columns = ["P", "U", "S", "cv", "chi_T", "chi_rho"];

    private readonly EquationOfState _eos;
    private readonly Selection _selection;
    private readonly double[] _rho;
    private readonly double[] _temperature;
    private readonly double[] _fractions;
    private readonly double[] _results;

    /// <summary>
    /// Shuffled, the same points come in random order, each with random fractions of its own. Further
    /// quantities join the six columns.
    /// </summary>
    public Workload(
        string[] nuclides,
        Model? model = null,
        bool shuffled = false,
        int side = DefaultSide,
        Func<EquationOfState, IEnumerable<Quantity>>? further = null
    )
    {
        _eos = (model ?? Model.Load("pc2010")).Bind(nuclides);
        _selection = _eos.Select([.. Columns, .. further?.Invoke(_eos).Select(quantity => quantity.Name) ?? []]);

        int[] points = [.. Enumerable.Range(0, side * side)];
        if (shuffled)
        {
            var random = new Random(Seed);
            random.Shuffle(points);
            _fractions = [.. points.SelectMany(_ => MassFractions(abundance: () => 0.5 + random.NextDouble()))];
        }
        else
        {
            _fractions = MassFractions(abundance: () => 1);
        }

        double OnAxis(double minLog, double maxLog, int step) =>
            Math.Pow(10, minLog + (maxLog - minLog) * step / (side - 1));

        _rho = [.. points.Select(point => OnAxis(MinLogRho, MaxLogRho, point / side))];
        _temperature = [.. points.Select(point => OnAxis(MinLogT, MaxLogT, point % side))];
        _results = new double[_selection.Quantities.Count * Count];
    }

    public int Count => _rho.Length;

    public void Batch(int threads = 1) => _eos.Evaluate(_selection, _rho, _temperature, _fractions, _results, threads);

    public void Batch(VectorWidth width) => _eos.Evaluate(_selection, _rho, _temperature, _fractions, _results, width);

    public void PointByPoint()
    {
        Span<double> results = _results.AsSpan(0, _selection.Quantities.Count);
        for (int i = 0; i < Count; i++)
        {
            _eos.EvaluatePoint(_selection, _rho[i], _temperature[i], _fractions, results);
        }
    }

    /// <summary>One composition, from a relative abundance by number that is drawn for each species.</summary>
    private double[] MassFractions(Func<double> abundance)
    {
        double[] masses = [.. _eos.Species.Select(species => species.A * abundance())];
        double total = masses.Sum();
        return [.. masses.Select(mass => mass / total)];
    }
}
