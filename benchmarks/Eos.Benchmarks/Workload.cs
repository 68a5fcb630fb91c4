using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>A model on a square grid of ρ from 1e2 to 1e9 and T from 10^5.5 to 1e9, with species equal in number.</summary>
internal sealed class Workload
{
    public static readonly string[] Carbon = ["c12"],
        CarbonOxygen = ["c12", "o16"],
        Eight = ["he4", "c12", "n14", "o16", "ne20", "mg24", "si28", "fe56"];

    private static readonly string[] Columns = ["P", "U", "S", "cv", "chi_T", "chi_rho"];

    private readonly EquationOfState _eos;
    private readonly Selection _selection;
    private readonly double[] _rho,
        _temperature,
        _fractions,
        _results;

    /// <summary>Shuffled, the same points come in random order, each with random fractions of its own.</summary>
    public Workload(string[] nuclides, Model? model = null, bool shuffled = false, int side = 1000)
    {
        _eos = (model ?? Model.Load("pc2010")).Bind(nuclides);
        _selection = _eos.Select(Columns);
        var random = new Random(2010);
        int[] order = [.. Enumerable.Range(0, side * side)];
        random.Shuffle(shuffled ? order : []);
        _rho = [.. order.Select(i => Math.Pow(10, 2 + 7.0 * (i / side) / (side - 1)))];
        _temperature = [.. order.Select(i => Math.Pow(10, 5.5 + 3.5 * (i % side) / (side - 1)))];
        IEnumerable<double> Row()
        {
            double[] masses =
            [
                .. _eos.Species.Select(species => species.A * (shuffled ? 0.5 + random.NextDouble() : 1)),
            ];
            double total = masses.Sum();
            return masses.Select(mass => mass / total);
        }

        _fractions = [.. shuffled ? order.SelectMany(_ => Row()) : Row()];
        _results = new double[Columns.Length * Count];
    }

    public int Count => _rho.Length;

    public void Batch(int threads = 1) => _eos.Evaluate(_selection, _rho, _temperature, _fractions, _results, threads);

    public void Batch(VectorWidth width) => _eos.Evaluate(_selection, _rho, _temperature, _fractions, _results, width);

    public void PointByPoint()
    {
        for (int i = 0; i < Count; i++)
        {
            _eos.EvaluatePoint(_selection, _rho[i], _temperature[i], _fractions, _results.AsSpan(0, Columns.Length));
        }
    }
}
