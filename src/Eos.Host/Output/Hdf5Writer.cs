using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Setup;
using Eos.Points;
using Eos.Tables;
using PureHDF;
using PureHDF.Selections;

namespace Eos.Host.Output;

/// <summary>A dataset for each column. They are contiguous and written by hyperslab, since PureHDF keeps chunked ones in memory.</summary>
internal sealed class Hdf5Writer : ITableWriter
{
    private readonly H5NativeWriter _writer;
    private readonly H5Dataset?[] _datasets;
    private readonly ulong[] _shape;
    private long _written;

    public Hdf5Writer(Stream stream, TableLayout layout, long rows)
    {
        _shape = layout.Axes.Length == 0 ? [(ulong)rows] : [.. layout.Axes.Select(axis => (ulong)axis.Count)];
        var file = new H5File();
        file.Attributes["format_version"] = Provenance.FormatVersion;
        file.Attributes["eos_version"] = Provenance.ProductVersion;
        file.Attributes[Provenance.Key] = layout.Provenance.Text;
        _datasets =
        [
            .. layout.Columns.Select(column =>
                layout.Axes.Any(axis => axis.Column == column.Name) ? null : Add(file, column, _shape)
            ),
        ];
        H5Dataset[] axes =
        [
            .. layout.Axes.Select(axis =>
                Add(file, Column.Standard.First(column => column.Name == axis.Column), [(ulong)axis.Count])
            ),
        ];
        if (axes.Length > 0)
        {
            file.Attributes["axes"] = string.Join(',', layout.Axes.Select(axis => axis.Column));
        }

        // A compact dataset, the default for small ones, silently ignores deferred writes.
        _writer = file.BeginWrite(stream, new(PreferCompactDatasetLayout: false));
        foreach ((Axis axis, H5Dataset dataset) in layout.Axes.Zip(axes))
        {
            for (long start = 0; start < axis.Count; start += HostLimits.Searches)
            {
                double[] values =
                [
                    .. Enumerable
                        .Range(0, (int)Math.Min(HostLimits.Searches, axis.Count - start))
                        .Select(i => axis[start + i]),
                ];
                _writer.Write(
                    (H5Dataset<Memory<double>>)dataset,
                    values,
                    fileSelection: new HyperslabSelection((ulong)start, (ulong)values.Length)
                );
            }
        }
    }

    public void Write(Cells[] block, int count)
    {
        for (int c = 0; c < block.Length; c++)
        {
            switch (_datasets[c])
            {
                case H5Dataset<Memory<double>> numbers:
                    Write(numbers, block[c].Numbers[..count]);
                    break;
                case H5Dataset<Memory<short>> codes:
                    Write(codes, Codes(block[c].Numbers.Span[..count]));
                    break;
                case H5Dataset<Memory<string>> texts:
                    Write(texts, block[c].Texts.AsMemory(0, count));
                    break;
            }
        }

        _written += count;
    }

    public void Finish() => _writer.Dispose();

    // An abandoned file is deleted, so there is no point in letting PureHDF complete it.
    public void Dispose() { }

    private static H5Dataset Add(H5File file, Column column, ulong[] shape)
    {
        H5Dataset dataset = column.Kind switch
        {
            ColumnKind.Number => new H5Dataset<Memory<double>>(shape),
            ColumnKind.Text => new H5Dataset<Memory<string>>(shape),
            _ => new H5Dataset<Memory<short>>(shape),
        };
        dataset.Attributes["units"] = column.Unit == "" ? "1" : column.Unit;
        dataset.Attributes["meaning"] = column.Kind switch
        {
            ColumnKind.Phase => "0 liquid, 1 solid, -1 none",
            ColumnKind.Flags =>
                $"the sum of: {string.Join(", ", FlagNames.All.Select(entry => $"{(int)entry.Flag} {entry.Name}"))}",
            _ => column.Meaning == "" ? column.Name : column.Meaning,
        };

        // A slash would make a group of it.
        string name = Wording.Printable(column.Name).Replace('/', '_');
        while (name is "" or "." || file.ContainsKey(name))
        {
            name += "_";
        }

        file[name] = dataset;
        return dataset;
    }

    private static Memory<short> Codes(ReadOnlySpan<double> values)
    {
        short[] codes = new short[values.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            codes[i] = double.IsNaN(values[i]) ? (short)-1 : (short)values[i];
        }

        return codes;
    }

    /// <summary>A block may start and end inside a grid's rows, so it takes up to three rectangles.</summary>
    private void Write<T>(H5Dataset<Memory<T>> dataset, Memory<T> values)
    {
        for (ulong at = (ulong)_written, width = _shape[^1]; values.Length > 0; )
        {
            ulong left = (ulong)values.Length,
                columns = Math.Min(left, width - at % width),
                rows = columns == width ? left / width : 1;
            HyperslabSelection slab =
                _shape.Length == 1
                    ? new(at, columns)
                    : new(rank: 2, starts: [at / width, at % width], blocks: [rows, columns]);
            _writer.Write(dataset, values[..(int)(rows * columns)], fileSelection: slab);
            values = values[(int)(rows * columns)..];
            at += rows * columns;
        }
    }
}
