using Eos.Common.Text;

namespace Eos.Files.Input;

/// <summary>Reads a file's numbers, and holds it to one decimal mark.</summary>
internal sealed class NumberField(char separator)
{
    private char _mark;

    /// <summary>Says what is wrong with the field, or returns null.</summary>
    public string? Read(ReadOnlySpan<char> field, out double value)
    {
        field = FieldSplitter.Bare(field);
        int at = field.IndexOfAny('.', ',');
        char mark = at < 0 ? default : field[at];
        if (!NumberText.TryParse(field, out value, decimalComma: mark == ','))
        {
            return field.IsEmpty ? "the value is missing" : $"expected a number, found {Wording.Quote(field)}";
        }

        if (mark == default || mark == _mark)
        {
            return null;
        }

        if (_mark != default)
        {
            return $"{Wording.Quote(field)} has '{mark}' where earlier numbers have '{_mark}' "
                + "as their decimal mark, so one of them may group thousands; "
                + "save the file with one mark and no grouping";
        }

        if (
            mark == ','
            && separator != ';'
            && at is >= 1 and <= 3
            && field[0] != '0'
            && field.Length == at + 4
            && !field[(at + 1)..].ContainsAnyExceptInRange('0', '9')
        )
        {
            return $"{Wording.Quote(field)} is ambiguous: "
                + "its comma may be a decimal mark or may group thousands; "
                + "save the file with decimal points";
        }

        _mark = mark;
        return null;
    }
}
