using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Input;
using Eos.Host.Points;
using Eos.Host.Setup;

namespace Eos.Host.Plots;

/// <summary>The columns of a run that its plots need, kept whole.</summary>
internal sealed class PlotData(PointSource source, EquationOfState[] models)
{
    private readonly Dictionary<(int Model, string Column), List<double>> _values = [];
    private readonly Dictionary<int, List<double>> _kept = [];

    public PointSource Source => source;

    public EquationOfState[] Models => models;

    public int Count { get; private set; }

    public IEnumerable<string> Columns => _values.Keys.Select(key => key.Column);

    /// <summary>Asks for a column; the list fills as the run goes.</summary>
    public List<double> Column(int model, string name) =>
        _values.TryGetValue((model, name), out List<double>? values) ? values : _values[(model, name)] = [];

    /// <summary>A column or a sum of columns, with how to label it. A term that a model lacks adds 0.</summary>
    public (AxisStyle Axis, Func<double[]> Values) Sum(int model, ConfigNode expression)
    {
        if (
            Array.FindIndex(source.KeptNames, name => TableHeader.IsCalled(name, expression.Text)) is >= 0 and int kept
            && models[0].Quantities.All(quantity => quantity.Name != expression.Text)
        )
        {
            _kept.TryAdd(kept, []);
            return (new(source.KeptNames[kept], IsLog: false), () => [.. _kept[kept]]);
        }

        Quantity[] parts =
        [
            .. expression
                .Text.Split('+', StringSplitOptions.TrimEntries)
                .Select(name =>
                    models
                        .SelectMany(eos => eos.Quantities)
                        .FirstOrDefault(quantity => quantity.Name == name && quantity.Formula == Formula.TermFunction)
                    ?? expression.Blame(() => models[model].Find(name))
                ),
        ];
        List<double>[] lists = [.. parts.Select(part => Column(model, part.Name))];
        AxisStyle axis =
            parts[0].Formula == Formula.TermFunction
                ? new(Quantities.Reduced[parts[0].Part].Meaning, HasSubscripts: true)
                : AxisStyle.Of(Output.Column.Of(parts[0]));
        return (axis, () => [.. Enumerable.Range(0, Count).Select(i => lists.Sum(list => list[i]))]);
    }

    public void Add(PointBlock block, ModelRun[] runs)
    {
        Count += block.Count;
        if (Count > HostLimits.PlottedPoints)
        {
            throw new EosInputException($"a plot takes up to {HostLimits.PlottedPoints} points");
        }

        foreach (((int model, string column), List<double> values) in _values)
        {
            values.AddRange(runs[model][column].Span);
        }

        foreach ((int kept, List<double> values) in _kept)
        {
            values.AddRange(
                block
                    .Kept[kept]
                    .Take(block.Count)
                    .Select(
                        (text, i) =>
                            NumberText.TryParse(text, out double value) || block.Invalid[i]
                                ? value
                                : throw new EosInputException(
                                    $"the column {Wording.Quote(source.KeptNames[kept])} cannot be plotted: it holds {Wording.Quote(text)}"
                                )
                    )
            );
        }
    }
}
