using System.Globalization;
using Eos.Common.Text;

namespace Eos.Files.Writers;

/// <summary>Tells kept text from kept numbers. A catalogue's identifier only looks like a number.</summary>
internal static class Identifiers
{
    // A double holds every whole number of this many digits.
    private const int ExactDigits = 15;

    /// <summary>Whether the cell makes its column one of text. An empty one is a missing number.</summary>
    public static bool IsWord(string text) =>
        text != "" && (!NumberText.TryParse(text, out _) || WouldChangeAsNumber(text));

    /// <summary>Whether it is a string of digits that a double would not give back, as 007 is.</summary>
    public static bool WouldChangeAsNumber(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan().TrimStart("+-");
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        return text[0] == '+' || digits is ['0', _, ..] || (digits.Length > ExactDigits && !IsPrintedDouble(digits));
    }

    /// <summary>Programs print a pressure of 1e16 with all its digits, and those are the digits of a double.</summary>
    private static bool IsPrintedDouble(ReadOnlySpan<char> digits)
    {
        double value = double.Parse(digits, CultureInfo.InvariantCulture);
        string shortest = value.ToString(CultureInfo.InvariantCulture);
        string significant = shortest.Split('E')[0].Replace(".", "", StringComparison.Ordinal);
        return digits.TrimEnd('0').SequenceEqual(significant.TrimEnd('0'));
    }
}
