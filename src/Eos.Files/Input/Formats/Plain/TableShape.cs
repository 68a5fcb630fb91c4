using System.Globalization;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>Finds a table by its rows of numbers alone, where no names lead to it.</summary>
/// <param name="FirstRow">The line at which its rows start.</param>
/// <param name="Separator">What parts their fields.</param>
/// <param name="Width">How many fields they have.</param>
/// <param name="Header">The line of names above them, if there is one.</param>
internal sealed record TableShape(Line FirstRow, char Separator, int Width, Header? Header)
{
    /// <summary>Null if no line holds two numbers or more.</summary>
    public static TableShape? Find(Opening opening)
    {
        foreach (Line line in opening.Filled.Where(line => line.IsContent))
        {
            char separator = HeaderNames.Separators.MaxBy(each => NumbersOverWords(FieldSplitter.Cut(line.Text, each)));
            string[] fields = FieldSplitter.Cut(line.Text, separator);
            if (Numbers(fields) >= 2 && !IsCounting(fields))
            {
                return Around(opening, line, separator, fields.Length);
            }
        }

        return null;
    }

    private static TableShape Around(Opening opening, Line row, char separator, int width)
    {
        Line[] above = [.. opening.Filled.Where(line => line.Number < row.Number)];

        // The first of several such lines holds the names, and the next their units. Numbers are names of last resort.
        Header[] all = [.. above.Select(line => AsHeader(line, separator, width)).OfType<Header>()];
        Header[] inWords = [.. all.Where(each => !IsCounting(each.Names))];
        Header[] headers = inWords.Length > 0 ? inWords : all;
        Header? header = Array.Find(headers, each => each.Line.IsContent) ?? headers.LastOrDefault();

        // A line with a number in it may be a damaged row, so it must not pass for a title.
        bool MayBeRow(Line line) => line.IsContent && Numbers(FieldSplitter.Cut(line.Text, separator)) > 0;
        return new(above.Where(MayBeRow).DefaultIfEmpty(row).First(), separator, width, header);
    }

    private static Header? AsHeader(Line line, char separator, int width)
    {
        string text = line.IsComment ? line.Bare : line.Text;
        return HeaderNames
            .Readings(text)
            .Where(reading => reading.Separator == separator && reading.Names.Length == width)
            .Where(reading => Numbers(reading.Names) == 0 || IsCounting(reading.Names))
            .Select(reading => new Header(line, separator, reading.Names))
            .FirstOrDefault();
    }

    /// <summary>Pandas calls columns without names 0, 1, 2, and MESA numbers them from 1.</summary>
    private static bool IsCounting(string[] fields)
    {
        string[] named = [.. fields.SkipWhile(field => field == "")];
        int first = named is ["0", ..] ? 0 : 1;
        return named.Index().All(field => field.Item == (first + field.Index).ToString(CultureInfo.InvariantCulture));
    }

    private static int Numbers(string[] fields) => fields.Count(field => NumberField.IsNumber(field));

    /// <summary>The right separator frees the most numbers, and leaves the fewest scraps.</summary>
    private static int NumbersOverWords(string[] fields)
    {
        int numbers = Numbers(fields);
        int words = fields.Length - numbers;
        return numbers >= 2 ? numbers - words : int.MinValue;
    }
}
