using Eos.Common.Text;

namespace Eos.Files.Input;

/// <summary>
/// A table's header, found among titles, comments and MESA's preambles: the last line before the first row
/// that names the needed columns and has as many fields as that row.
/// </summary>
internal sealed class TableHeader
{
    private readonly IReadOnlyList<(ColumnName Meaning, string Column)> _maps;

    private TableHeader(
        long line,
        char separator,
        List<string> names,
        bool commented,
        IReadOnlyList<(ColumnName Meaning, string Column)> maps
    )
    {
        (Line, Splitter, Names, IsCommented, _maps) = (line, new(separator), names, commented, maps);
        Meanings = [.. names.Select(Meaning)];
    }

    public long Line { get; }

    public FieldSplitter Splitter { get; }

    public List<string> Names { get; }

    public List<ColumnName?> Meanings { get; }

    /// <summary>Lines after the header that were read while looking for it.</summary>
    public Queue<(long Number, string Text)> Pending { get; } = [];

    /// <summary>The zones that a MESA file says it has.</summary>
    public long? DeclaredRows { get; private set; }

    /// <summary>A saved model ends its rows with a blank line, and has another block after them.</summary>
    public bool IsSavedModel { get; private set; }

    private bool IsCommented { get; }

    public static TableHeader Find(
        LineReader reader,
        string[] needed,
        IReadOnlyList<(ColumnName Meaning, string Column)> maps
    )
    {
        List<(long Number, string Text)> lines = [];
        List<TableHeader> candidates = [];
        TableHeader? nearest = null,
            chosen = null;
        long? shells = null;
        for (
            long size = 0;
            chosen is null
                && lines.Count < InputLimits.LinesAboveData
                && size < 4 * InputLimits.LineLength
                && reader.TryRead(out ReadOnlySpan<char> read);
            size += read.Length
        )
        {
            string line = read.ToString();
            lines.Add((reader.Number, line));
            shells =
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["n_shells", string count]
                && long.TryParse(count, out long parsed)
                    ? parsed
                    : shells;
            bool commented = FieldSplitter.IsComment(line);
            chosen = commented
                ? null
                : candidates
                    .Where(header => header.Fits(line, needed))
                    .OrderBy(header => !header.IsCommented)
                    .LastOrDefault();
            TableHeader[] readings =
            [
                .. FieldSplitter.Separators.Select(separator =>
                    Read(reader.Number, line, separator, commented, shells is not null, maps)
                ),
            ];
            TableHeader best = readings.MaxBy(header => header.Score(needed))!;
            nearest = nearest is null || best.Score(needed) > nearest.Score(needed) ? best : nearest;
            if (needed.All(best.Has))
            {
                candidates = [.. candidates.TakeLast(20), best];
            }
        }

        chosen ??= candidates.OrderBy(header => !header.IsCommented).LastOrDefault()
            ?? throw NotFound(reader.Name, needed, nearest, lines);
        (chosen.IsSavedModel, chosen.DeclaredRows) = (shells is not null, shells ?? ProfileZones(lines));
        lines.Where(line => line.Number > chosen.Line).ToList().ForEach(chosen.Pending.Enqueue);
        chosen.TakeUnitsLine(needed);
        return chosen;
    }

    public bool Has(string role) => Meanings.Exists(meaning => meaning?.Role == role);

    public static bool IsCalled(string header, string name) =>
        header == name || ColumnName.SplitUnit(header).Name == name;

    private static TableHeader Read(
        long number,
        string line,
        char separator,
        bool commented,
        bool savedModel,
        IReadOnlyList<(ColumnName, string)> maps
    )
    {
        List<string> names = new FieldSplitter(separator).Names(
            commented ? line.TrimStart("#!% \t\uFEFF".ToCharArray()) : line.TrimStart('\uFEFF')
        );

        // Tabs that only align the columns leave empty names between them.
        names = separator == '\t' && names.Skip(1).Contains("") ? [] : names;
        return new(number, separator, savedModel ? ["zone", .. names] : names, commented, maps);
    }

    private static long? ProfileZones(List<(long Number, string Text)> lines) =>
        lines
            .Zip(lines.Skip(1))
            .Select(pair =>
                new FieldSplitter(' ').Names(pair.First.Text).IndexOf("num_zones") is >= 0 and int at
                && long.TryParse(new FieldSplitter(' ').Names(pair.Second.Text).ElementAtOrDefault(at), out long zones)
                    ? zones
                    : (long?)null
            )
            .FirstOrDefault(zones => zones is not null);

    private static EosInputException NotFound(
        string file,
        string[] needed,
        TableHeader? nearest,
        List<(long Number, string Text)> lines
    )
    {
        if (
            lines.TrueForAll(line => FieldSplitter.IsBlank(line.Text)) || lines.Exists(line => line.Text.Contains('\0'))
        )
        {
            return new(
                $"{file}: the file is {(lines.Exists(line => line.Text.Contains('\0')) ? "not text" : "empty")}"
            );
        }

        string missing = needed.First(role => !nearest!.Has(role));
        string unmatched = string.Concat(
            nearest!
                ._maps.Where(map => map.Meaning.Role == missing)
                .Select(map => $" No column is called {Wording.Quote(map.Column)}.")
        );
        return new(
            $"{file}: no header names the columns {string.Join(" and ", needed)}. The nearest is line {nearest.Line}, "
                + $"with {Wording.Quote(string.Join(", ", nearest.Names))}.{unmatched} "
                + $"If {missing} has another name there, say so with --map {missing}=NAME"
        );
    }

    private int Score(string[] needed) =>
        1000 * needed.Count(Has)
        + 10 * Meanings.Count(meaning => meaning is not null)
        + (IsCommented ? 0 : 5)
        + Math.Min(Names.Count, 2);

    private ColumnName? Meaning(string header)
    {
        foreach ((ColumnName meaning, _) in _maps.Where(map => IsCalled(header, map.Column)))
        {
            return meaning.Unit == "" ? meaning with { Unit = ColumnName.SplitUnit(header).Unit } : meaning;
        }

        return ColumnName.Parse(header) is { } usual && !_maps.Any(map => map.Meaning.Role == usual.Role)
            ? usual
            : null;
    }

    private bool Fits(string line, string[] needed) =>
        Splitter.Names(line) is var fields
        && fields.Count == Names.Count
        && Columns(needed).All(c => NumberText.TryParse(fields[c], out _, decimalComma: true));

    private IEnumerable<int> Columns(string[] roles) =>
        Enumerable.Range(0, Names.Count).Where(c => roles.Contains(Meanings[c]?.Role));

    /// <summary>Units on a line of their own under the names are honoured, also behind a comment mark.</summary>
    private void TakeUnitsLine(string[] needed)
    {
        List<string> units = Pending.TryPeek(out (long, string Text) next)
            ? Splitter.Names(next.Text.TrimStart("#!% ".ToCharArray()))
            : [];
        bool IsUnit(int c) =>
            c < units.Count && units[c] != "" && Units.Factor(Meanings[c]!.Role, units[c]) is not null;
        if (units.Count <= Names.Count && Columns(needed).Any(IsUnit))
        {
            Pending.Dequeue();
            foreach (int c in Enumerable.Range(0, units.Count).Where(c => Meanings[c] is { Unit: "" }))
            {
                Meanings[c] = Meanings[c]! with { Unit = units[c] };
            }
        }
    }
}
