using Eos.Evaluation;
using Eos.Host.Setup;

namespace Eos.Host.Output;

internal enum ColumnKind
{
    Number,
    Phase,
    Flags,
    Text,
}

internal sealed record Column(string Name, string Unit = "", string Meaning = "", ColumnKind Kind = ColumnKind.Number)
{
    public static Column Of(Quantity quantity) =>
        new(
            quantity.Name,
            quantity.Unit,
            quantity.Meaning,
            quantity.Formula switch
            {
                Formula.Phase => ColumnKind.Phase,
                Formula.Flags => ColumnKind.Flags,
                _ => ColumnKind.Number,
            }
        );

    public static Column Of(Formula formula) => Of(Quantities.Standard[(int)formula]);

    /// <summary>The columns carried from the input. One that an output column's name would hide gets a prefix.</summary>
    public static IEnumerable<Column> Kept(string[] names, IEnumerable<Column> others) =>
        names.Select(name => new Column(
            others.Any(other => other.Name == name) ? $"input.{name}" : name,
            "",
            "from the input",
            ColumnKind.Text
        ));

    /// <summary>A phase or a set of flags in words; null for a phase that does not exist.</summary>
    public string? Word(double value) =>
        Kind == ColumnKind.Flags ? FlagNames.Join((Validity)value)
        : double.IsNaN(value) ? null
        : value == 0 ? "liquid"
        : "solid";
}

/// <summary>One column of a block of rows: numbers, or text.</summary>
internal readonly record struct Cells(Memory<double> Numbers, string[]? Texts = null);

/// <summary>What is known of a table before its first row. A grid has two axes; other tables have none.</summary>
internal sealed record TableLayout(Column[] Columns, Provenance Provenance, Axis[] Axes);

/// <summary>Takes a table block by block.</summary>
internal interface ITableWriter : IDisposable
{
    void Write(Cells[] block, int count);

    /// <summary>Completes the table. Disposing without it abandons the table.</summary>
    void Finish();
}
