namespace Eos.Tables;

/// <summary>One column with its values: numbers, or text.</summary>
internal sealed record Cells(Column Column, ArraySegment<double> Numbers, ArraySegment<string> Texts = default)
{
    public static Cells OfText(Column column, ArraySegment<string> texts) => new(column, default, texts);

    public bool IsText => Column.Kind == ColumnKind.Text;

    public int Count => IsText ? Texts.Count : Numbers.Count;

    public Cells Copy() => IsText ? this with { Texts = Texts.ToArray() } : this with { Numbers = Numbers.ToArray() };

    public Cells Slice(int start, int count) =>
        IsText ? this with { Texts = Texts.Slice(start, count) } : this with { Numbers = Numbers.Slice(start, count) };
}
