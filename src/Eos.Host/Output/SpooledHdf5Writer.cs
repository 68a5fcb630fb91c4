using System.Runtime.InteropServices;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>HDF5 needs each dataset's size and type first. For a table of unknown length, the rows wait in a scratch file until both are known.</summary>
internal sealed class SpooledHdf5Writer(Stream stream, TableLayout layout, Stream scratch) : ITableWriter
{
    private readonly BinaryWriter _spool = new(new BufferedStream(scratch, 1 << 16), Terminal.Utf8);
    private readonly bool[] _hasWords = new bool[layout.Columns.Length];
    private long _rows;
    private int _largestBlock;

    public void Write(Cells[] block, int count)
    {
        _spool.Write(count);
        for (int c = 0; c < block.Length; c++)
        {
            _spool.Write(MemoryMarshal.AsBytes(block[c].Texts is null ? block[c].Numbers.Span[..count] : []));
            foreach (string text in block[c].Texts.AsSpan(0, block[c].Texts is null ? 0 : count))
            {
                _spool.Write(text);
                _hasWords[c] |= text != "" && !NumberText.TryParse(text, out _);
            }
        }

        (_rows, _largestBlock) = (_rows + count, Math.Max(_largestBlock, count));
    }

    public void Finish()
    {
        Column[] columns =
        [
            .. layout.Columns.Select(
                (column, c) =>
                    column.Kind == ColumnKind.Text && !_hasWords[c]
                        ? new Column(column.Name, column.Unit, column.Meaning)
                        : column
            ),
        ];
        using var writer = new Hdf5Writer(stream, layout with { Columns = columns }, _rows);
        Cells[] block =
        [
            .. columns.Select(column =>
                column.Kind == ColumnKind.Text
                    ? new Cells(default, new string[_largestBlock])
                    : new(new double[_largestBlock])
            ),
        ];
        _spool.BaseStream.Position = 0;
        using var reader = new BinaryReader(_spool.BaseStream, Terminal.Utf8);
        for (long done = 0; done < _rows; )
        {
            int count = reader.ReadInt32();
            for (int c = 0; c < block.Length; c++)
            {
                Replay(reader, layout.Columns[c].Kind == ColumnKind.Text, block[c], count);
            }

            writer.Write(block, count);
            done += count;
        }

        writer.Finish();
    }

    public void Dispose() => scratch.Dispose();

    private static void Replay(BinaryReader reader, bool spooledAsText, Cells cells, int count)
    {
        if (!spooledAsText)
        {
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(cells.Numbers.Span[..count]));
        }

        for (int i = 0; spooledAsText && i < count; i++)
        {
            if (cells.Texts is { } texts)
            {
                texts[i] = reader.ReadString();
            }
            else
            {
                cells.Numbers.Span[i] = NumberText.TryParse(reader.ReadString(), out double value) ? value : double.NaN;
            }
        }
    }
}
