using System.Buffers;

namespace Eos.Files.Input.Text;

/// <summary>Tells blank lines and comments from the rest.</summary>
internal static class LineKinds
{
    /// <summary>What may stand before a comment's text.</summary>
    public static readonly char[] CommentOpening = ['#', '!', '%', ' ', '\t', '\uFEFF'];

    // A spreadsheet saves an empty row as its separators, and DOS ends a file with U+001A.
    private static readonly SearchValues<char> Nothing = SearchValues.Create(" \t,;\u00A0\uFEFF\u001A");

    private static readonly SearchValues<char> OfRules = SearchValues.Create("-=–—+:|,;\" \t");

    private static readonly string[] SpreadsheetErrors =
    [
        "#N/A",
        "#DIV/0!",
        "#VALUE!",
        "#REF!",
        "#NUM!",
        "#NAME?",
        "#NULL!",
    ];

    public static bool IsBlank(ReadOnlySpan<char> line) => !line.ContainsAnyExcept(Nothing);

    /// <summary>As in ";-;-;-" or "|---|:-:|".</summary>
    public static bool IsDashes(ReadOnlySpan<char> line) =>
        !line.ContainsAnyExcept(OfRules) && line.ContainsAny("-=–—");

    /// <summary>A line of long dashes. One or two dashes stand for a missing value.</summary>
    public static bool IsRule(ReadOnlySpan<char> line) =>
        IsDashes(line) && (line.Contains("---", StringComparison.Ordinal) || line.Contains('='));

    public static bool IsComment(ReadOnlySpan<char> line)
    {
        line = line.TrimStart(" \t\uFEFF");

        // A spreadsheet puts a comment in quotes if it holds a separator.
        if (line is ['"', '#', ' ', ..])
        {
            return true;
        }

        return line is ['#' or '!' or '%', ..] && !StartsWithSpreadsheetError(line);
    }

    /// <summary>Such a line is a bad row, and must not pass for a comment.</summary>
    private static bool StartsWithSpreadsheetError(ReadOnlySpan<char> line)
    {
        foreach (string error in SpreadsheetErrors)
        {
            if (line.StartsWith(error, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
