using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Evaluates the points of a chunk that are still searching, packed so that they fill whole vectors.</summary>
internal sealed class Sampler(EquationOfState eos, Selection selection, double[] fractions, int count)
{
    private readonly int _species = eos.Species.Count;
    private readonly double[] _densities = new double[count];
    private readonly double[] _temperatures = new double[count];
    private readonly double[] _phases = new double[count];
    private readonly double[] _packedFractions = new double[fractions.Length];
    private readonly double[] _results = new double[count * selection.Columns.Length];

    public Rows Rows { get; } = new(count, selection.Columns);

    public long Evaluations { get; private set; }

    /// <summary>Fills the rows of these points, in a given phase or by the model's rule.</summary>
    /// <param name="positions">The points, each with the logarithm of its unknown.</param>
    /// <param name="unknown">Whether that is the density or the temperature.</param>
    /// <param name="fixedValues">The other of the two, for every point of the chunk.</param>
    /// <param name="phase">The phase to evaluate, or null for the model's choice.</param>
    public void Evaluate(ReadOnlySpan<LinePosition> positions, Unknown unknown, double[] fixedValues, Phase? phase)
    {
        int n = positions.Length;
        double[] varied = unknown == Unknown.Density ? _densities : _temperatures;
        double[] held = unknown == Unknown.Density ? _temperatures : _densities;
        for (int i = 0; i < n; i++)
        {
            varied[i] = unknown.ValueAt(positions[i].X);
            held[i] = fixedValues[positions[i].Point];
        }

        Span<double> phases = _phases.AsSpan(0, phase is null ? 0 : n);
        phases.Fill((int)phase.GetValueOrDefault());
        eos.Evaluate(
            selection,
            _densities.AsSpan(0, n),
            _temperatures.AsSpan(0, n),
            FractionsOf(positions),
            _results.AsSpan(0, n * selection.Columns.Length),
            BoundModel.BestWidth,
            phases: phases
        );
        Evaluations += n;
        for (int i = 0; i < n; i++)
        {
            Rows.Fill(positions[i].Point, _results.AsSpan(i), columnLength: n);
        }
    }

    private ReadOnlySpan<double> FractionsOf(ReadOnlySpan<LinePosition> positions)
    {
        bool isOneRowForAll = fractions.Length == _species;
        if (isOneRowForAll)
        {
            return fractions;
        }

        for (int i = 0; i < positions.Length; i++)
        {
            ReadOnlySpan<double> ofPoint = fractions.AsSpan(positions[i].Point * _species, _species);
            ofPoint.CopyTo(_packedFractions.AsSpan(i * _species));
        }

        return _packedFractions.AsSpan(0, positions.Length * _species);
    }
}
