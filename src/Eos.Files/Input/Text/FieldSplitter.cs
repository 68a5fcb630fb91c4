namespace Eos.Files.Input.Text;

/// <summary>Cuts lines into fields at a separator. A field may stand in quotes, as in RFC 4180.</summary>
internal sealed class FieldSplitter(char separator)
{
    /// <summary>As a separator, it stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    private const char NoBreakSpace = '\u00A0';

    /// <summary>The fields of the line last split, with their quotes.</summary>
    public List<Range> Fields { get; } = [];

    /// <summary>A line's fields as text, without the empty ones at its end. None where a quote is left open.</summary>
    public static string[] Cut(string line, char separator)
    {
        var splitter = new FieldSplitter(separator);
        if (!splitter.Split(line))
        {
            return [];
        }

        string[] fields = [.. splitter.Fields.Select(field => Unquote(line.AsSpan(field)))];
        int lastFilled = Array.FindLastIndex(fields, field => field != "");
        return fields[..(lastFilled + 1)];
    }

    /// <summary>A field without its quotes and blanks, for reading a number.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> field)
    {
        field = field.Trim();
        return field is ['"', .. var inner, '"'] ? inner.Trim() : field;
    }

    /// <summary>The text that a field stands for.</summary>
    public static string Unquote(ReadOnlySpan<char> field)
    {
        field = field.Trim();
        if (field is ['"', .. var inner, '"'])
        {
            return inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return field.ToString();
    }

    /// <summary>Whether a field that opens with a quote also ends with one, and doubles those between.</summary>
    public static bool IsWellQuoted(string field) =>
        field.Trim() switch
        {
            ['"', .. var inner, '"'] => !inner.Replace("\"\"", "", StringComparison.Ordinal).Contains('"'),
            ['"', ..] => false,
            _ => true,
        };

    /// <summary>Fills <see cref="Fields"/>. Returns false where a quote is left open.</summary>
    public bool Split(ReadOnlySpan<char> line)
    {
        Fields.Clear();
        int position = 0;
        while (position <= line.Length)
        {
            int start = SkipBlanks(line, position);
            bool isEndOrRemark = line[start..] is [] or ['#'] or ['#', ' ', ..];
            if (separator == Blanks && isEndOrRemark)
            {
                break;
            }

            if (SkipQuoted(line, start) is not int afterQuotes)
            {
                return false;
            }

            int end = FindSeparator(line, afterQuotes);
            Fields.Add(start..end);
            position = end + 1;
        }

        return true;
    }

    /// <summary>
    /// The place after a field's quoted part, or null if it never ends. A doubled quote opens it again.
    /// </summary>
    private static int? SkipQuoted(ReadOnlySpan<char> line, int position)
    {
        while (position < line.Length && line[position] == '"')
        {
            int length = line[(position + 1)..].IndexOf('"');
            if (length < 0)
            {
                return null;
            }

            position += length + 2;
        }

        return position;
    }

    private int SkipBlanks(ReadOnlySpan<char> line, int position)
    {
        // A tab is a blank, unless it is the separator.
        char tab = separator == '\t' ? ' ' : '\t';
        int blanks = line[position..].IndexOfAnyExcept(' ', tab, NoBreakSpace);
        return blanks < 0 ? line.Length : position + blanks;
    }

    private int FindSeparator(ReadOnlySpan<char> line, int position)
    {
        ReadOnlySpan<char> rest = line[position..];
        int length = separator == Blanks ? rest.IndexOfAny(' ', '\t', NoBreakSpace) : rest.IndexOf(separator);
        return length < 0 ? line.Length : position + length;
    }
}
