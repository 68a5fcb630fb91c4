using System.Globalization;

namespace Eos.Common.Text;

/// <summary>Numbers to and from text, the same in every locale.</summary>
internal static class NumberText
{
    // Every double reads back from this many digits.
    private const int MostDigits = 17;

    // No number is longer. The limit keeps a copy of the text on the stack.
    private const int LongestNumber = 100;

    /// <summary>The fewest digits that read back to the same double.</summary>
    public static string Exact(double value)
    {
        if (NeedsNoExponent(value))
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        IEnumerable<string> longerAndLonger = Enumerable
            .Range(1, MostDigits)
            .Select(digits => Scientific(value, digits));
        return longerAndLonger.First(text => TryParse(text, out double read) && read == value);
    }

    /// <summary>A few digits for reading: 175.19, 2.17099e6.</summary>
    public static string Brief(double value, int digits = 6)
    {
        if (!NeedsNoExponent(value))
        {
            return Scientific(value, digits);
        }

        // Read back, since the format G would write 12000 in two digits with an exponent.
        string rounded = value.ToString($"G{digits}", CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Reads Fortran's forms too: 1d6, and 1.5-299 for 1.5e-299.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value, bool decimalComma = false)
    {
        text = text.Trim();
        if (!decimalComma && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return true;
        }

        value = double.NaN;
        if (text.Length > LongestNumber)
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length + 1];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (StartsBareExponent(text, i))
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

    private static bool NeedsNoExponent(double value) =>
        value is 0 || Math.Abs(value) is >= 1e-3 and < 1e5 || !double.IsFinite(value);

    /// <summary>Fortran drops the E before an exponent of three digits.</summary>
    private static bool StartsBareExponent(ReadOnlySpan<char> text, int at)
    {
        bool isSignBeforeThree = text[at] is '+' or '-' && at == text.Length - 4;
        return isSignBeforeThree && at > 0 && char.IsAsciiDigit(text[at - 1]) && text[..at].ContainsAny('.', ',');
    }

    private static string Scientific(double value, int digits)
    {
        string[] parts = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        string mantissa = digits > 1 ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0];
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return string.Create(CultureInfo.InvariantCulture, $"{mantissa}e{exponent}");
    }
}
