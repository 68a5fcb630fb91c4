using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Output;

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
