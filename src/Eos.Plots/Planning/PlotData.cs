using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>The columns that a figure needs, kept whole. They are asked for first, and fill with the rows.</summary>
internal sealed class PlotData(IColumnSupply supply)
{
    // Far more than a picture can show, and little enough to hold in memory.
    private const int MostPoints = 1_000_000;

    private readonly Dictionary<(int Model, string Column), List<double>> _computed = [];
    private readonly Dictionary<string, KeptColumn> _kept = [];

    public PointSource Points => supply.Subject.Points!;

    public TableOptions TableOptions => supply.Options;

    public IReadOnlyList<Model> Models => supply.Subject.Models;

    /// <summary>How many points have been added.</summary>
    public int Count { get; private set; }

    /// <summary>What is doubtful in the variables that were asked for.</summary>
    public List<string> Warnings { get; } = [];

    public EquationOfState Bind(int model) => Models[model].Bind(supply.Subject.Species);

    /// <summary>Asks for a kept column, a computed one, or a sum of those. A term that a model lacks adds 0.</summary>
    public Variable RequireVariable(int model, ConfigNode expression)
    {
        if (KeptHeader(expression.Text) is { } header)
        {
            return RequireKept(header);
        }

        string[] names = expression.Text.Split('+', StringSplitOptions.TrimEntries);
        Column[] parts = [.. names.Select(name => supply.Require(expression.Part(name), model))];
        Column? words = Array.Find(parts, part => part.Kind != ColumnKind.Number);
        if (words is not null && parts.Length > 1)
        {
            throw expression.Error($"{Wording.Quote(words.Name)} is no number, and cannot be part of a sum");
        }

        string[] units = [.. parts.Select(part => part.Unit == "" ? "no unit" : part.Unit).Distinct()];
        if (units.Length > 1)
        {
            Warnings.Add($"the sum {Wording.Quote(expression.Text)} adds unlike units: {string.Join(", ", units)}");
        }

        AxisStyle axis = AxisStyle.Shared(parts.Select(AxisOf), separator: " + ");
        return new(() => axis, [.. parts.Select(part => ValuesOf(model, part))])
        {
            Words = words,
            Terms = [.. parts.Select(part => part.Term).OfType<string>().Distinct()],
        };
    }

    /// <summary>Asks for a column that the figure can do without; null if the table lacks it.</summary>
    public IReadOnlyList<double>? Request(int model, string name) =>
        supply.Request(name, model) ? ValuesOf(model, new(name)) : null;

    /// <summary>Whether the input has a kept column of this name.</summary>
    public bool Keeps(string name) => KeptHeader(name) is not null;

    /// <summary>Whether a kept column or a quantity has this name.</summary>
    public bool HasColumn(string name) => Keeps(name) || Bind(0).Quantities.Any(quantity => quantity.Name == name);

    public void Add(ResultTable block)
    {
        Count += block.Count;
        if (Count > MostPoints)
        {
            throw new EosInputException($"a plot takes up to {MostPoints} points");
        }

        foreach (((int model, string column), List<double> values) in _computed)
        {
            values.AddRange(block.OfModel(model)[column].AsSpan());
        }

        foreach (KeptColumn kept in _kept.Values)
        {
            kept.Add(block);
        }
    }

    /// <summary>On a grid, a row's number says where it is drawn, so none may be missing.</summary>
    public void CheckComplete()
    {
        if (Points.Axes is [Axis slow, Axis fast] && Count != slow.Count * fast.Count)
        {
            throw new EosInputException(
                $"the figure needs all {slow.Count * fast.Count} points of its grid, once each, and was given {Count}"
            );
        }

        if (Count == 0)
        {
            throw new EosInputException("there is nothing to draw: the figure was given no rows");
        }
    }

    /// <summary>A term's function is labelled without its term, since other terms may share the axis.</summary>
    private static AxisStyle AxisOf(Column column)
    {
        if (column.Term is null)
        {
            return AxisStyle.Of(column);
        }

        Column function = Column.OfEachTerm.First(each => $"{column.Term}.{each.Name}" == column.Name);
        return new(function.Meaning) { HasSubscripts = true, IsOfTerms = true };
    }

    /// <summary>The kept column of this name, unless a quantity has that name too.</summary>
    private string? KeptHeader(string name)
    {
        string? header = KeptColumn.Among(Points.KeptNames, name);
        if (header is null || Bind(0).Quantities.Any(quantity => quantity.Name == name))
        {
            return null;
        }

        return header;
    }

    private Variable RequireKept(string header)
    {
        // The flags tell a refused row from a column that holds no numbers.
        supply.Request("flags", model: 0);
        _kept.TryAdd(header, new(header));
        KeptColumn column = _kept[header];
        return new(() => column.Axis, [column.Values]);
    }

    private List<double> ValuesOf(int model, Column column)
    {
        _computed.TryAdd((model, column.Name), []);
        return _computed[(model, column.Name)];
    }
}
