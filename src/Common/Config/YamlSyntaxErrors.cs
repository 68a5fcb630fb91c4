using Eos.Common.Text;
using YamlDotNet.Core;

namespace Eos.Common.Config;

/// <summary>Turns the parser's complaint into the place of the mistake and the way to mend it.</summary>
internal static class YamlSyntaxErrors
{
    /// <summary>The error for a failure of the parser, whose scanner had got as far as the cursor.</summary>
    public static EosInputException Describe(ConfigSource source, YamlException failure, Mark cursor)
    {
        string[] lines = source.Text!.Split('\n');
        string Line(long number) => lines.ElementAtOrDefault((int)number - 1) ?? "";
        EosInputException Error(long line, long column, string message) =>
            new ConfigNode(source, (int)line, (int)column).Error($"YAML syntax error: {message}");

        // The parser reports a tab at the start of the file, or at the value before it.
        int tab = Line(cursor.Line).IndexOf('\t');
        if (tab >= 0 && failure.Message.Contains(" tab ", StringComparison.Ordinal))
        {
            return Error(cursor.Line, tab + 1, "this is a tab, and YAML is indented with spaces only");
        }

        // A line without "key: " reads as the start of a longer value, so the parser may fail only on the next.
        long failed = failure.Start.Line;
        long previous = failed - 1;
        while (previous > 0 && Line(previous).TrimStart() is "" or ['#', ..])
        {
            previous--;
        }

        long[] suspects = IsInBlockText(lines, (int)previous) ? [failed] : [previous, failed];
        foreach (long number in suspects)
        {
            string text = Line(number).TrimStart();
            if (Advice(text) is { } advice)
            {
                return Error(number, Line(number).Length - text.Length + 1, advice);
            }
        }

        if (failure.Message.Contains("invalid mapping", StringComparison.Ordinal))
        {
            return Error(
                failed,
                failure.Start.Column,
                "a key cannot stand here. "
                    + "Indent the keys of one level alike, and put quotes around a value that holds a colon"
            );
        }

        return Error(failed, failure.Start.Column, failure.Message);
    }

    /// <summary>Whether a line stands under a key that ends in | or &gt;, where any text is allowed.</summary>
    private static bool IsInBlockText(string[] lines, int number)
    {
        static int Indent(string line) => line.Length - line.TrimStart().Length;
        if (number < 1 || number > lines.Length)
        {
            return false;
        }

        string? parent = lines[..(number - 1)]
            .LastOrDefault(line => line.Trim() != "" && Indent(line) < Indent(lines[number - 1]));
        return parent?.TrimEnd(' ', '-', '+') is [.., '|' or '>'];
    }

    /// <summary>How to mend text that was meant as a key with its value, or as a comment; otherwise null.</summary>
    public static string? Advice(string text)
    {
        if (text.StartsWith('!') || text.StartsWith("//", StringComparison.Ordinal))
        {
            return "a comment starts with #";
        }

        int split = text.AsSpan().IndexOfAny(':', '=');
        if (split <= 0)
        {
            return null;
        }

        string key = text[..split].TrimEnd();
        string value = text[(split + 1)..];
        bool isKey = char.IsAsciiLetter(text[0]) && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');
        if (!isKey || value == "")
        {
            return null;
        }

        string mended = Wording.Quote($"{key}: {value.Trim()}");
        if (text[split] == '=')
        {
            return $"a key is followed by a colon and a space, not by '='; write {mended}";
        }

        return char.IsWhiteSpace(value[0]) ? null : $"a space must follow the colon; write {mended}";
    }
}
