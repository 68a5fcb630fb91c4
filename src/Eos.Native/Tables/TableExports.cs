using System.Runtime.InteropServices;
using Eos.Tables;
using static Eos.Native.Arguments;
using static Eos.Native.Failures;

namespace Eos.Native.Tables;

/// <summary>The functions of eos.h that read a table.</summary>
internal static unsafe class TableExports
{
    [UnmanagedCallersOnly]
    public static Status TableSize(nint table, nint* rows, nint* columns) =>
        Guard(() =>
        {
            Table of = Handles.Get<Table>(table);
            Output(rows, "rows") = of.Count;
            Output(columns, "columns") = of.Columns.Count;
        });

    [UnmanagedCallersOnly]
    public static Status TableColumn(nint table, nuint column, nint* name, nint* unit, nint* meaning, int* kind) =>
        Guard(() =>
        {
            Table of = Handles.Get<Table>(table);
            Column head = of.ColumnAt(column);
            Output(name, "name") = of.Lend(head.Name);
            Output(unit, "unit") = of.Lend(head.Unit);
            Output(meaning, "meaning") = of.Lend(head.Meaning);
            Values(kind, 1, "kind")[0] = KindInC(head.Kind);
        });

    [UnmanagedCallersOnly]
    public static Status TableNumbers(nint table, nuint column, double* values, nuint count) =>
        Guard(() =>
        {
            Table of = Handles.Get<Table>(table);
            if (count != (nuint)of.Count)
            {
                throw new EosInputException($"there is room for {count} values, and the table has {of.Count} rows");
            }

            of.Numbers(column).CopyTo(Values(values, count, "values"));
        });

    [UnmanagedCallersOnly]
    public static Status TableText(nint table, nuint column, nuint row, nint* text) =>
        Guard(() =>
        {
            Table of = Handles.Get<Table>(table);
            Output(text, "text") = of.Lend(of.Text(column, row));
        });

    [UnmanagedCallersOnly]
    public static Status TableNotes(nint table, nint* notes, nint* report, nint* reading) =>
        Guard(() =>
        {
            Table of = Handles.Get<Table>(table);
            Output(notes, "notes") = of.Lend(string.Join('\n', of.Notes));
            Output(report, "report") = of.Lend(of.Report);
            Output(reading, "reading") = of.Lend(string.Join('\n', of.Reading));
        });

    [UnmanagedCallersOnly]
    public static Status CloseTable(nint table) =>
        Guard(() =>
        {
            Table closing = Handles.Get<Table>(table);
            Handles.Close<Table>(table);
            closing.FreeStrings();
        });

    /// <summary>The enum <c>eos_kind</c>.</summary>
    private static int KindInC(ColumnKind kind) =>
        kind switch
        {
            ColumnKind.Phase => 1,
            ColumnKind.Flags => 2,
            ColumnKind.Text => 3,
            _ => 0,
        };
}
