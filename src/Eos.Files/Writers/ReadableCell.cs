using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>A cell as a person reads it.</summary>
internal static class ReadableCell
{
    public static string Of(Column column, Cells cells, int row, int digits) =>
        column.Kind switch
        {
            ColumnKind.Number => NumberText.Brief(cells.Numbers[row], digits),
            ColumnKind.Text => Wording.Printable(cells.Texts[row]),
            _ => column.Word(cells.Numbers[row]) ?? "NaN",
        };
}
