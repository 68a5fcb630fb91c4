using Eos.Evaluation;
using Eos.Points;
using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>
/// ∂ln(quantity)/∂ln(coefficient) for every coefficient and scale of a model. Each point keeps its phase and its given
/// pair. The table has a row for each point, quantity and coefficient, ranked within each point and quantity.
/// </summary>
public sealed class SensitivityAnalysis : TableRun
{
    private static readonly string[] Usual = ["rho", "T", "U", "P", "S", "cv"];
    private static readonly string[] AlwaysShown = ["rho", "T", "phase", "flags"];

    private readonly PointSource _points;
    private readonly string[] _quantities;
    private readonly MovedCoefficient[] _coefficients;
    private Differentiator? _differentiator;
    private SensitivityTally? _tally;

    /// <summary>Prepares the analysis.</summary>
    /// <param name="model">The physics.</param>
    /// <param name="points">Where to evaluate it.</param>
    /// <param name="options">
    /// Its columns are the quantities. Default: those of <c>rho</c>, <c>T</c>, <c>U</c>, <c>P</c>, <c>S</c> and
    /// <c>cv</c> that the points do not give.
    /// </param>
    /// <exception cref="EosException">A column is unknown, or none depends on the physics.</exception>
    public SensitivityAnalysis(Model model, PointSource points, TableOptions? options = null)
        : base(TableKind.Sensitivity, [model], points, WithColumns(options ?? new()))
    {
        if (Array.Find(Chosen, each => each.Undifferentiated.Origin == Origin.Transition) is { } ofTransition)
        {
            throw new EosInputException(
                $"{ofTransition.Name} has no sensitivities: it follows the melting line, which one step of a "
                    + "coefficient can move by the transition's whole width. Compare models that differ in one instead"
            );
        }

        _points = points;
        _quantities = [.. Chosen.Where(Responds).Select(quantity => quantity.Name)];
        if (_quantities.Length == 0)
        {
            throw new EosInputException(
                $"no coefficient has a slope in {string.Join(", ", Subject.Quantities)}; name a result, such as cv"
            );
        }

        _coefficients = [.. MovedCoefficient.AllOf(Bound[0])];
    }

    /// <summary>The quantities whose sensitivities are found. Other chosen columns only describe the points.</summary>
    public IReadOnlyList<string> Quantities => _quantities.AsReadOnly();

    /// <summary>The coefficients ranked for each quantity, over the points computed so far.</summary>
    /// <exception cref="InvalidOperationException">The analysis has not been run.</exception>
    public SensitivityReport Report =>
        _tally?.Report()
        ?? throw new InvalidOperationException("Call Run, or read Blocks, before asking for the report.");

    private protected override string[] HelperColumns => AlwaysShown;

    private protected override int RowsPerPoint => _quantities.Length * _coefficients.Length;

    private protected override IEnumerable<Note> Findings =>
        _tally?.Report().Remarks.Select(remark => new Note(remark)) ?? [];

    private protected override IEnumerable<Column> ColumnsFor(IReadOnlyList<Quantity> quantities, bool withDifferences)
    {
        // What was included later is one more number of each point.
        if (!withDifferences)
        {
            return quantities.Where(quantity => !AlwaysShown.Contains(quantity.Name)).Select(Column.Of);
        }

        IEnumerable<Quantity> ofPoint = quantities.Where(each => !Responds(each) && !AlwaysShown.Contains(each.Name));
        return
        [
            Column.Named("rho"),
            Column.Named("T"),
            .. ofPoint.Select(Column.Of),
            Column.Named("phase"),
            .. RankedRows.Columns,
            Column.Named("flags"),
        ];
    }

    private protected override void Start(int capacity)
    {
        _differentiator = new(Bound[0], _points, _quantities, _coefficients, capacity, Options.Threads);
        Subject.Obstacles = _differentiator.Obstacles;
        _tally = new(Subject);
    }

    private protected override IEnumerable<Cells> CellsOf(
        PointBlock block,
        Column[] kept,
        Column[] computed,
        CancellationToken cancellation
    )
    {
        Estimate[,,] slopes = _differentiator!.Of(block, Runs[0], cancellation);
        var rows = new RankedRows(slopes, Runs[0], _quantities, _coefficients);
        Cells[] cells =
        [
            .. kept.Select((column, k) => rows.Spread(column, block.Kept[k])),
            .. computed.Select(rows.Of),
        ];
        _tally!.Add(new(Subject, cells));
        return cells;
    }

    private protected override ArraySegment<double> ValuesOf(Column column) => Runs[0][column.Name];

    private static TableOptions WithColumns(TableOptions options) =>
        new()
        {
            Columns = options.Columns ?? [.. Usual.Select(name => new InputText(name))],
            ByTerm = options.ByTerm,
            Nearest = options.Nearest,
            Threads = options.Threads,
        };

    private bool Responds(Quantity quantity) =>
        quantity.Formula is not (Formula.Phase or Formula.Flags or Formula.SolidFraction)
        && !GivenQuantities.AreFixed(_points.Given, quantity);
}
