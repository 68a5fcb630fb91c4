using System.Text.RegularExpressions;
using Eos.Common.Text;

namespace Eos.Files.Input.Text;

/// <summary>Numbers whose digits stand in groups of three, as in 1 500 000,5 and 1,500,000.5.</summary>
internal static partial class DigitGroups
{
    /// <summary>The number, and the decimal mark that it has or implies; null if it is no grouped number.</summary>
    public static (double Value, char? DecimalMark)? Remove(ReadOnlySpan<char> text)
    {
        Match match = Grouped().Match(text.Trim().ToString());
        if (!match.Success)
        {
            return null;
        }

        char separator = match.Groups["separator"].Value[0];
        Group writtenMark = match.Groups["mark"];
        char? mark = separator switch
        {
            ',' => '.',
            '.' => ',',
            _ => writtenMark.Success ? writtenMark.Value[0] : null,
        };
        if (writtenMark.Success && writtenMark.Value[0] != mark)
        {
            return null;
        }

        string digits = match.Value.Replace(separator.ToString(), "", StringComparison.Ordinal);
        return NumberText.TryParse(digits, out double value, decimalComma: true) ? (value, mark) : null;
    }

    /// <summary>
    /// Whether it is like 1,500 or 1.500, which is a fraction in some countries and a thousand in others.
    /// </summary>
    public static bool MayBeOneGroup(ReadOnlySpan<char> text) => OneGroup().IsMatch(text);

    [GeneratedRegex(
        @"^[-+−]?[1-9][0-9]{0,2}(?<separator>[ ,.'’_\u00A0\u2009\u202F])[0-9]{3}(\k<separator>[0-9]{3})*"
            + @"((?<mark>[.,])[0-9]*)?\z"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex OneGroup();
}
