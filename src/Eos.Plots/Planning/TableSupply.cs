using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>A finished table has only the columns that it was made with.</summary>
internal sealed class TableSupply(ResultTable table) : IColumnSupply
{
    public TableSubject Subject => table.Subject;

    public TableOptions Options => table.Options;

    public Column Require(ConfigNode name, int model)
    {
        Column[] columns = [.. table.OfModel(model).Columns.Where(column => column.Kind != ColumnKind.Text)];
        if (Array.Find(columns, column => column.Name == name.Text) is { } found)
        {
            return found;
        }

        if (!CanBeComputed(name.Text))
        {
            throw name.Error(Wording.Unknown("column", name.Text, columns.Select(column => column.Name)));
        }

        string remedy = IsOfTerm(name.Text) ? "set TableOptions.ByTerm" : "add it to TableOptions.Columns";
        throw name.Error(
            $"the figure needs the column {Wording.Quote(name.Text)}, which the table lacks; "
                + $"{remedy}, or give the run to a FigureBuilder, which has it compute what is needed"
        );
    }

    public bool Request(string name, int model) =>
        table.OfModel(model).Columns.Any(column => column.Name == name && column.Kind != ColumnKind.Text);

    private bool CanBeComputed(string name) =>
        Subject.Models.Any(model => model.Bind(Subject.Species).Quantities.Any(quantity => quantity.Name == name));

    private bool IsOfTerm(string name) =>
        Subject.Models.Any(model => model.Terms.Any(term => name.StartsWith($"{term.Id}.", StringComparison.Ordinal)));
}
