using Eos.Evaluation;
using Eos.Points;
using Eos.Tables;

namespace Eos.Comparisons;

/// <summary>
/// Several models on the same points, each against the first. Its table has columns such as <c>P@pc2000</c>,
/// <c>P@pc2010</c> and <c>P@pc2010.diff</c>, and its <see cref="Reports"/> say where they differ most, and why.
/// </summary>
public sealed class ModelComparison : TableRun
{
    // The owner of a column of differences, which belongs to no one model.
    private const int NoModel = -1;

    private readonly Given _given;
    private PairComparison[] _pairs = [];
    private Dictionary<string, DifferenceTally> _differenceColumns = [];

    /// <summary>Prepares a comparison. Its models must have different names.</summary>
    /// <exception cref="EosInputException">There are not two models, or a column is unknown.</exception>
    public ModelComparison(IReadOnlyList<Model> models, PointSource points, TableOptions? options = null)
        : base(TableKind.Comparison, models, points, options)
    {
        if (models.Count < 2)
        {
            throw new EosInputException("a comparison needs two or more models");
        }

        _given = points.Given;
    }

    /// <summary>How each later model differs from the first, over the points computed so far.</summary>
    /// <exception cref="InvalidOperationException">The comparison has not been run.</exception>
    public IReadOnlyList<ComparisonReport> Reports =>
        _pairs.Length > 0
            ? [.. _pairs.Select(pair => pair.Report())]
            : throw new InvalidOperationException("Call Run, or read Blocks, before asking for the reports.");

    /// <summary>
    /// The same reports against the number that the models step through, if it takes five values or more; or null.
    /// </summary>
    /// <exception cref="InvalidOperationException">The comparison has not been run.</exception>
    public ScanReport? ScanReport
    {
        get
        {
            if (Scan.Among(Subject.Models) is not [{ IsLong: true } scan, ..])
            {
                return null;
            }

            IReadOnlyList<ComparisonReport> reports = Reports;
            IEnumerable<Difference> shown = reports[0].Points == 1 ? reports[0].Differences : [];
            double[] InEachModel(string quantity) => [.. Runs.Select(run => run[quantity][0])];
            return new()
            {
                Scan = scan,
                Reports = reports,
                AtOnlyPoint = shown.ToDictionary(each => each.Quantity, each => InEachModel(each.Quantity)),
            };
        }
    }

    private protected override string[] HelperColumns => ["rho", "T", "phase"];

    private protected override IEnumerable<Column> ColumnsFor(IReadOnlyList<Quantity> quantities, bool withDifferences)
    {
        List<Column> columns = [.. quantities.Where(IsShared).Select(Column.Of)];
        foreach (Quantity quantity in quantities.Where(quantity => !IsShared(quantity)))
        {
            foreach ((int index, Model model) in Subject.Models.Index())
            {
                columns.Add(Column.Of(quantity) with { Name = $"{quantity.Name}@{model.Name}", Owner = index });
            }

            if (withDifferences && HasDifference(quantity))
            {
                string meaning = $"relative difference from {Subject.Models[0].Name}";
                columns.AddRange(
                    Subject
                        .Models.Skip(1)
                        .Select(model => new Column(DifferenceName(quantity, model), meaning: meaning)
                        {
                            Owner = NoModel,
                        })
                );
            }
        }

        return columns;
    }

    private protected override ArraySegment<double> ValuesOf(Column column)
    {
        if (column.Owner == NoModel)
        {
            return _differenceColumns[column.Name].Latest;
        }

        // A term that is off adds 0 to each function, but a column of its own, such as chi_e, does not exist.
        ModelRun run = Runs[column.Owner ?? 0];
        ArraySegment<double> values = run[column.PlainName];
        bool exists = column.Term is not null || run.Has(column.PlainName);
        return exists ? values : Enumerable.Repeat(double.NaN, values.Count).ToArray();
    }

    private protected override void Start(int capacity)
    {
        Quantity[] compared = Array.FindAll(Chosen, quantity => !IsShared(quantity) && HasDifference(quantity));
        _pairs = [.. Runs.Skip(1).Select(other => new PairComparison(Runs[0], other, compared, capacity))];
        _differenceColumns = [];
        foreach (PairComparison pair in _pairs)
        {
            foreach (DifferenceTally tally in pair.Tallies)
            {
                _differenceColumns[DifferenceName(tally.Quantity, pair.Other)] = tally;
            }
        }
    }

    private protected override void Observe(PointBlock block)
    {
        foreach (PairComparison pair in _pairs)
        {
            pair.Add(block);
        }
    }

    private static string DifferenceName(Quantity quantity, Model model) => $"{quantity.Name}@{model.Name}.diff";

    private static bool HasDifference(Quantity quantity) => quantity.Formula is not (Formula.Phase or Formula.Flags);

    private bool IsShared(Quantity quantity) => GivenQuantities.AreFixed(_given, quantity) && !MayBeMissed(quantity);

    /// <summary>Each model's nearest state has its own value of what was asked for.</summary>
    private bool MayBeMissed(Quantity quantity) =>
        Options.Nearest && AskedColumn.Of(_given).Any(column => column.Quantity == quantity.Name);
}
