namespace Eos.Files.Input;

/// <summary>Cuts lines into fields at a separator; a space stands for any run of blanks.</summary>
internal sealed class FieldSplitter(char separator)
{
    public static readonly char[] Separators = ['\t', ';', ',', '|', ' '];

    private static readonly System.Buffers.SearchValues<char> Blanks = System.Buffers.SearchValues.Create(
        " \t,;\u00A0\uFEFF\u001A"
    );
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

    public char Separator => separator;

    /// <summary>The fields of the line last split, with their blanks and quotes.</summary>
    public List<Range> Fields { get; } = [];

    public static bool IsBlank(ReadOnlySpan<char> line) => line.IndexOfAnyExcept(Blanks) < 0;

    /// <summary>A spreadsheet's error value also starts with #, and is a bad row rather than a comment.</summary>
    public static bool IsComment(ReadOnlySpan<char> line)
    {
        line = line.TrimStart(" \t\uFEFF");
        line = line is ['"', '#', ' ', ..] ? line[1..] : line;
        foreach (string error in line is ['#', ..] ? SpreadsheetErrors : [])
        {
            if (line.StartsWith(error, StringComparison.Ordinal))
            {
                return false;
            }
        }

        return line is ['#' or '!' or '%', ..];
    }

    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> field) =>
        field.Trim() is ['"', .. var inner, '"'] ? inner.Trim() : field.Trim();

    public static string Unquote(ReadOnlySpan<char> field) =>
        field.Trim() is ['"', .. var inner, '"']
            ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : field.Trim().ToString();

    /// <summary>False where a quote is left open.</summary>
    public bool Split(ReadOnlySpan<char> line)
    {
        Fields.Clear();
        for (int start = 0; start <= line.Length; )
        {
            int first = line[start..].IndexOfAnyExcept(' ', separator == '\t' ? ' ' : '\t', '\u00A0'),
                from = first < 0 ? line.Length : start + first;
            if (separator == ' ' && (first < 0 || line[from..] is ['#'] or ['#', ' ', ..]))
            {
                break;
            }

            int scan = from;
            while (scan < line.Length && line[scan] == '"')
            {
                int close = line[(scan + 1)..].IndexOf('"');
                if (close < 0)
                {
                    return false;
                }

                scan += close + 2;
            }

            int next = separator == ' '
                    ? line[scan..].IndexOfAny(' ', '\t', '\u00A0')
                    : line[scan..].IndexOf(separator),
                end = next < 0 ? line.Length : scan + next;
            Fields.Add(from..end);
            start = end + 1;
        }

        return true;
    }

    /// <summary>A header's names. Between blanks, a bracketed unit stays with the name before it.</summary>
    public List<string> Names(string line)
    {
        List<string> names = [];
        foreach (string name in Split(line) ? Fields.Select(field => Unquote(line.AsSpan(field))) : [])
        {
            bool open =
                names.Count > 0
                && names[^1].AsSpan().LastIndexOfAny('[', '(') > names[^1].AsSpan().LastIndexOfAny(']', ')');
            if (
                separator == ' '
                && names.Count > 0
                && (open || (name is ['[' or '(', ..] && names[^1] is not ['[' or '(', ..]))
                && names[^1].Length < 200
            )
            {
                names[^1] += $" {name}";
            }
            else
            {
                names.Add(name);
            }
        }

        return names[..(names.FindLastIndex(name => name != "") + 1)];
    }
}
