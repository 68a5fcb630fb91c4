using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Rows;

/// <summary>Reads a row's numbers, in cgs. Each method returns what is wrong, or null.</summary>
internal sealed class ValueReader(Layout layout)
{
    private readonly NumberField _numbers = new(layout.Separator);

    /// <summary>A number as it is written.</summary>
    public RowProblem? ReadWritten(in Row row, int column, out double value) =>
        _numbers.Read(row[column], out value) is { } problem ? new(column, problem) : null;

    public RowProblem? Read(in Row row, Source source, out double value)
    {
        RowProblem? problem = ReadWritten(row, source.Index, out double written);
        value = source.ToCgs(written);
        return problem;
    }

    /// <summary>A fraction, for which the format may write a mark in place of zero.</summary>
    public RowProblem? ReadFraction(in Row row, Source source, out double value)
    {
        if (
            layout.ZeroMarks.Count > 0
            && row[source.Index].EndsWith('-')
            && layout.ZeroMarks.Contains(row.TextOf(source.Index))
        )
        {
            value = 0;
            return null;
        }

        return Read(row, source, out value);
    }

    /// <summary>
    /// A file may hold a quantity twice, as T and logT. The first is used; with none, the value is 0.
    /// </summary>
    public RowProblem? ReadAgreeing(in Row row, Source[] sources, out double value)
    {
        value = 0;
        if (sources.Length == 0)
        {
            return null;
        }

        RowProblem? problem = Read(row, sources[0], out value);
        for (int i = 1; i < sources.Length && problem is null; i++)
        {
            problem = Confirm(row, sources[i], sources[0], value);
        }

        return problem;
    }

    private RowProblem? Confirm(in Row row, Source other, Source first, double value)
    {
        if (ReadWritten(row, other.Index, out double written) is { } problem)
        {
            return problem;
        }

        double ofOther = other.ToCgs(written);
        if (
            Agreement.IsClose(value, ofOther)
            || Agreement.AreBothNegligible(other.Role, value, ofOther)
            || Agreement.RoundsTo(value, other, row[other.Index], written)
        )
        {
            return null;
        }

        return new(
            other.Index,
            $"it gives {other.Role} = {NumberText.Brief(ofOther)}, and the column {first.Column.Quoted} "
                + $"gives {NumberText.Brief(value)}; choose with {first.AsMap(layout)} or {other.AsMap(layout)}"
        );
    }
}
