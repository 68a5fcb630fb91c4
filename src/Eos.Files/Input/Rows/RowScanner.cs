using System.Text;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Rows;

/// <summary>Goes through the lines under a header, gives those that are rows, and counts the others.</summary>
internal sealed class RowScanner
{
    private readonly LineReader _reader;
    private readonly Layout _layout;
    private readonly FieldSplitter _splitter;
    private readonly int[] _numberColumns;
    private readonly bool _startsWithNumber;

    // Lines that have been read ahead. The top one is the next.
    private readonly Stack<Line> _waiting;

    private bool _hasRow;
    private long _blanksSinceRow;
    private long _blanks;
    private long _emptyRows;
    private long _rules;
    private long _comments;
    private long _noZones;
    private long _rowsLikeComments;
    private long _rowsOverLines;

    /// <param name="reader">The lines after the opening.</param>
    /// <param name="layout">The header.</param>
    /// <param name="numbers">The columns in which every row has a number.</param>
    public RowScanner(LineReader reader, Layout layout, IEnumerable<Source> numbers)
    {
        _reader = reader;
        _layout = layout;
        _splitter = new(layout.Separator);
        _numberColumns = [.. numbers.Select(source => source.Index)];
        _waiting = new(layout.LinesBelow.Reverse());
        _startsWithNumber = layout.FirstRow is [string first, ..] && NumberField.IsNumber(first);
    }

    /// <summary>What became of the lines that were not plainly rows, in sentences.</summary>
    public IEnumerable<string> Notes()
    {
        (long Count, string Noun)[] skipped =
        [
            (_comments, "comment"),
            (_blanks, "blank line"),
            (_emptyRows, "empty row"),
            (_rules + (_layout.HasRowOfDashes ? 1 : 0), "rule"),
            (_noZones, "boundary row"),
        ];
        string[] counts =
        [
            .. skipped.Where(kind => kind.Count > 0).Select(kind => Wording.Count(kind.Count, kind.Noun)),
        ];
        if (counts.Length > 0)
        {
            yield return $"skipped among the rows: {string.Join(", ", counts)}";
        }

        if (_rowsLikeComments > 0)
        {
            string count = Wording.Count(_rowsLikeComments, "row");
            yield return $"read as data: {count} with a comment's mark and all fields";
        }

        if (_rowsOverLines > 0)
        {
            yield return $"read as data: {Wording.Count(_rowsOverLines, "row")} with line breaks between quotes";
        }
    }

    /// <summary>Returns false at the end of the rows.</summary>
    public bool Next(out Row row)
    {
        while (NextLine(out ReadOnlySpan<char> text, out long number))
        {
            if (LineKinds.IsBlank(text))
            {
                if (_layout.IsClosedBlock && _hasRow)
                {
                    break;
                }

                CountBlank(text);
            }
            else if (LineKinds.IsRule(text))
            {
                _rules++;
            }
            else if (LineKinds.IsComment(text) && !IsData(text))
            {
                _comments++;
            }
            else
            {
                row = Cut(text, number);
                if (!IsNoZone(row))
                {
                    // Blank lines before the first row and after the last are not among the rows.
                    _blanks += _hasRow ? _blanksSinceRow : 0;
                    _blanksSinceRow = 0;
                    _hasRow = true;
                    return true;
                }

                _noZones++;
            }
        }

        row = default;
        return false;
    }

    /// <summary>
    /// A row of bare separators may be one whose values are all missing, so it counts wherever it is.
    /// </summary>
    private void CountBlank(ReadOnlySpan<char> text)
    {
        if (_layout.Separator != FieldSplitter.Blanks && text.Contains(_layout.Separator))
        {
            _emptyRows++;
        }
        else
        {
            _blanksSinceRow++;
        }
    }

    private bool NextLine(out ReadOnlySpan<char> text, out long number)
    {
        if (_waiting.TryPop(out Line line))
        {
            text = line.Text;
            number = line.Number;
            return true;
        }

        bool found = _reader.TryRead(out text);
        number = _reader.Number;
        return found;
    }

    /// <summary>
    /// A name may start with #, as in "#2,2e6,1e7". Before a column of numbers it is a comment's mark.
    /// </summary>
    private bool IsData(ReadOnlySpan<char> text)
    {
        if (_layout.HasOwnNames || !Split(text) || _splitter.Fields.Count != _layout.Columns.Count)
        {
            return false;
        }

        ReadOnlySpan<char> afterMark = text[_splitter.Fields[0]].TrimStart(LineKinds.CommentOpening);
        if (_startsWithNumber && NumberField.IsNumber(afterMark))
        {
            return false;
        }

        foreach (int column in _numberColumns)
        {
            if (!NumberField.IsNumber(FieldSplitter.Bare(text[_splitter.Fields[column]])))
            {
                return false;
            }
        }

        _rowsLikeComments++;
        return true;
    }

    private bool IsNoZone(in Row row)
    {
        if (
            _layout.LabelsOfNoZone.Count == 0
            || !_layout.LabelsOfNoZone.Contains(row.TextOf(0).TrimEnd(_layout.LabelEnd ?? ' '))
        )
        {
            return false;
        }

        // Someone may number true zones from 0.
        bool hasState = NumberText.TryParse(row.TextOf(_numberColumns[0]), out double value) && value > 0;
        return !hasState;
    }

    private Row Cut(ReadOnlySpan<char> text, long number)
    {
        if (Split(text))
        {
            return new(text, _splitter.Fields, number, isWhole: true);
        }

        string firstLine = text.ToString();
        string whole = WithLinesInQuotes(firstLine) ?? firstLine;
        return new(whole, _splitter.Fields, number, isWhole: Split(whole));
    }

    /// <summary>
    /// A field in quotes may run over lines. If they do not make one sound row, the quote was a stray one, and the
    /// lines are put back, so that it swallows no other row.
    /// </summary>
    private string? WithLinesInQuotes(string firstLine)
    {
        var joined = new StringBuilder(firstLine);
        Stack<Line> taken = [];
        bool isClosed = false;
        while (!isClosed && taken.Count < InputLimits.LinesInRow && joined.Length < InputLimits.LineLength)
        {
            if (!NextLine(out ReadOnlySpan<char> text, out long number))
            {
                break;
            }

            taken.Push(new(number, text.ToString()));
            joined.Append('\n').Append(text);
            isClosed = text.Contains('"') && Split(joined.ToString());
        }

        if (isClosed && IsSound(joined.ToString()))
        {
            _rowsOverLines++;
            return joined.ToString();
        }

        foreach (Line line in taken)
        {
            _waiting.Push(line);
        }

        return null;
    }

    /// <summary>Whether the text last split has all its fields, each quoted as RFC 4180 has it.</summary>
    private bool IsSound(string text) =>
        _splitter.Fields.Count == _layout.Columns.Count
        && _splitter.Fields.TrueForAll(field => FieldSplitter.IsWellQuoted(text[field]));

    /// <summary>Spreadsheets pad a row with empty fields, which are left out.</summary>
    private bool Split(ReadOnlySpan<char> text)
    {
        bool isWhole = _splitter.Split(text);
        List<Range> fields = _splitter.Fields;
        while (fields.Count > _layout.Columns.Count && text[fields[^1]].IsWhiteSpace())
        {
            fields.RemoveAt(fields.Count - 1);
        }

        return isWhole;
    }
}
