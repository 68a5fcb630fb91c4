namespace Eos.Host;

/// <summary>Everywhere a run's results go. Files are opened before the work starts, and replaced together when all are whole.</summary>
internal sealed class Destinations : IDisposable
{
    private static readonly string[] Formats = ["text", "csv", "json"];
    private static readonly Dictionary<string, string> ByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".csv"] = "csv",
        [".json"] = "json",
        [".txt"] = "text",
        [".h5"] = "hdf5",
        [".hdf5"] = "hdf5",
    };

    private readonly Settings _settings;
    private readonly Terminal _terminal;
    private readonly string[] _inputs;
    private readonly List<PendingFile> _files = [];
    private readonly List<(ITableWriter Writer, PendingFile? File)> _tables = [];

    public Destinations(Settings settings, IEnumerable<Model> models, Terminal terminal)
    {
        (_settings, _terminal) = (settings, terminal);
        Format = settings["format"]?.OneOf("format", Formats);
        string? input = settings["input"] is not { } file ? null : file.Text == "-" ? "/dev/stdin" : file.Path;
        _inputs = [.. models.SelectMany(model => model.Files).Append(settings.StudyPath).Append(input).OfType<string>()];
    }

    /// <summary>The format asked for, if any.</summary>
    public string? Format { get; }

    public bool HasOutputFiles => _settings.Each("output").Count > 0;

    /// <summary>Opens the output files; without any, standard output in the format given, if one is.</summary>
    public void OpenTables(TableLayout layout, string? printed)
    {
        foreach (ConfigNode output in _settings.Each("output"))
        {
            string? named = ByExtension.GetValueOrDefault(Path.GetExtension(output.Text));
            string format = output.Text == "-" ? Format ?? "csv"
                : named is not null && Format is not null && named != Format ? throw output.Error($"its extension says {named} and 'format' says {Format}; drop one")
                : named ?? Format ?? throw output.Error($"{Wording.Quote(output.Text)} has none of the extensions {string.Join(", ", ByExtension.Keys)}; use one, or give --format");
            PendingFile? file = output.Text == "-" ? null : Open(output);
            Writing(file, () => _tables.Add((CreateWriter(format, layout, file), file)));
        }

        if (!HasOutputFiles && printed is not null)
        {
            _tables.Add((CreateWriter(printed, layout, file: null), null));
        }
    }

    public PendingFile Open(ConfigNode name)
    {
        string path = _settings.OutputPath(name), real = PendingFile.RealPath(path);
        if (_inputs.Any(input => PendingFile.RealPath(input) == real))
        {
            throw name.Error($"'{path}' is an input of this run, and would be overwritten");
        }

        if (_files.Exists(file => PendingFile.RealPath(file.Name) == real))
        {
            throw name.Error($"'{path}' is written twice");
        }

        if (_settings.OutputFolder != "")
        {
            Directory.CreateDirectory(_settings.OutputFolder);
        }

        _files.Add(new(path));
        return _files[^1];
    }

    public void Write(Cells[] block, int count) => _tables.ForEach(table => Writing(table.File, () => table.Writer.Write(block, count)));

    public void Commit()
    {
        _tables.ForEach(table => Writing(table.File, table.Writer.Finish));
        _files.ForEach(file => Writing(file, file.Commit));
        _files.ForEach(file => _terminal.Note($"wrote {file.Name}"));
    }

    public static void Writing(PendingFile? file, Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (file is not null && e.GetBaseException() is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" or "length" })
        {
            throw new EosException($"cannot write '{file.Name}': {PendingFile.Cause(e.GetBaseException())}", e);
        }
    }

    public void Dispose()
    {
        _tables.ForEach(table => table.Writer.Dispose());
        _files.ForEach(file => file.Dispose());
    }

    private ITableWriter CreateWriter(string format, TableLayout layout, PendingFile? file) => (format, file?.Stream ?? _terminal.Output) switch
    {
        ("csv", Stream stream) => new CsvWriter(stream, layout, _settings.Threads),
        ("json", Stream stream) => new JsonWriter(stream, layout, _settings.Threads),
        ("text", Stream stream) => new AlignedWriter(stream, layout, _settings.Threads, withProvenance: file is not null),
        (_, Stream stream) => CreateHdf5(stream, layout, file!),
    };

    // Its own method, so that other formats do not load the HDF5 library.
    private static ITableWriter CreateHdf5(Stream stream, TableLayout layout, PendingFile file) =>
        layout.Axes.Length > 0 ? new Hdf5Writer(stream, layout, rows: 0) : new SpooledHdf5Writer(stream, layout, file.OpenScratch());
}
