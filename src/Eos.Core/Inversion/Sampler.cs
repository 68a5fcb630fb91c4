using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Evaluates the points of a chunk that are still searching, packed together so that they fill whole vectors.</summary>
internal sealed class Sampler(EquationOfState eos, Selection selection, double[] fractions, int count)
{
    private readonly int _species = eos.Species.Count;
    private readonly double[] _results = new double[count * selection.Columns.Length],
        _phases = new double[count],
        _packed = new double[fractions.Length];

    public Rows Rows { get; } = new(count, selection);

    /// <summary>The states to evaluate next, packed.</summary>
    public double[] Rho { get; } = new double[count];

    public double[] Temperature { get; } = new double[count];

    public long Evaluations { get; private set; }

    public void Evaluate(List<int> points, Phase? phase)
    {
        int n = points.Count;
        bool shared = fractions.Length == _species;
        for (int i = 0; i < n && !shared; i++)
        {
            fractions.AsSpan(points[i] * _species, _species).CopyTo(_packed.AsSpan(i * _species));
        }

        Span<double> phases = _phases.AsSpan(0, phase is null ? 0 : n);
        phases.Fill((int)phase.GetValueOrDefault());
        eos.Evaluate(
            selection,
            Rho.AsSpan(0, n),
            Temperature.AsSpan(0, n),
            shared ? fractions : _packed.AsSpan(0, n * _species),
            _results.AsSpan(0, n * selection.Columns.Length),
            BoundModel.BestWidth,
            phases: phases
        );
        Evaluations += n;
        for (int i = 0; i < n; i++)
        {
            Span<double> row = Rows[points[i]];
            for (int c = 0; c < row.Length; c++)
            {
                row[c] = _results[c * n + i];
            }

            Rows.Outcomes[points[i]] = Validity.None;
        }
    }
}
