using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Input;
using Eos.Host.Setup;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>The columns of a run that its plots need, kept whole.</summary>
internal sealed class PlotData(TableRun run)
{
    private readonly Dictionary<(int Model, string Column), List<double>> _values = [];
    private readonly Dictionary<int, List<double>> _kept = [];

    public PointSource Source => run.Subject.Points!;

    public EquationOfState[] Models { get; } = [.. run.Subject.Models.Select(model => model.Bind(run.Subject.Species))];

    public int Count { get; private set; }

    /// <summary>Asks for a column; the list fills as the run goes.</summary>
    public List<double> Column(int model, string name)
    {
        run.Include(name, model);
        return _values.TryGetValue((model, name), out List<double>? values) ? values : _values[(model, name)] = [];
    }

    /// <summary>A column or a sum of columns, with how to label it. A term that a model lacks adds 0.</summary>
    public (AxisStyle Axis, Func<double[]> Values) Sum(int model, ConfigNode expression)
    {
        if (
            Source.KeptNames.ToList().FindIndex(name => TableHeader.IsCalled(name, expression.Text))
                is >= 0
                    and int kept
            && Models[0].Quantities.All(quantity => quantity.Name != expression.Text)
        )
        {
            _kept.TryAdd(kept, []);
            Column(0, "flags");
            return (new(Source.KeptNames[kept], IsLog: false), () => [.. _kept[kept]]);
        }

        Column[] parts =
        [
            .. expression
                .Text.Split('+', StringSplitOptions.TrimEntries)
                .Select(name => run.Include(expression.Part(name).ToInput(), model)),
        ];
        List<double>[] lists = [.. parts.Select(part => Column(model, part.Name))];
        AxisStyle axis = parts[0].Term is { } term
            ? new(
                Tables.Column.OfEachTerm.First(function => $"{term}.{function.Name}" == parts[0].Name).Meaning,
                HasSubscripts: true
            )
            : AxisStyle.Of(parts[0]);
        return (axis, () => [.. Enumerable.Range(0, Count).Select(i => lists.Sum(list => list[i]))]);
    }

    public void Add(ResultTable block)
    {
        Count += block.Count;
        if (Count > HostLimits.PlottedPoints)
        {
            throw new EosInputException($"a plot takes up to {HostLimits.PlottedPoints} points");
        }

        foreach (((int model, string column), List<double> values) in _values)
        {
            values.AddRange(block.OfModel(model)[column].AsSpan());
        }

        foreach ((int kept, List<double> values) in _kept)
        {
            ArraySegment<double> flags = block.OfModel(0)["flags"];
            values.AddRange(
                block
                    .TextsOf(block.Columns[kept])
                    .Select(
                        (text, i) =>
                            NumberText.TryParse(text, out double value) || flags[i] == (int)Validity.Invalid
                                ? value
                                : throw new EosInputException(
                                    $"the column {Wording.Quote(Source.KeptNames[kept])} cannot be plotted: it holds {Wording.Quote(text)}"
                                )
                    )
            );
        }
    }
}
