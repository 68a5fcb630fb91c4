using Eos.Points;

namespace Eos.Tables;

/// <summary>One model's states at the points of a grid or a file.</summary>
/// <param name="model">The physics.</param>
/// <param name="points">Where to evaluate it.</param>
/// <param name="options">The columns and the threads; the default columns and one thread unless given.</param>
public sealed class Tabulation(Model model, PointSource points, TableOptions? options = null)
    : TableRun(TableKind.States, [model], points, options)
{
    private protected override IEnumerable<Column> ColumnsFor(
        IReadOnlyList<Quantity> quantities,
        bool withDifferences
    ) => quantities.Select(Column.Of);

    private protected override ArraySegment<double> ValuesOf(Column column) => Runs[0][column.Name];
}
