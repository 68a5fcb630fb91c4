using System.Runtime.InteropServices;
using Eos.Files;
using Eos.Tables;

namespace Eos.Native.Tables;

/// <summary>A result or a listing, as C reads it. It owns the C strings that it hands out.</summary>
internal sealed class Table
{
    private readonly ResultTable? _result;
    private readonly string[][] _rowsOfText = [];
    private readonly Dictionary<string, nint> _strings = [];

    public Table(ResultTable result)
    {
        _result = result;
        Columns = result.Columns;
        Count = result.Count;
        Notes = result.Notes;
    }

    public Table(string[] names, IEnumerable<string[]> rows)
    {
        _rowsOfText = [.. rows];
        Columns = [.. names.Select(name => new Column(name, kind: ColumnKind.Text))];
        Count = _rowsOfText.Length;
    }

    public IReadOnlyList<Column> Columns { get; }

    public int Count { get; }

    public IReadOnlyList<string> Notes { get; } = [];

    /// <summary>What the command would print in place of the rows; empty if it prints the rows.</summary>
    public string Report { get; init; } = "";

    /// <summary>How its file was read; nothing for other points.</summary>
    public IReadOnlyList<string> Reading => (_result?.Subject.Points as InputFile)?.Notes ?? [];

    public Column ColumnAt(nuint column) => Columns[Index(column, Columns.Count, "column")];

    public ReadOnlySpan<double> Numbers(nuint column)
    {
        int place = Index(column, Columns.Count, "column");
        return _result is null
            ? throw new EosInputException($"the column {Columns[place].Name} holds no numbers")
            : _result.NumbersAt(place).AsSpan();
    }

    public string Text(nuint column, nuint row)
    {
        int place = Index(column, Columns.Count, "column");
        int line = Index(row, Count, "row");
        return _result is null ? _rowsOfText[line][place] : _result.TextsAt(place)[line];
    }

    /// <summary>A C string that lasts until <see cref="FreeStrings"/>.</summary>
    public nint Lend(string text)
    {
        lock (_strings)
        {
            if (!_strings.TryGetValue(text, out nint pointer))
            {
                pointer = Marshal.StringToCoTaskMemUTF8(text);
                _strings[text] = pointer;
            }

            return pointer;
        }
    }

    public void FreeStrings()
    {
        lock (_strings)
        {
            foreach (nint pointer in _strings.Values)
            {
                Marshal.FreeCoTaskMem(pointer);
            }

            _strings.Clear();
        }
    }

    private static int Index(nuint index, int count, string what) =>
        index < (nuint)count
            ? (int)index
            : throw new EosInputException($"there is no {what} {index}: the table has {count}, counted from 0");
}
