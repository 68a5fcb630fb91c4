using System.Buffers;
using csFastFloat;
using Eos.Common.Text;

namespace Eos.Files.Input.Text;

/// <summary>Reads a file's numbers, and holds it to one decimal mark.</summary>
internal sealed class NumberField(char separator)
{
    private const char NoMark = '\0';

    private static readonly SearchValues<char> OfMantissa = SearchValues.Create("0123456789.,");

    private char _decimalMark = NoMark;

    /// <summary>Whether the text is a number in any notation that a file may use.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) =>
        NumberText.TryParse(text, out _, decimalComma: true) || DigitGroups.Remove(text) is not null;

    /// <summary>Half a unit of the last digit written: 0.005 for 1.25, and 5000 for 1.25e6.</summary>
    public static double Rounding(ReadOnlySpan<char> field, double value)
    {
        field = FieldSplitter.Bare(field).TrimStart("+-−");
        int mantissaLength = field.IndexOfAnyExcept(OfMantissa);
        ReadOnlySpan<char> mantissa = mantissaLength < 0 ? field : field[..mantissaLength];
        int mark = mantissa.IndexOfAny('.', ',');
        int decimals = mark < 0 ? 0 : mantissa.Length - mark - 1;
        bool hasSize = NumberText.TryParse(mantissa, out double size, decimalComma: true) && size > 0;
        double powerOfTen = hasSize ? Math.Abs(value) / size : 0;
        return 0.5 * Math.Pow(10, -decimals) * powerOfTen;
    }

    /// <summary>Says what is wrong with the field, or returns null.</summary>
    public string? Read(ReadOnlySpan<char> field, out double value)
    {
        field = FieldSplitter.Bare(field);
        int at = field.IndexOfAny('.', ',');
        char mark = at < 0 ? NoMark : field[at];
        if (!TryParsePlain(field, out value) && !NumberText.TryParse(field, out value, decimalComma: mark == ','))
        {
            return ReadGrouped(field, out value);
        }

        if (mark == NoMark || mark == _decimalMark)
        {
            return null;
        }

        // Where semicolons part the fields, it is because the comma is the decimal mark.
        if (_decimalMark == NoMark && mark == ',' && separator != ';' && DigitGroups.MayBeOneGroup(field))
        {
            return $"{Wording.Quote(field)} is ambiguous: its comma may be a decimal mark or may group thousands; "
                + "save the file with decimal points";
        }

        return HoldTo(mark, field);
    }

    /// <summary>
    /// Parsing is much of a long file's time, and this library is faster at it than .NET. It stops without complaint
    /// at the first character that it cannot use, so all must be used.
    /// </summary>
    private static bool TryParsePlain(ReadOnlySpan<char> field, out double value)
    {
        value = double.NaN;
        return field is [>= '0' and <= '9', ..]
            && FastDoubleParser.TryParseDouble(field, out int used, out value)
            && used == field.Length;
    }

    private string? ReadGrouped(ReadOnlySpan<char> field, out double value)
    {
        if (DigitGroups.Remove(field) is not { } ungrouped)
        {
            value = double.NaN;
            return field.IsEmpty ? "the value is missing" : $"expected a number, found {Wording.Quote(field)}";
        }

        value = ungrouped.Value;
        return ungrouped.DecimalMark is char mark ? HoldTo(mark, field) : null;
    }

    private string? HoldTo(char mark, ReadOnlySpan<char> field)
    {
        if (_decimalMark == NoMark || _decimalMark == mark)
        {
            _decimalMark = mark;
            return null;
        }

        return $"{Wording.Quote(field)} takes '{mark}' where earlier numbers have '{_decimalMark}' "
            + "as their decimal mark, so one of them may group thousands; save the file with one mark and no grouping";
    }
}
