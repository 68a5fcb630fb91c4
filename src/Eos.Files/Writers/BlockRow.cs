using System.Runtime.CompilerServices;

namespace Eos.Files.Writers;

/// <summary>One row of a block, with the digits of its numbers, which are found for several rows at once.</summary>
internal readonly struct BlockRow(Cells[] block, int row, bool isFirst, ShortestDecimal[] decimals, int lane)
{
    /// <summary>Its place in the block.</summary>
    public int Index => row;

    /// <summary>Whether it is the first of the whole table.</summary>
    public bool IsFirst => isFirst;

    public Cells[] Block => block;

    public double Number(int column) => block[column].Numbers[row];

    public string Text(int column) => block[column].Texts[row];

    /// <summary>Writes a column of numbers as <see cref="ExactNumber"/> does, and returns the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WriteNumber(int column, Span<byte> room) => ExactNumber.Write(decimals[column], lane, room);
}
