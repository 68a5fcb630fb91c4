using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Platform;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>Everywhere a run's results go. Files are opened before the work, and replaced when all are whole.</summary>
internal sealed class Destinations(Settings settings, IEnumerable<Model> models, Terminal terminal) : IDisposable
{
    private readonly string _runId = Path.GetRandomFileName();
    private readonly OverwriteCheck _overwriteCheck = new(settings, models);
    private readonly List<PendingFile> _files = [];
    private readonly List<(PendingFile File, string Format)> _tables = [];
    private readonly List<(PendingFile File, ITableWriter Writer)> _writers = [];

    /// <summary>The format asked for, if any.</summary>
    public string? Format { get; } = TableFormat.AskedFor(settings);

    /// <summary>How to print a table that no file takes. One that is plotted is printed only on request.</summary>
    public string? PrintedFormat => settings.Each("plots").Count > 0 ? Format : StandardOutputFormat;

    public bool UsesStandardOutput => _files.Exists(file => file.IsStandardOutput);

    private string StandardOutputFormat => Format ?? (terminal.PrintsToScreen() ? TableFormat.Screen : TableFormat.Csv);

    /// <summary>Opens the output files; without any, standard output in the format given, if one is.</summary>
    public void OpenTables(string? printed)
    {
        foreach (ConfigNode output in settings.Each("output"))
        {
            bool isPrinted = output.Text == PendingFile.StandardOutputName;
            string format = isPrinted ? StandardOutputFormat : TableFormat.OfFile(output, Format);
            PendingFile file = isPrinted ? OpenStandardOutput(output) : Open(output);
            if (format == TableFormat.Hdf5 && !file.IsReplaced)
            {
                throw output.Error($"'{file.Name}' is a stream or a device, and HDF5 can only be written to a file");
            }

            _tables.Add((file, format));
        }

        if (_tables.Count == 0 && printed is not null)
        {
            _tables.Add((OpenStandardOutput(ConfigNode.Of("--format", printed)), printed));
        }
    }

    public PendingFile Open(ConfigNode name)
    {
        string path = settings.OutputPath(name);
        var place = FilePlace.Of(path);
        _overwriteCheck.Claim($"'{path}'", place, name);
        if (Replacement.IsUnderWay(place, _runId))
        {
            throw name.Error($"'{path}' is written twice: the file system takes another output's name for the same");
        }

        if (settings.OutputFolder != "")
        {
            Directory.CreateDirectory(settings.OutputFolder);
        }

        return Add(path, place);
    }

    public void BeginTables(TableSubject subject, IReadOnlyList<Column> columns, Provenance provenance)
    {
        TableLayout layout = new([.. columns], provenance, [.. subject.Points?.Axes ?? []]);
        foreach ((PendingFile file, string format) in _tables)
        {
            file.Writing(() => _writers.Add((file, TableFormat.CreateWriter(format, layout, file, settings.Threads))));
        }
    }

    public void Write(ResultTable table)
    {
        int count = table.Count;
        Cells[] block =
        [
            .. table.Columns.Select(column => new Cells(
                table.NumbersOf(column),
                column.Kind == ColumnKind.Text ? [.. table.TextsOf(column)] : null
            )),
        ];
        foreach ((PendingFile file, ITableWriter writer) in _writers.Where(table => !table.File.ReaderHasLeft))
        {
            file.Writing(() => writer.Write(block, count));
        }

        if (_files.Count > 0 && _files.TrueForAll(file => file.ReaderHasLeft))
        {
            // Nothing is left to work for. This fails unless standard output was the only output.
            Commit();
            throw new ReaderLeftException();
        }
    }

    public void Commit()
    {
        foreach ((PendingFile file, ITableWriter writer) in _writers)
        {
            file.Writing(writer.Finish);
        }

        Dictionary<PendingFile, string> failures = CommitEach();
        foreach (PendingFile file in _files.Except(failures.Keys))
        {
            ReportWritten(file);
        }

        if (failures.Count > 0)
        {
            throw new EosException(string.Join('\n', failures.Values));
        }
    }

    public void Dispose()
    {
        foreach ((_, ITableWriter writer) in _writers)
        {
            writer.Dispose();
        }

        foreach (PendingFile file in _files)
        {
            file.Dispose();
        }
    }

    private PendingFile OpenStandardOutput(ConfigNode setting)
    {
        _overwriteCheck.Claim("standard output", _overwriteCheck.StandardOutput, setting);
        return Add(PendingFile.StandardOutputName, _overwriteCheck.StandardOutput);
    }

    private PendingFile Add(string name, FilePlace place)
    {
        var file = PendingFile.Open(name, place, terminal, _runId);
        _files.Add(file);
        return file;
    }

    /// <summary>Every file is whole by now, so one that cannot take its name is no reason to lose the others.</summary>
    private Dictionary<PendingFile, string> CommitEach()
    {
        Dictionary<PendingFile, string> failures = [];
        using Lock.Scope uninterrupted = TemporaryFiles.HoldSignals();
        foreach (PendingFile file in _files)
        {
            file.Close();
        }

        foreach (PendingFile file in _files)
        {
            try
            {
                file.Commit();
            }
            catch (EosException e)
            {
                failures[file] = e.Message;
            }
        }

        return failures;
    }

    private void ReportWritten(PendingFile file)
    {
        if (file.Name != PendingFile.StandardOutputName && !file.ReaderHasLeft)
        {
            terminal.Note($"wrote {file.Name}");
        }

        if (file.IsReplaced && file.Place.Status?.HardLinks > 1)
        {
            terminal.Warn($"'{file.Name}' had other hard links, which keep the earlier contents");
        }
    }
}
