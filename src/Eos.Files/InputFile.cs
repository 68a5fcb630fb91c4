using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats;
using Eos.Files.Input.Rows;
using Eos.Files.Input.Text;
using Eos.Files.Output;
using Eos.Models;
using Eos.Platform;
using Eos.Points;

namespace Eos.Files;

/// <summary>
/// The rows of a star's file or of a text table, gzipped or not. The format is told by its content. The rows are
/// streamed in their order, and serve one run.
/// </summary>
public sealed class InputFile : PointSource, IDisposable
{
    private readonly List<string> _warnings = [];
    private readonly List<string> _notes = [];
    private readonly FingerprintedStream _bytes;
    private readonly LineReader _lines;
    private readonly PointMaker _points;
    private readonly RowScanner _scanner;
    private readonly RowFeed _feed;
    private int _readers;
    private bool _hasToldFingerprint;
    private bool _isDisposed;

    private InputFile(Stream stream, string name, InputOptions options, ColumnMap[] maps)
    {
        Options = options;
        FullPath = (stream as FileStream)?.Name;
        _bytes = new(stream, name);
        TellFingerprint();
        _lines = new(_bytes, name);

        Layout layout = FormatChoice.Read(new Opening(_lines), options.Needed, maps);
        var finder = new ColumnFinder(layout, ColumnMap.Apply(maps, layout, Warn));
        _points = new(finder, options, Warn);
        _scanner = new(_lines, layout, _points.Sources);
        _feed = new(layout, _scanner, _points, options.KeepGoing, Warn);
        Format = layout.Format;

        Note(_points.Describe());
        foreach (string doubt in Doubts(layout, _points.Sources).OfType<string>())
        {
            Warn(doubt);
        }
    }

    /// <inheritdoc/>
    public override Given Given => Options.Given;

    /// <inheritdoc/>
    public override IReadOnlyList<Species> Species => _points.Species;

    /// <inheritdoc/>
    public override Composition? Composition => _points.Shared;

    /// <inheritdoc/>
    public override IReadOnlyList<string> KeptNames => _points.Kept.Names;

    /// <inheritdoc/>
    public override IReadOnlyList<string> KeptUnits => _points.Kept.Units;

    /// <inheritdoc/>
    public override bool HasFreeNeutrons => _points.HasNeutrons;

    /// <summary>The format that it was found to have, in words, such as <c>MESA profile</c>.</summary>
    public string Format { get; }

    /// <summary>
    /// How it is read: first the format and which column is taken for what; after the run, what was skipped or rounded.
    /// </summary>
    public IReadOnlyList<string> Notes => _notes.AsReadOnly();

    /// <inheritdoc/>
    public override string Name => System.IO.Path.GetFileName(_lines.Name);

    /// <summary>The doubts about the file so far. Those about its rows are added during the run.</summary>
    public override IReadOnlyList<string> Warnings => _warnings.AsReadOnly();

    /// <summary>The size and hash of its bytes; null until a pipe has been read to its end.</summary>
    public Fingerprint? Fingerprint => _bytes.Fingerprint;

    internal InputOptions Options { get; }

    /// <summary>The path as the caller gave it; null for a stream.</summary>
    internal string? Path { get; private init; }

    /// <summary>The file that is read, whatever the current folder becomes; null where it is not known.</summary>
    internal string? FullPath { get; }

    /// <summary>Opens a file, and reads its header.</summary>
    /// <exception cref="EosInputException">It cannot be read, or lacks a column that is needed.</exception>
    public static InputFile Open(string path, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Start(() => OpenFile(path), path, path, options ?? new());
    }

    /// <summary>Reads the header from a stream, which is then disposed of with this.</summary>
    /// <param name="stream">The bytes. It need not be able to seek.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">How to read it.</param>
    /// <exception cref="EosInputException">It cannot be read, or lacks a column that is needed.</exception>
    public static InputFile FromStream(Stream stream, string name, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Start(() => stream, name, path: null, options ?? new());
    }

    /// <summary>Closes the file.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _lines.Dispose();
    }

    /// <inheritdoc/>
    protected override PointReader OpenReader(EquationOfState eos)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);

        // A second run would get only the rows that the first has left.
        if (Interlocked.Increment(ref _readers) > 1)
        {
            throw new EosInputException($"{_lines.Name} has been read by another run; open it again");
        }

        return new Reader(this);
    }

    private static InputFile Start(Func<Stream> open, string name, string? path, InputOptions options)
    {
        if (options.DensityOnly && (options.Given != Given.RhoT || options.Guess))
        {
            throw new EosInputException("DensityOnly leaves no use for Given or Guess");
        }

        ColumnMap[] maps = [.. options.Map.Select(ConfigNode.Of).Select(ColumnMap.Parse)];
        Stream stream = open();
        try
        {
            return new(stream, name, options, maps) { Path = path };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Signs that the columns do not mean what they are read as. Null stands for none.</summary>
    private static IEnumerable<string?> Doubts(Layout layout, IEnumerable<Source> sources)
    {
        yield return layout.Doubt;
        foreach (Source source in sources)
        {
            yield return UnitDoubts.About(source, layout);
            yield return GroupingDoubts.About(source, layout);
        }
    }

    private static FileStream OpenFile(string path)
    {
        if (path == "" || path.Contains('\0'))
        {
            throw new EosInputException($"{Wording.Quote(path)} is not a path");
        }

        if (!OperatingSystem.IsWindows() && FilePlace.Of(path).Descriptor is int number && !Libc.IsInherited(number))
        {
            throw new EosInputException($"cannot read '{path}': it is closed");
        }

        return TextFiles.OpenRead(path);
    }

    private bool Read(PointBlock block)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        bool hadEnded = _feed.HasEnded;
        _feed.Fill(block);
        if (_feed.HasEnded && !hadEnded)
        {
            Finish();
        }

        return block.Count > 0;
    }

    private void Finish()
    {
        _bytes.ReadToEnd();
        TellFingerprint();
        foreach (string note in _scanner.Notes().Concat(_points.Abundances?.Notes() ?? []))
        {
            Note(note);
        }

        _feed.CheckWhole();
        foreach (string warning in _points.Abundances?.Warnings() ?? [])
        {
            Warn($"{_lines.Name}: {warning}");
        }
    }

    private void TellFingerprint()
    {
        if (!_hasToldFingerprint && Fingerprint is { } known)
        {
            _hasToldFingerprint = true;
            Options.OnFingerprint?.Invoke(known);
        }
    }

    private void Note(string remark)
    {
        string note = $"{_lines.Name}: {remark}";
        _notes.Add(note);
        Options.OnNote?.Invoke(note);
    }

    private void Warn(string warning)
    {
        _warnings.Add(warning);
        Options.OnWarning?.Invoke(warning);
    }

    private sealed class Reader(InputFile file) : PointReader
    {
        public override double? Share => file._bytes.Share;

        public override bool Read(PointBlock block) => file.Read(block);
    }
}
