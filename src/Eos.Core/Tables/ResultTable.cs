using Eos.Common.Text;

namespace Eos.Tables;

/// <summary>
/// Named columns of equal length: what every calculation returns, and what files and figures are made from.
/// It cannot be changed.
/// </summary>
public sealed class ResultTable
{
    private readonly Cells[] _cells;

    // For each column of text, its numbers once they have been asked for.
    private readonly double[]?[] _parsed;

    internal ResultTable(TableSubject subject, IEnumerable<Cells> cells)
    {
        _cells = [.. cells];
        _parsed = new double[_cells.Length][];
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

    /// <summary>
    /// What a reader of the numbers should know, in sentences: <see cref="TableSubject.Warnings"/>, then what the
    /// calculation found. A block has none: its run has them.
    /// </summary>
    public IReadOnlyList<string> Notes => Note.Texts(NotesByModel);

    internal IReadOnlyList<Note> NotesByModel { get; init; } = [];

    /// <summary>Null unless it is a block.</summary>
    internal BlockLife? Life { get; init; }

    /// <summary>The numbers of the column of this name. Text is read as numbers, and a gap as NaN.</summary>
    /// <exception cref="EosInputException">It has no such column, or the column holds words.</exception>
    public ColumnValues<double> this[string name] => NumbersAt(PlaceOf(name));

    /// <summary>The numbers of one of <see cref="Columns"/>.</summary>
    /// <exception cref="EosInputException">It has no such column, or the column holds words.</exception>
    public ColumnValues<double> NumbersOf(Column column) => NumbersAt(PlaceOf(column));

    /// <summary>The numbers of the column at this place in <see cref="Columns"/>.</summary>
    /// <exception cref="EosInputException">The column holds words.</exception>
    public ColumnValues<double> NumbersAt(int column)
    {
        Cells cells = CellsAt(column);
        if (!cells.IsText)
        {
            return new(cells.Numbers, Life);
        }

        Cells? flags = Array.Find(_cells, each => each.Column.Kind == ColumnKind.Flags);
        _parsed[column] ??= KeptNumbers.Parse(cells, flags?.Numbers ?? ArraySegment<double>.Empty);
        return new(_parsed[column], Life);
    }

    /// <summary>The text of the column of this name, such as one kept from an input file.</summary>
    /// <exception cref="EosInputException">It has no such column of text.</exception>
    public ColumnValues<string> Texts(string name) => TextsAt(PlaceOf(name));

    /// <summary>The text of one of <see cref="Columns"/>.</summary>
    /// <exception cref="EosInputException">It has no such column of text.</exception>
    public ColumnValues<string> TextsOf(Column column) => TextsAt(PlaceOf(column));

    /// <summary>The text of the column at this place in <see cref="Columns"/>.</summary>
    /// <exception cref="EosInputException">The column holds numbers.</exception>
    public ColumnValues<string> TextsAt(int column) => new(CellsAt(column, ColumnKind.Text).Texts, Life);

    /// <summary>The phase in a row; null where the row has no state, since it was refused or has no solution.</summary>
    /// <param name="row">The row, from 0.</param>
    /// <param name="column">The column's name; in a comparison such as <c>phase@pc2010</c>.</param>
    /// <exception cref="EosInputException">It has no such column of phases.</exception>
    public Phase? PhaseAt(int row, string column = "phase")
    {
        double number = CodeAt(row, column, ColumnKind.Phase);
        return double.IsNaN(number) ? null : (Phase)number;
    }

    /// <summary>The flags of a row.</summary>
    /// <param name="row">The row, from 0.</param>
    /// <param name="column">The column's name; in a comparison such as <c>flags@pc2010</c>.</param>
    /// <exception cref="EosInputException">It has no such column of flags.</exception>
    public Validity FlagsAt(int row, string column = "flags") => (Validity)CodeAt(row, column, ColumnKind.Flags);

    /// <summary>The same rows with only these of <see cref="Columns"/>. The values are shared, not copied.</summary>
    /// <exception cref="EosInputException">It has no such column.</exception>
    public ResultTable Select(IEnumerable<Column> columns) =>
        With(columns.Select(column => _cells[PlaceOf(column)]), Life);

    /// <summary>The same table with values of its own, so that a block can outlast the next.</summary>
    public ResultTable Copy()
    {
        Life?.RequireCurrent();
        return With(_cells.Select(cells => cells.Copy()), life: null);
    }

    /// <summary>
    /// One model's part of the table, with the names, flags and notes that a table of that model alone would have.
    /// </summary>
    /// <param name="index">The model's place in <see cref="TableSubject.Models"/>.</param>
    /// <exception cref="EosInputException">There is no such model.</exception>
    public ResultTable OfModel(int index)
    {
        Subject.RequireModel(index);
        Model model = Subject.Models[index];
        var subject = new TableSubject(Subject.Kind, [model], Subject.Species)
        {
            Composition = Subject.Composition,
            Points = Subject.Points,
            Axes = Subject.Axes,
            Quantities = Subject.Quantities,
            IsSolidByNumber = Subject.IsSolidByNumber,
            HasNearestStates = Subject.HasNearestStates,
            Obstacles = Subject.Obstacles,
        };
        return new(subject, ModelPart.Of(_cells, Subject, index))
        {
            Flags = [.. Flags.Where(counts => counts.Model == model)],
            NotesByModel = [.. NotesByModel.Where(note => note.Model is null || note.Model == model)],
            Options = Options,
            Life = Life,
        };
    }

    internal ResultTable CopyOfRow(int row) => With(_cells.Select(cells => cells.Slice(row, 1).Copy()), life: null);

    /// <summary>Puts the blocks of one run together. Each is copied as it comes.</summary>
    internal static Cells[] Join(IEnumerable<ResultTable> blocks)
    {
        (Column Column, List<double> Numbers, List<string> Texts)[]? joined = null;
        foreach (ResultTable block in blocks)
        {
            joined ??= [.. block.Columns.Select(column => (column, new List<double>(), new List<string>()))];
            foreach ((int c, Cells cells) in block._cells.Index())
            {
                joined[c].Numbers.AddRange(cells.Numbers.AsSpan());
                joined[c].Texts.AddRange(cells.Texts.AsSpan());
            }
        }

        if (joined is null)
        {
            throw new EosInputException("there are no rows");
        }

        return [.. joined.Select(each => new Cells(each.Column, each.Numbers.ToArray(), each.Texts.ToArray()))];
    }

    private ResultTable With(IEnumerable<Cells> cells, BlockLife? life) =>
        new(Subject, cells)
        {
            Flags = Flags,
            NotesByModel = NotesByModel,
            Options = Options,
            Life = life,
        };

    private double CodeAt(int row, string column, ColumnKind kind)
    {
        Cells cells = CellsAt(PlaceOf(column), kind);
        return new ColumnValues<double>(cells.Numbers, Life)[row];
    }

    private Cells CellsAt(int column, ColumnKind? kind = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(column);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, _cells.Length);
        Life?.RequireCurrent();
        Column head = _cells[column].Column;
        if (kind is not null && head.Kind != kind)
        {
            throw new EosInputException(
                $"the column {Wording.Quote(head.Name)} is of the kind {head.Kind}, not {kind}"
            );
        }

        return _cells[column];
    }

    private int PlaceOf(Column column)
    {
        ArgumentNullException.ThrowIfNull(column);
        int place = Array.FindIndex(_cells, cells => cells.Column == column);
        return place >= 0
            ? place
            : throw new EosInputException($"the table has no column {Wording.Quote(column.Name)}");
    }

    private int PlaceOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        int place = Array.FindIndex(_cells, cells => cells.Column.Name == name);
        return place >= 0
            ? place
            : throw new EosInputException(Wording.Unknown("column", name, Columns.Select(column => column.Name)));
    }
}
