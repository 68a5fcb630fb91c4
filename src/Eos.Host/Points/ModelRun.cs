using Eos.Evaluation;

namespace Eos.Host.Points;

/// <summary>Evaluates one model on a run's blocks, and counts its flags.</summary>
internal sealed class ModelRun
{
    private readonly Selection _selection;
    private readonly Given _given;
    private readonly int _threads;
    private double[] _values = [];
    private int _count;

    public ModelRun(EquationOfState eos, IEnumerable<string> columns, Given given, int threads)
    {
        (Eos, _given, _threads) = (eos, given, threads);
        _selection = eos.Select([.. columns.Append("flags").Distinct()]);
    }

    public EquationOfState Eos { get; }

    public string Name => Eos.Model.Name;

    public FlagCounts Flags { get; } = new();

    /// <summary>A column of the block last evaluated. That of a term which this model lacks is 0.</summary>
    public Memory<double> this[string column] =>
        Array.FindIndex(_selection.Columns, quantity => quantity.Name == column) is >= 0 and int index
            ? _values.AsMemory(index * _count, _count)
            : new double[_count];

    public void Evaluate(PointBlock block)
    {
        int n = _count = block.Count;
        _values = _values.Length > 0 ? _values : new double[block.Capacity * _selection.Columns.Length];
        Eos.Invert(
            _given,
            _selection,
            block.First.AsSpan(0, n),
            block.Second.AsSpan(0, n),
            block.FractionsInUse,
            _values.AsSpan(0, n * _selection.Columns.Length),
            block.DensityGuess.AsSpan(0, n),
            block.TemperatureGuess.AsSpan(0, n),
            _threads
        );
        for (
            int i = Array.IndexOf(block.Invalid, true, 0, n);
            i >= 0;
            i = Array.IndexOf(block.Invalid, true, i + 1, n - i - 1)
        )
        {
            foreach ((int c, Quantity quantity) in _selection.Columns.Index())
            {
                _values[c * n + i] = quantity.Formula == Formula.Flags ? (int)Validity.Invalid : double.NaN;
            }
        }

        Flags.Add(this["flags"].Span);
    }
}
