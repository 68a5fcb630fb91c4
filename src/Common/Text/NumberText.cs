using System.Globalization;

namespace Eos.Common.Text;

/// <summary>Numbers to and from text, the same in every locale.</summary>
internal static class NumberText
{
    public static string Exact(double value) =>
        value is 0 || Math.Abs(value) is >= 1e-3 and < 1e5 || !double.IsFinite(value)
            ? value.ToString(CultureInfo.InvariantCulture)
            : Enumerable
                .Range(1, 17)
                .Select(digits => Brief(value, digits))
                .First(text => TryParse(text, out double read) && read == value);

    /// <summary>A few digits for reading: 175.19, 2.17099e6.</summary>
    public static string Brief(double value, int digits = 6) =>
        value is 0 || Math.Abs(value) is >= 1e-3 and < 1e5 || !double.IsFinite(value)
            ? double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                .ToString(CultureInfo.InvariantCulture)
            : Scientific(value, digits);

    /// <summary>Reads Fortran's forms too: 1d6, and 1.5-299 for 1.5e-299.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value, bool decimalComma = false)
    {
        text = text.Trim();
        if (!decimalComma && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return true;
        }

        value = double.NaN;
        if (text.Length > 100)
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length + 1];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (
                text[i] is '+' or '-'
                && i == text.Length - 4
                && i > 0
                && char.IsAsciiDigit(text[i - 1])
                && text[..i].ContainsAny('.', ',')
            )
            {
                plain[length++] = 'e';
            }

            plain[length++] = text[i] switch
            {
                'd' or 'D' => 'e',
                '−' => '-',
                ',' when decimalComma => '.',
                char other => other,
            };
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    private static string Scientific(double value, int digits)
    {
        string[] parts = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        return $"{(digits > 1 ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0])}e{int.Parse(parts[1], CultureInfo.InvariantCulture)}";
    }
}
