using System.Runtime.InteropServices;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>Hands each block of one table to the writers of its outputs, without copying it.</summary>
internal sealed class TableFeed(TableLayout layout) : IDisposable
{
    private readonly List<(OutputFile File, ITableWriter Writer)> _writers = [];
    private readonly Cells[] _cells = new Cells[layout.Columns.Length];

    public bool HasStarted { get; private set; }

    public void Add(OutputFile file, ResultFormat format, int threads) =>
        file.Writing(() => _writers.Add((file, CreateWriter(file, format, threads))));

    public void Write(ResultTable block)
    {
        for (int c = 0; c < _cells.Length; c++)
        {
            if (c >= block.Columns.Count || !IsSame(layout.Columns[c], block.Columns[c]))
            {
                throw new EosInputException("a block must start with the columns with which its table began");
            }

            _cells[c] =
                layout.Columns[c].Kind == ColumnKind.Text
                    ? new(Numbers: default, InPlace(block.TextsAt(c)))
                    : new(InPlace(block.NumbersAt(c)), Texts: default);
        }

        HasStarted = true;
        foreach ((OutputFile file, ITableWriter writer) in _writers)
        {
            if (!file.ReaderHasLeft)
            {
                file.Writing(() => writer.Write(_cells, block.Count));
            }
        }
    }

    public void Finish()
    {
        foreach ((OutputFile file, ITableWriter writer) in _writers)
        {
            file.Writing(writer.Finish);
        }
    }

    public void Dispose()
    {
        foreach ((_, ITableWriter writer) in _writers)
        {
            writer.Dispose();
        }
    }

    /// <summary>A kept column gets a prefix if a figure has since had the run compute one of its name.</summary>
    private static bool IsSame(Column begun, Column found) =>
        found == begun
        || (begun.Kind == ColumnKind.Text && found.Kind == ColumnKind.Text && found.Name == $"input.{begun.Name}");

    /// <summary>The writers only read, but the HDF5 library takes nothing that is read-only.</summary>
    private static ArraySegment<T> InPlace<T>(ColumnValues<T> values) =>
        MemoryMarshal.TryGetArray(values.AsMemory(), out ArraySegment<T> segment) ? segment : values.ToArray();

    private ITableWriter CreateWriter(OutputFile file, ResultFormat format, int threads)
    {
        bool isNamed = file.Name != OutputSet.StandardStream;
        return format switch
        {
            ResultFormat.Csv => new CsvWriter(file.Stream, layout, threads),
            ResultFormat.Json => new JsonWriter(file.Stream, layout, threads),
            ResultFormat.Text => new AlignedWriter(file.Stream, layout, threads, withProvenance: isNamed),
            ResultFormat.Screen => new ScreenWriter(file.Stream, layout.Columns),
            ResultFormat.Hdf5 => CreateHdf5Writer(file),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    // Its own method, so that other formats do not load the HDF5 library.
    private ITableWriter CreateHdf5Writer(OutputFile file)
    {
        if (layout.Axes.Length == 0)
        {
            return new SpooledHdf5Writer(file.Stream, layout, file.OpenScratch());
        }

        return new Hdf5Writer(file.Stream, layout, shape: [.. layout.Axes.Select(axis => (ulong)axis.Count)]);
    }
}
