using Eos.Common.Config;
using Eos.Points;

namespace Eos.Tables;

/// <summary>Evaluates models on points, into one table or block by block. Use it from one thread at a time.</summary>
public abstract class TableRun
{
    // A block holds about this many values, which keeps it in cache however many columns there are.
    private const int BlockValues = 1 << 19;
    private const int SmallestBlock = 64;
    private const int LargestBlock = 1 << 15;

    // A kept text takes about as much room as this many numbers.
    private const int ValuesPerText = 4;

    private readonly PointSource _points;
    private readonly AskedColumn[] _asked;
    private readonly List<Quantity> _included = [];

    private protected TableRun(TableKind kind, IReadOnlyList<Model> models, PointSource points, TableOptions? options)
    {
        ArgumentNullException.ThrowIfNull(points);
        options ??= new();
        _points = points;
        _asked = options.Nearest ? AskedColumn.Of(points.Given) : [];
        Options = options;
        Subject = new(kind, models, points.Species)
        {
            Composition = points.Composition,
            Points = points,
            Axes = points.Axes,
            HasNearestStates = _asked.Length > 0,
        };
        Bound = [.. models.Select(model => Subject.Blame(model, () => model.Bind(points.Species)))];
        Chosen = ColumnChoice.Read(options, points, Bound);
        Subject.Quantities = [.. Chosen.Select(quantity => quantity.Name)];
    }

    /// <summary>What the table is about.</summary>
    public TableSubject Subject { get; }

    /// <summary>What it was asked for.</summary>
    public TableOptions Options { get; }

    /// <summary>The columns that were asked for, after those kept from the input.</summary>
    public IReadOnlyList<Column> Columns => [.. KeptColumns(), .. ChosenColumns()];

    /// <summary>For each model, how many of the points so far carry each flag.</summary>
    public IReadOnlyList<FlagCounts> Flags => [.. Runs.Select(run => run.Flags)];

    /// <summary>What a reader of the numbers should know, as far as the points have been read.</summary>
    public IReadOnlyList<string> Notes => Note.Texts(AllNotes());

    /// <summary>Those of the <see cref="Notes"/> that are warnings, and have arisen in evaluating the points.</summary>
    public IReadOnlyList<string> Warnings => Note.Texts(DifferenceWarnings());

    private protected EquationOfState[] Bound { get; }

    private protected Quantity[] Chosen { get; }

    private protected ModelRun[] Runs { get; private set; } = [];

    /// <summary>The columns that the run itself needs, besides those that it returns.</summary>
    private protected virtual string[] HelperColumns => [];

    private protected virtual int RowsPerPoint => 1;

    /// <summary>The notes that the run adds to those of its subject.</summary>
    private protected virtual IEnumerable<Note> Findings => [];

    /// <summary>
    /// Computes one more quantity, such as one that a figure needs. It follows <see cref="Columns"/> in the results.
    /// A kept column of that name becomes <c>input.NAME</c>.
    /// </summary>
    /// <param name="name">The quantity's column.</param>
    /// <param name="model">
    /// The index of a model that must have it. In a model that lacks it, a term's function is 0 and any other
    /// quantity is NaN.
    /// </param>
    /// <returns>Its column, as a table of one model would have it.</returns>
    /// <exception cref="EosInputException">The name or the model is unknown.</exception>
    public Column Include(InputText name, int model = 0)
    {
        ArgumentNullException.ThrowIfNull(name);
        Subject.RequireModel(model);
        Quantity quantity = ColumnChoice.TermFunction(name.Text, Bound)
            ?? ConfigNode.Of(name).Blame(() => Bound[model].Find(name.Text));
        if (Chosen.Concat(_included).All(known => known.Name != quantity.Name))
        {
            _included.Add(quantity);
        }

        return Column.Of(quantity);
    }

    /// <summary>Computes the whole table.</summary>
    /// <exception cref="EosInputException">A point is invalid.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public ResultTable Run(IProgress<WorkDone>? progress = null, CancellationToken cancellation = default)
    {
        Cells[] cells = ResultTable.Join(Blocks(progress, cancellation));
        return new(Subject, cells)
        {
            Flags = Flags,
            NotesByModel = AllNotes(),
            Options = Options,
        };
    }

