using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Points;
using Eos.Tables;
using PureHDF;
using PureHDF.Selections;

namespace Eos.Files.Writers;

/// <summary>
/// A dataset for each column. They are contiguous and written by hyperslab, since PureHDF keeps chunked ones in memory.
/// </summary>
internal sealed class Hdf5Writer : ITableWriter
{
    private const int AxisValuesAtOnce = 100_000;
    private const short NoPhase = -1;

    private readonly H5NativeWriter _writer;

    /// <summary>Null for a column that is an axis, whose values are written once and not for each row.</summary>
    private readonly H5Dataset?[] _datasets;
    private readonly ulong[] _shape;
    private readonly ulong _rows;
    private ulong _written;

    public Hdf5Writer(Stream stream, TableLayout layout, ulong[] shape)
    {
        _shape = shape;
        _rows = shape.Aggregate((product, length) => product * length);
        var file = new H5File();
        file.Attributes["format_version"] = Provenance.FormatVersion;
        file.Attributes["eos_version"] = Provenance.ProductVersion;
        file.Attributes[Provenance.Key] = layout.Provenance.Text;

        string[] axisNames = [.. layout.Axes.Select(axis => axis.Column)];
        _datasets = [.. layout.Columns.Select(c => axisNames.Contains(c.Name) ? null : Add(file, c, shape))];
        H5Dataset[] axes = [.. layout.Axes.Select(axis => AddAxis(file, axis))];
        if (axes.Length > 0)
        {
            file.Attributes["axes"] = string.Join(',', axisNames);
        }

        // A compact dataset, the default for small ones, silently ignores deferred writes.
        _writer = file.BeginWrite(stream, new(PreferCompactDatasetLayout: false));
        foreach ((Axis axis, H5Dataset dataset) in layout.Axes.Zip(axes))
        {
            WriteAxis(axis, (H5Dataset<Memory<double>>)dataset);
        }
    }

    public void Write(Cells[] block, int count)
    {
        if (_written + (ulong)count > _rows)
        {
            throw NotTheGrid(_written + (ulong)count);
        }

        for (int c = 0; c < block.Length; c++)
        {
            switch (_datasets[c])
            {
                case H5Dataset<Memory<double>> numbers:
                    Write(numbers, block[c].Numbers.AsMemory(0, count));
                    break;
                case H5Dataset<Memory<short>> codes:
                    Write(codes, Codes(block[c].Numbers.AsSpan(0, count)));
                    break;
                case H5Dataset<Memory<string>> texts:
                    Write(texts, block[c].Texts.AsMemory(0, count));
                    break;
            }
        }

        _written += (ulong)count;
    }

    public void Finish()
    {
        if (_written != _rows)
        {
            throw NotTheGrid(_written);
        }

        _writer.Dispose();
    }

    // An abandoned file is deleted, so there is no point in letting PureHDF complete it.
    public void Dispose() { }

    private static H5Dataset AddAxis(H5File file, Axis axis)
    {
        Column column = Column.Standard.First(column => column.Name == axis.Column);
        return Add(file, column, [(ulong)axis.Count]);
    }

    private static H5Dataset Add(H5File file, Column column, ulong[] shape)
    {
        H5Dataset dataset = column.Kind switch
        {
            ColumnKind.Number => new H5Dataset<Memory<double>>(shape),
            ColumnKind.Text => new H5Dataset<Memory<string>>(shape),
            _ => new H5Dataset<Memory<short>>(shape),
        };
        dataset.Attributes["units"] = column.Unit == "" ? "1" : column.Unit;
        dataset.Attributes["meaning"] = MeaningOf(column);

        // A slash would make a group of it.
        string name = Wording.Printable(column.Name).Replace('/', '_');
        while (name is "" or "." || file.ContainsKey(name))
        {
            name += "_";
        }

        if (name != column.Name)
        {
            dataset.Attributes["column"] = Wording.Printable(column.Name);
        }

        file[name] = dataset;
        return dataset;
    }

    private static string MeaningOf(Column column)
    {
        switch (column.Kind)
        {
            case ColumnKind.Phase:
                return "0 liquid, 1 solid, -1 none";
            case ColumnKind.Flags:
                IEnumerable<string> flags = FlagNames.All.Select(entry => $"{(int)entry.Flag} {entry.Name}");
                return $"the sum of: {string.Join(", ", flags)}";
            default:
                return column.Meaning == "" ? column.Name : column.Meaning;
        }
    }

    private static Memory<short> Codes(ReadOnlySpan<double> values)
    {
        short[] codes = new short[values.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            codes[i] = double.IsNaN(values[i]) ? NoPhase : (short)values[i];
        }

        return codes;
    }

    private EosInputException NotTheGrid(ulong rows) =>
        new($"HDF5 holds a whole grid: this one has {_rows} points, and the table has {rows} rows");

    private void WriteAxis(Axis axis, H5Dataset<Memory<double>> dataset)
    {
        for (long start = 0; start < axis.Count; start += AxisValuesAtOnce)
        {
            double[] values = new double[Math.Min(AxisValuesAtOnce, axis.Count - start)];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = axis[start + i];
            }

            _writer.Write(dataset, values, fileSelection: new HyperslabSelection((ulong)start, (ulong)values.Length));
        }
    }

    /// <summary>A block may start and end inside a grid's rows, so it takes up to three rectangles.</summary>
    private void Write<T>(H5Dataset<Memory<T>> dataset, Memory<T> values)
    {
        ulong width = _shape[^1];
        ulong at = _written;
        while (values.Length > 0)
        {
            ulong left = (ulong)values.Length;
            ulong columns = Math.Min(left, width - at % width);
            ulong rows = columns == width ? left / width : 1;
            HyperslabSelection slab =
                _shape.Length == 1
                    ? new(at, columns)
                    : new(rank: 2, starts: [at / width, at % width], blocks: [rows, columns]);
            int count = (int)(rows * columns);
            _writer.Write(dataset, values[..count], fileSelection: slab);
            values = values[count..];
            at += (ulong)count;
        }
    }
}
