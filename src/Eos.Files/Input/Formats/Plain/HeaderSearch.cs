using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>
/// Finds a plain table's header among its titles and comments: the last line above the rows that names the needed
/// columns. One that stands as a comment comes second to one that does not.
/// </summary>
internal sealed class HeaderSearch(Opening opening, IReadOnlyList<string> needed, IReadOnlyList<ColumnMap> maps)
{
    // Each later line is tried against the candidates, so their number is bounded.
    private const int MostCandidates = 40;

    // "A table of rho and T" names both columns, and may have as many words as a row has fields.
    private static readonly string[] WordsOfProse = ["and", "of", "the", "with", "versus"];

    // The same names come up for each line that is tried.
    private readonly Dictionary<string, string?> _roles = [];

    public Header? Find()
    {
        List<Header> candidates = [];
        foreach (Line line in opening.Filled)
        {
            if (line.IsContent && Best(candidates.Where(header => IsRowOf(header, line))) is { } confirmed)
            {
                return confirmed;
            }

            candidates = [.. candidates.TakeLast(MostCandidates), .. Readings(line).Where(NamesTheNeeded)];
        }

        // No row fits. The check of the header, or the first row, will say why.
        return Best(candidates);
    }

    private Header? Best(IEnumerable<Header> headers) =>
        headers
            .OrderBy(header => header.Line.IsComment)
            .ThenByDescending(header => header.Line.Number)
            .ThenByDescending(header => header.Names.Count(name => RoleOf(name) is not null))
            .FirstOrDefault();

    private IEnumerable<Header> Readings(Line line)
    {
        (string text, long lastLine) = WithQuotedBreaks(line);
        foreach (HeaderNames reading in HeaderNames.Readings(text))
        {
            var header = new Header(line, reading.Separator, reading.Names) { LastLine = lastLine };
            yield return header;

            // numpy.savetxt writes the header as it is given, whatever parts the rows.
            if (line.IsComment && reading.Separator is ',' or FieldSplitter.Blanks)
            {
                yield return header with
                {
                    Separator = reading.Separator == ',' ? FieldSplitter.Blanks : ',',
                };
            }
        }
    }

    /// <summary>A spreadsheet keeps a line break inside a cell, between the cell's quotes.</summary>
    private (string Text, long LastLine) WithQuotedBreaks(Line line)
    {
        // Not trimmed, since a tab at the start follows a column without a name.
        string first = line.IsComment ? line.Bare : line.Text.TrimStart('\uFEFF');
        string text = first;
        long last = line.Number;
        while (text.AsSpan().Count('"') % 2 == 1)
        {
            if (last == opening.Lines.Count || last - line.Number >= InputLimits.LinesInRow)
            {
                return (first, line.Number);
            }

            // Lines are numbered from 1, so this is the next.
            text += $"\n{opening.Lines[(int)last].Text}";
            last++;
        }

        return (text, last);
    }

    private bool NamesTheNeeded(Header header)
    {
        bool isTitle = header.Names is [_, "vs", _] || header.Names.Any(WordsOfProse.Contains);
        bool isProse = isTitle && (header.Separator == FieldSplitter.Blanks || header.Line.IsComment);
        HashSet<string?> roles = [.. header.Names.Select(RoleOf)];
        return !isProse && needed.All(roles.Contains);
    }

    private bool IsRowOf(Header header, Line line)
    {
        string[] fields = FieldSplitter.Cut(line.Text, header.Separator);
        if (line.Number <= header.LastLine || fields.Length != header.Names.Length)
        {
            return false;
        }

        IEnumerable<string> neededFields = fields.Where((_, column) => needed.Contains(RoleOf(header.Names[column])));
        return neededFields.All(field => NumberField.IsNumber(field));
    }

    private string? RoleOf(string name)
    {
        if (!_roles.TryGetValue(name, out string? role))
        {
            role = FindRole(name);
            _roles[name] = role;
        }

        return role;
    }

    private string? FindRole(string name)
    {
        if (maps.FirstOrDefault(map => HeaderName.IsCalled(name, map.Column)) is { } mapped)
        {
            return mapped.Meaning.Role;
        }

        // Most fields that come here are the numbers of rows.
        string? role = name is [] or [>= '0' and <= '9', '.', ..] ? null : UsualNames.Of(name)?.Role;
        return maps.Any(map => map.Meaning.Role == role) ? null : role;
    }
}