    /// <summary>
    /// Computes the table a few thousand rows at a time, in memory that does not grow with it.
    /// A block's values last until the next block is asked for, and reading them later throws
    /// <see cref="InvalidOperationException"/>. To keep a block, take its <see cref="ResultTable.Copy"/>.
    /// </summary>
    /// <exception cref="EosInputException">A point is invalid.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public IEnumerable<ResultTable> Blocks(
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        string[] needed = [.. Chosen.Concat(_included).Select(quantity => quantity.Name), .. HelperColumns];
        var block = new PointBlock(_points, BlockCapacity(needed.Length));
        Column[] kept = [.. KeptColumns()];
        Column[] computed = ComputedColumns();
        using PointReader reader = _points.OpenReader(Bound[0]);
        ModelRun NewRun(EquationOfState eos) => new(eos, needed, block.Capacity, _points.HasFreeNeutrons, _asked);
        ModelRun[] runs = [.. Bound.Select(NewRun)];
        Runs = runs;
        Start(block.Capacity);

        long done = 0;
        cancellation.ThrowIfCancellationRequested();
        while (reader.Read(block))
        {
            foreach (ModelRun run in Runs)
            {
                cancellation.ThrowIfCancellationRequested();
                Subject.Blame(run.Eos.Model, () =>
                    run.Evaluate(block, _points.Given, Options.Threads, Options.Nearest)
                );
            }

            Observe(block);
            IEnumerable<Cells> cells = CellsOf(block, kept, computed, cancellation);
            var life = new BlockLife();
            yield return new(Subject, cells) { Options = Options, Life = life };

            life.End();
            if (Runs != runs)
            {
                throw new InvalidOperationException("This run has been started again; make another for each use.");
            }

            done += block.Count;
            progress?.Report(new(done, reader.Share));
        }
    }

    /// <summary>The columns that stand for these quantities.</summary>
    private protected abstract IEnumerable<Column> ColumnsFor(IReadOnlyList<Quantity> quantities, bool withDifferences);

    /// <summary>One of those columns, in the block last evaluated.</summary>
    private protected abstract ArraySegment<double> ValuesOf(Column column);

    /// <summary>Called before the first block.</summary>
    private protected virtual void Start(int capacity) { }

    /// <summary>Called when every model has been evaluated on a block.</summary>
    private protected virtual void Observe(PointBlock block) { }

    /// <summary>The table's rows for the block last evaluated.</summary>
    private protected virtual IEnumerable<Cells> CellsOf(
        PointBlock block,
        Column[] kept,
        Column[] computed,
        CancellationToken cancellation
    )
    {
        IEnumerable<Cells> texts = kept.Select((column, k) => Cells.OfText(column, new(block.Kept[k], 0, block.Count)));
        IEnumerable<Cells> numbers = computed.Select(column => new Cells(column, ValuesOf(column)));
        return texts.Concat(numbers);
    }

    private Note[] AllNotes() => [.. Subject.Doubts(), .. DifferenceWarnings(), .. Findings];

    private IEnumerable<Note> DifferenceWarnings() =>
        Bound.SelectMany(eos => eos.Bound.DifferenceWarnings.Select(warning => Note.About(eos.Model, warning)));

    private Column[] ChosenColumns() =>
        [.. _asked.Select(column => column.Head), .. ColumnsFor(Chosen, withDifferences: true)];

    private Column[] ComputedColumns() => [.. ChosenColumns(), .. ColumnsFor(_included, withDifferences: false)];

    private IEnumerable<Column> KeptColumns()
    {
        HashSet<string> computed = [.. ComputedColumns().Select(column => column.Name)];
        return _points.KeptColumns.Select(column => column.KeptBeside(computed));
    }

    private int BlockCapacity(int columns)
    {
        if (_points is Grid { Count: < SmallestBlock } small)
        {
            return (int)small.Count;
        }

        int fractions = _points.Composition is null ? _points.Species.Count : 0;
        int valuesPerRow = columns * Bound.Length + ValuesPerText * _points.KeptNames.Count;
        int valuesPerPoint = valuesPerRow * RowsPerPoint + fractions;
        return Math.Clamp(BlockValues / valuesPerPoint / SmallestBlock * SmallestBlock, SmallestBlock, LargestBlock);
    }
}
