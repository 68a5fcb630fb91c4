using Eos.Common.Text;

namespace Eos.Tables;

/// <summary>
/// Named columns of equal length: what every calculation returns, and what files and figures are made from.
/// </summary>
public sealed class ResultTable
{
    private readonly Cells[] _cells;

    internal ResultTable(TableSubject subject, IEnumerable<Cells> cells)
    {
        _cells = [.. cells];
        Subject = subject;
        Columns = [.. _cells.Select(each => each.Column)];
    }

    /// <summary>What it is about.</summary>
    public TableSubject Subject { get; }

    /// <summary>What its run was asked for, if it holds states or a comparison.</summary>
    public TableOptions Options { get; internal init; } = new();

    /// <summary>Its columns, in order.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>How many rows it has.</summary>
    public int Count => _cells.Length > 0 ? _cells[0].Count : 0;

    /// <summary>For each model, how many rows carry each flag. A block has none: its run counts them.</summary>
    public IReadOnlyList<FlagCounts> Flags { get; internal init; } = [];

    /// <summary>What a reader of the numbers should know, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The numbers of the column of this name.</summary>
    /// <exception cref="EosInputException">It has no such column of numbers.</exception>
    public ArraySegment<double> this[string name] => Find(name, isText: false).Numbers;

    /// <summary>Puts the blocks of one run together. Each is copied as it comes.</summary>
    /// <exception cref="EosInputException">There are none, or their columns differ.</exception>
    public static ResultTable Join(IEnumerable<ResultTable> blocks)
    {
        ResultTable? first = null;
        List<double>[] numbers = [];
        List<string>[] texts = [];
        foreach (ResultTable block in blocks)
        {
            if (first is null)
            {
                first = block;
                numbers = [.. block.Columns.Select(_ => new List<double>())];
                texts = [.. block.Columns.Select(_ => new List<string>())];
            }

            if (!block.Columns.SequenceEqual(first.Columns))
            {
                throw new EosInputException("tables with different columns cannot be joined");
            }

            foreach ((int c, Cells cells) in block._cells.Index())
            {
                numbers[c].AddRange(cells.Numbers.AsSpan());
                texts[c].AddRange(cells.Texts.AsSpan());
            }
        }

        if (first is null)
        {
            throw new EosInputException("there are no rows");
        }

        return new(
            first.Subject,
            first.Columns.Select((column, c) => new Cells(column, numbers[c].ToArray(), texts[c].ToArray()))
        )
        {
            Options = first.Options,
        };
    }

    /// <summary>The numbers of one of <see cref="Columns"/>; none for a column of text.</summary>
    public ArraySegment<double> NumbersOf(Column column) => Find(column).Numbers;

    /// <summary>The text of one of <see cref="Columns"/>; none for a column of numbers.</summary>
    public ArraySegment<string> TextsOf(Column column) => Find(column).Texts;

    /// <summary>The numbers of the column at this place in <see cref="Columns"/>; none for one of text.</summary>
    public ArraySegment<double> NumbersAt(int column) => _cells[column].Numbers;

    /// <summary>The text of the column at this place in <see cref="Columns"/>; none for one of numbers.</summary>
    public ArraySegment<string> TextsAt(int column) => _cells[column].Texts;

    /// <summary>The text of the column of this name, such as one kept from an input file.</summary>
    /// <exception cref="EosInputException">It has no such column of text.</exception>
    public ArraySegment<string> Texts(string name) => Find(name, isText: true).Texts;

    /// <summary>The same rows with only these of <see cref="Columns"/>. The values are shared, not copied.</summary>
    public ResultTable Select(IEnumerable<Column> columns) => With(columns.Select(Find));

    /// <summary>One model's part of the table, with the names that a table of that model alone would have.</summary>
    /// <param name="index">The model's place in <see cref="TableSubject.Models"/>.</param>
    public ResultTable OfModel(int index)
    {
        var subject = new TableSubject(Subject.Kind, [Subject.Models[index]], Subject.Species)
        {
            Composition = Subject.Composition,
            Points = Subject.Points,
            Axes = Subject.Axes,
            Quantities = Subject.Quantities,
        };
        IEnumerable<Cells> own = Subject.Kind == TableKind.Comparison ? ColumnsOfModel(index) : RowsOfModel(index);
        return new(subject, own) { Flags = Flags.Count > 0 ? [Flags[index]] : [], Options = Options };
    }

    internal ResultTable WithSummary(IReadOnlyList<FlagCounts> flags, IReadOnlyList<string> notes) =>
        new(Subject, _cells)
        {
            Flags = flags,
            Notes = notes,
            Options = Options,
        };

    private ResultTable With(IEnumerable<Cells> cells) =>
        new(Subject, cells)
        {
            Flags = Flags,
            Notes = Notes,
            Options = Options,
        };

    /// <summary>A comparison has its models side by side.</summary>
    private IEnumerable<Cells> ColumnsOfModel(int index) =>
        from cells in _cells
        where cells.Column.Owner is null || cells.Column.Owner == index
        select cells with
        {
            Column = cells.Column with { Name = cells.Column.PlainName, Owner = null },
        };

    /// <summary>Other tables have one model's rows after another's, behind a first column of names.</summary>
    private IEnumerable<Cells> RowsOfModel(int index)
    {
        if (Subject.Models.Count == 1)
        {
            return _cells;
        }

        int rows = Count / Subject.Models.Count;
        return _cells.Skip(1).Select(cells => cells.Slice(index * rows, rows));
    }

    private Cells Find(Column column) =>
        Array.Find(_cells, cells => cells.Column == column)
        ?? throw new EosInputException($"the table has no column {Wording.Quote(column.Name)}");

    private Cells Find(string name, bool isText)
    {
        Cells[] candidates = Array.FindAll(_cells, cells => cells.IsText == isText);
        if (Array.Find(candidates, cells => cells.Column.Name == name) is { } found)
        {
            return found;
        }

        string kind = isText ? "column of text" : "column of numbers";
        throw new EosInputException(Wording.Unknown(kind, name, candidates.Select(cells => cells.Column.Name)));
    }
}
