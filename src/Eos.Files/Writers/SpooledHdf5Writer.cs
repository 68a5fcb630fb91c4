using System.Runtime.InteropServices;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>
/// HDF5 needs each dataset's size and type first. For a table of unknown length, the rows wait in a scratch file
/// until both are known.
/// </summary>
internal sealed class SpooledHdf5Writer(Stream stream, TableLayout layout, Stream scratch) : ITableWriter
{
    private const int BufferSize = 1 << 16;

    private readonly BinaryWriter _spool = new(new BufferedStream(scratch, BufferSize), Utf8Text.Encoding);
    private readonly bool[] _hasWords = new bool[layout.Columns.Length];
    private long _rows;
    private int _largestBlock;

    public void Write(Cells[] block, int count)
    {
        _spool.Write(count);
        for (int c = 0; c < block.Length; c++)
        {
            if (layout.Columns[c].Kind != ColumnKind.Text)
            {
                _spool.Write(MemoryMarshal.AsBytes(block[c].Numbers.AsSpan(0, count)));
                continue;
            }

            foreach (string text in block[c].Texts.AsSpan(0, count))
            {
                _spool.Write(text);
                _hasWords[c] |= Identifiers.IsWord(text);
            }
        }

        _rows += count;
        _largestBlock = Math.Max(_largestBlock, count);
    }

    public void Finish()
    {
        Column[] stored = [.. layout.Columns.Select(AsStored)];
        using var writer = new Hdf5Writer(stream, layout with { Columns = stored }, shape: [(ulong)_rows]);
        Cells[] block = [.. stored.Select(RoomFor)];
        _spool.BaseStream.Position = 0;
        using var reader = new BinaryReader(_spool.BaseStream, Utf8Text.Encoding);
        long done = 0;
        while (done < _rows)
        {
            int count = reader.ReadInt32();
            for (int c = 0; c < block.Length; c++)
            {
                Replay(reader, c, block[c], count);
            }

            writer.Write(block, count);
            done += count;
        }

        writer.Finish();
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>A column of text that holds only numbers is stored as numbers.</summary>
    private Column AsStored(Column column, int index)
    {
        bool holdsNumbers = column.Kind == ColumnKind.Text && !_hasWords[index];
        return holdsNumbers ? new(column.Name, column.Unit, column.Meaning) : column;
    }

    private Cells RoomFor(Column column) =>
        column.Kind == ColumnKind.Text
            ? new(Numbers: default, Texts: new string[_largestBlock])
            : new(Numbers: new double[_largestBlock], Texts: default);

    private void Replay(BinaryReader reader, int column, Cells cells, int count)
    {
        if (layout.Columns[column].Kind != ColumnKind.Text)
        {
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(cells.Numbers.AsSpan(0, count)));
        }
        else if (_hasWords[column])
        {
            foreach (ref string text in cells.Texts.AsSpan(0, count))
            {
                text = reader.ReadString();
            }
        }
        else
        {
            foreach (ref double number in cells.Numbers.AsSpan(0, count))
            {
                number = NumberText.TryParse(reader.ReadString(), out double value) ? value : double.NaN;
            }
        }
    }
}
