using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>The rows of one block: for each point and quantity, the coefficients from the most telling down.</summary>
internal sealed class RankedRows
{
    public static readonly Column Quantity = new("quantity", "", "the quantity that responds", ColumnKind.Text);
    public static readonly Column QuantityValue = new("quantity_value", "", "its value, in its own unit");
    public static readonly Column Rank = new("rank", "", "the place by size of the sensitivity, from 1");
    public static readonly Column Coefficient = new("coefficient", "", "the coefficient that moves", ColumnKind.Text);
    public static readonly Column CoefficientValue = new("coefficient_value", "", "its value in the model");
    public static readonly Column Slope = new("sensitivity", "", "∂ln|quantity|/∂ln|coefficient|");
    public static readonly Column Error = new("error", "", "an estimated bound on the error of the sensitivity");

    public static readonly Column[] Columns =
    [
        Quantity,
        QuantityValue,
        Rank,
        Coefficient,
        CoefficientValue,
        Slope,
        Error,
    ];

    private readonly List<Row> _rows = [];
    private readonly ModelRun _found;

    public RankedRows(Estimate[,,] slopes, ModelRun found, string[] quantities, MovedCoefficient[] coefficients)
    {
        _found = found;
        for (int point = 0; point < slopes.GetLength(0); point++)
        {
            foreach ((int q, string quantity) in quantities.Index())
            {
                IEnumerable<Row> rows = coefficients.Select(
                    (each, c) => new Row(point, quantity, each, slopes[point, q, c])
                );
                IEnumerable<Row> ranked = rows.OrderByDescending(row => Math.Abs(row.Slope.Value));
                _rows.AddRange(ranked.Select((row, place) => row with { Place = place + 1 }));
            }
        }
    }

    /// <summary>A column of text that has a value for each point.</summary>
    public Cells Spread(Column column, string[] ofEachPoint) => Texts(column, row => ofEachPoint[row.Point]);

    /// <summary>One of <see cref="Columns"/>, or a quantity of the state.</summary>
    public Cells Of(Column column) =>
        column switch
        {
            _ when column == Quantity => Texts(column, row => row.Quantity),
            _ when column == QuantityValue => Numbers(column, row => _found[row.Quantity][row.Point]),
            _ when column == Rank => Numbers(column, row => double.IsNaN(row.Slope.Value) ? double.NaN : row.Place),
            _ when column == Coefficient => Texts(column, row => row.Coefficient.Key),
            _ when column == CoefficientValue => Numbers(column, row => row.Coefficient.Value),
            _ when column == Slope => Numbers(column, row => row.Slope.Value),
            _ when column == Error => Numbers(column, row => row.Slope.Error),
            _ => Numbers(column, row => _found[column.Name][row.Point]),
        };

    private Cells Texts(Column column, Func<Row, string> text) => Cells.OfText(column, _rows.Select(text).ToArray());

    private Cells Numbers(Column column, Func<Row, double> number) => new(column, _rows.Select(number).ToArray());

    private readonly record struct Row(int Point, string Quantity, MovedCoefficient Coefficient, Estimate Slope)
    {
        public int Place { get; init; }
    }
}
