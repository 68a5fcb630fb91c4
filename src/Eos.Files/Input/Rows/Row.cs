using Eos.Files.Input.Text;

namespace Eos.Files.Input.Rows;

/// <summary>A row, cut into its fields. It is valid until the next is read.</summary>
internal readonly ref struct Row(ReadOnlySpan<char> text, List<Range> fields, long line, bool isWhole)
{
    private readonly ReadOnlySpan<char> _text = text;

    /// <summary>The number of its first line.</summary>
    public long Line => line;

    /// <summary>False where a quote is left open.</summary>
    public bool IsWhole => isWhole;

    public int Count => fields.Count;

    /// <summary>A field as it is written, with its quotes.</summary>
    public ReadOnlySpan<char> this[int column] => _text[fields[column]];

    /// <summary>The text that a field stands for; empty if the row is too short to have it.</summary>
    public string TextOf(int column) => column < Count ? FieldSplitter.Unquote(this[column]) : "";
}
