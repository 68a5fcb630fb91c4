using Eos.Evaluation;
using Eos.Points;

namespace Eos.Tables;

/// <summary>Evaluates one model on a run's blocks, and counts its flags.</summary>
internal sealed class ModelRun
{
    private readonly Selection _selection;
    private readonly Dictionary<string, int> _places;
    private readonly double[] _values;
    private readonly InertNeutrons? _neutrons;
    private readonly AskedColumn[] _asked;
    private int _count;

    /// <summary>Prepares those of the columns that the model has, what was asked for, and the flags.</summary>
    public ModelRun(
        EquationOfState eos,
        IEnumerable<string> columns,
        int capacity,
        bool hasFreeNeutrons,
        AskedColumn[]? asked = null
    )
    {
        if (hasFreeNeutrons)
        {
            _neutrons = new(capacity);
            columns = InertNeutrons.WithHelpers(columns);
        }

        string[] names = [.. columns.Append("flags").Intersect(eos.Quantities.Select(quantity => quantity.Name))];
        Eos = eos;
        Flags = new(eos.Model);
        _selection = eos.Select(names);
        _asked = asked ?? [];
        string[] allNames = [.. names, .. _asked.Select(column => column.Name)];
        _places = allNames.Index().ToDictionary(name => name.Item, name => name.Index);
        _values = new double[capacity * allNames.Length];
    }

    public EquationOfState Eos { get; }

    public FlagCounts Flags { get; }

    /// <summary>A column of the block last evaluated. That of a term which this model lacks is 0.</summary>
    public ArraySegment<double> this[string column] =>
        _places.TryGetValue(column, out int place) ? new(_values, place * _count, _count) : new(new double[_count]);

    public bool Has(string column) => _places.ContainsKey(column);

    public void Evaluate(PointBlock block, Given given, int threads, bool nearest)
    {
        _count = block.Count;
        _neutrons?.Remove(block, given);
        Eos.InvertAndCount(
            given,
            _selection,
            (_neutrons?.First ?? block.First).AsSpan(0, _count),
            (_neutrons?.Second ?? block.Second).AsSpan(0, _count),
            block.FractionsInUse,
            _values.AsSpan(0, _count * _selection.Columns.Length),
            block.DensityGuess.AsSpan(0, _count),
            block.TemperatureGuess.AsSpan(0, _count),
            threads,
            nearest
        );
        _neutrons?.PutBack(block, given, _selection.Columns, this);
        foreach (AskedColumn column in _asked)
        {
            double[] values = column.IsFirst ? block.First : block.Second;
            values.AsSpan(0, _count).CopyTo(this[column.Name]);
        }

        for (int point = 0; point < _count; point++)
        {
            if (block.Invalid[point])
            {
                Erase(point);
            }
        }

        Flags.Add(this["flags"]);
    }

    /// <summary>Evaluates valid densities and temperatures in the given phases, and counts no flags.</summary>
    public void EvaluateInPhases(PointBlock block, ReadOnlySpan<double> phases, int threads)
    {
        _count = block.Count;
        _neutrons?.Remove(block, Given.RhoT);
        Eos.Evaluate(
            _selection,
            (_neutrons?.First ?? block.First).AsSpan(0, _count),
            block.Second.AsSpan(0, _count),
            block.FractionsInUse,
            _values.AsSpan(0, _count * _selection.Columns.Length),
            BoundModel.BestWidth,
            threads,
            phases
        );
        _neutrons?.PutBack(block, Given.RhoT, _selection.Columns, this);
    }

    private void Erase(int point)
    {
        foreach ((string name, int place) in _places)
        {
            _values[place * _count + point] = name == "flags" ? (int)Validity.Invalid : double.NaN;
        }
    }
}
