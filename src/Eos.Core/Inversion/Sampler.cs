using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Evaluates the points of a chunk that are still searching, packed so that they fill whole vectors.</summary>
internal sealed unsafe class Sampler(Selection selection, int count)
{
    private readonly Evaluator _evaluator = selection.Model.EvaluatorFor(selection.WidthFor(count));
    private readonly double[] _densities = new double[count];
    private readonly double[] _temperatures = new double[count];
    private readonly double[] _phases = new double[count];
    private readonly double[] _results = new double[count * selection.Columns.Length];
    private double[] _packedFractions = [];

    // The caller's mass fractions, as in a batch.
    private double* _fractions;
    private int _fractionStride;

    public Rows Rows { get; } = new(count, selection.Columns);

    public Species[] Species => selection.Model.Species;

    public long Evaluations { get; private set; }

    /// <summary>Takes the fractions of new points.</summary>
    public void Start(double* fractions, int stride)
    {
        _fractions = fractions;
        _fractionStride = stride;
        Evaluations = 0;
        if (_packedFractions.Length < stride * _densities.Length)
        {
            _packedFractions = new double[stride * _densities.Length];
        }
    }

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
            _phases[i] = (int)phase.GetValueOrDefault();
        }

        Evaluations += n;
        PackFractions(positions);

        // The columns of a single point are already a row.
        if (n == 1)
        {
            Run(n, phase is not null, Rows.ValuesOf(positions[0].Point));
            return;
        }

        Run(n, phase is not null, _results);
        for (int i = 0; i < n; i++)
        {
            Rows.Fill(positions[i].Point, _results.AsSpan(i), columnLength: n);
        }
    }

    /// <summary>The highest charge that is present at a point, over the lowest.</summary>
    public double ChargeRatio(int point)
    {
        Species[] species = Species;
        double* fractions = _fractions + point * _fractionStride;
        double lowest = double.PositiveInfinity;
        double highest = 0;
        for (int j = 0; j < species.Length; j++)
        {
            if (fractions[j] > 0)
            {
                lowest = Math.Min(lowest, species[j].Z);
                highest = Math.Max(highest, species[j].Z);
            }
        }

        return highest / lowest;
    }

    private void PackFractions(ReadOnlySpan<LinePosition> positions)
    {
        for (int i = 0; _fractionStride != 0 && i < positions.Length; i++)
        {
            var ofPoint = new ReadOnlySpan<double>(_fractions + positions[i].Point * _fractionStride, _fractionStride);
            ofPoint.CopyTo(_packedFractions.AsSpan(i * _fractionStride));
        }
    }

    private void Run(int points, bool hasPhases, Span<double> results)
    {
        fixed (double* densities = _densities)
        fixed (double* temperatures = _temperatures)
        fixed (double* packedFractions = _packedFractions)
        fixed (double* phases = _phases)
        fixed (double* output = results)
        {
            var batch = new Batch
            {
                First = densities,
                Second = temperatures,
                Fractions = _fractionStride == 0 ? _fractions : packedFractions,
                FractionStride = _fractionStride,
                Phases = hasPhases ? phases : null,
                Results = output,
                Count = points,
            };
            _evaluator.Run(selection, batch, 0, points);
        }
    }
}
