using System.Globalization;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>The last resort: a table that a person or a script has laid out.</summary>
internal static class PlainTable
{
    private const string Format = "plain table";

    public static Layout Read(Opening opening, IReadOnlyList<string> needed, IReadOnlyList<ColumnMap> maps)
    {
        if (opening.Filled[0].Text.Contains('\0') || opening.Filled.Count(line => line.Text.Contains('\0')) > 1)
        {
            throw opening.Error("the file is not text");
        }

        // A column that is given by its number cannot help to find the header.
        string[] byName =
        [
            .. needed.Where(role => !maps.Any(map => map.Meaning.Role == role && map.Number is not null)),
        ];
        if (byName.Length > 0 && new HeaderSearch(opening, byName, maps).Find() is { } named)
        {
            return Under(named, opening);
        }

        // Even a header that lacks a needed name is worth finding, to say what it lacks.
        return TableShape.Find(opening) switch
        {
            { Header: { } header } => Under(header, opening),
            { } shape => WithoutHeader(shape, opening),
            null => throw opening.Error(
                $"no table was found: no line names the columns {string.Join(" and ", needed)}, "
                    + $"and none of the first {InputLimits.LinesAboveData} is a row of numbers"
            ),
        };
    }

    private static Layout Under(Header header, Opening opening)
    {
        var layout = new Layout(Format, opening, header.Line, FileColumn.Of(header.Names, UsualNames.Of))
        {
            LastLineAbove = header.LastLine,
            Separator = header.Separator,
            HasOwnNames = false,
        };
        return UnitsRow.Take(layout);
    }

    private static Layout WithoutHeader(TableShape shape, Opening opening)
    {
        IEnumerable<string> numbers = Enumerable
            .Range(1, shape.Width)
            .Select(n => n.ToString(CultureInfo.InvariantCulture));
        return new($"{Format} without a header", opening, shape.FirstRow, FileColumn.Of(numbers, _ => null))
        {
            LastLineAbove = shape.FirstRow.Number - 1,
            Separator = shape.Separator,
            HasHeader = false,
            HasOwnNames = false,
            Doubt = UnreadNames(shape, opening),
        };
    }

    /// <summary>A warning if the line above the rows has names, though not one for each field.</summary>
    private static string? UnreadNames(TableShape shape, Opening opening)
    {
        foreach (Line above in opening.Filled.Where(line => line.Number < shape.FirstRow.Number).TakeLast(1))
        {
            if (HeaderNames.At(above.Bare, shape.Separator).Any(name => UsualNames.Of(name) is not null))
            {
                return $"{opening.FileName}:{above.Number}: this line does not name {shape.Width} columns, so it is "
                    + "not the header, and no logarithm or unit in it counts";
            }
        }

        return null;
    }
}
