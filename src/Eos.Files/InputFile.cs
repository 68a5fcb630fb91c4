using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input;
using Eos.Files.Output;
using Eos.Inversion;
using Eos.Models;
using Eos.Platform;
using Eos.Points;

namespace Eos.Files;

/// <summary>
/// The rows of a MESA model, a MESA profile or a text table, gzipped or not. They are streamed in their order, and
/// serve one run.
/// </summary>
public sealed class InputFile : PointSource, IDisposable
{
    private const int ProblemsShown = 5;

    // A refused row is evaluated at this harmless point, and its results are erased.
    private const double StandInFirst = 1e6;
    private const double StandInSecond = 1e7;

    private readonly List<string> _warnings = [];
    private readonly FingerprintedStream _bytes;
    private readonly LineReader _lines;
    private readonly TableHeader _header;
    private readonly RowFormat _format;
    private int _readers;
    private long _rows;
    private long _problems;
    private bool _ended;
    private bool _hasToldFingerprint;

    private InputFile(Stream stream, string name, InputOptions options, ColumnMap[] maps)
    {
        Options = options;
        FullPath = (stream as FileStream)?.Name;
        _bytes = new(stream, name);
        TellFingerprint();
        _lines = new(_bytes, name);
        _header = TableHeader.Find(_lines, Given.Columns(), [.. maps.Select(map => (map.Meaning, map.Column))]);
        foreach (ColumnMap map in maps)
        {
            map.RequireColumn(_header);
        }

        _format = new(_header, options, name, Warn);
        if (Composition is not null && _header.Meanings.Exists(IsNuclide))
        {
            Warn($"{name} has nuclide columns; the composition given replaces them");
        }
    }

    /// <inheritdoc/>
    public override Given Given => Options.Given;

    /// <inheritdoc/>
    public override IReadOnlyList<Species> Species => _format.Species;

    /// <inheritdoc/>
    public override Composition? Composition => _format.Shared;

    /// <inheritdoc/>
    public override IReadOnlyList<string> KeptNames => _format.KeptNames;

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
    public static InputFile Open(string path, InputOptions? options = null) =>
        Start(() => OpenFile(path), path, path, options ?? new());

    /// <summary>Reads the header from a stream, which is then disposed of with this.</summary>
    /// <param name="stream">The bytes. It need not be able to seek.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">How to read it.</param>
    /// <exception cref="EosInputException">It cannot be read, or lacks a column that is needed.</exception>
    public static InputFile FromStream(Stream stream, string name, InputOptions? options = null) =>
        Start(() => stream, name, path: null, options ?? new());

    /// <summary>Closes the file.</summary>
    public void Dispose() => _lines.Dispose();

    /// <inheritdoc/>
    protected override PointReader OpenReader(EquationOfState eos)
    {
        // A second run would get only the rows that the first has left.
        if (Interlocked.Increment(ref _readers) > 1)
        {
            throw new EosInputException($"{_lines.Name} has been read by another run; open it again");
        }

        return new Reader(this);
    }

    private bool Read(PointBlock block)
    {
        block.Count = 0;
        while (block.Count < block.Capacity && !_ended)
        {
            if (!NextLine(out ReadOnlySpan<char> line, out long number) || EndsSavedModel(line))
            {
                _ended = true;
                _bytes.ReadToEnd();
                TellFingerprint();
                CheckRowCount();
            }
            else if (!FieldSplitter.IsBlank(line) && !FieldSplitter.IsComment(line))
            {
                ReadRow(line, number, block, point: block.Count);
                block.Count++;
            }
        }

        return block.Count > 0;
    }

    private static InputFile Start(Func<Stream> open, string name, string? path, InputOptions options)
    {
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

    private static bool IsNuclide(ColumnName? meaning) =>
        meaning is not null && Nuclides.Find(meaning.Role) is not null;

    private bool EndsSavedModel(ReadOnlySpan<char> line) =>
        _header.IsSavedModel && _rows > 0 && FieldSplitter.IsBlank(line);

    private bool NextLine(out ReadOnlySpan<char> line, out long number)
    {
        if (_header.Pending.TryDequeue(out (long Number, string Text) pending))
        {
            line = pending.Text;
            number = pending.Number;
            return true;
        }

        bool found = _lines.TryRead(out line);
        number = _lines.Number;
        return found;
    }

    private void ReadRow(ReadOnlySpan<char> line, long number, PointBlock block, int point)
    {
        _rows++;
        if (_rows > MostPoints)
        {
            throw new EosInputException($"{_lines.Name} has more than the limit of {MostPoints} rows");
        }

        RowProblem? problem = _format.Read(line, block, point);
        block.Invalid[point] = problem is not null;
        if (problem is null)
        {
            return;
        }

        Report(problem.Value, number);
        block.First[point] = StandInFirst;
        block.Second[point] = StandInSecond;
        if (Composition is null)
        {
            block.FractionsOf(point).Fill(1.0 / Species.Count);
        }
    }

    private void Report(RowProblem problem, long line)
    {
        string message = $"{_lines.Name}:{line}:{PlaceOf(problem.Column)} {problem.Message}";
        if (!Options.KeepGoing)
        {
            throw new EosInputException($"{message}\n--keep-going would flag such rows as invalid and go on.");
        }

        _problems++;
        if (_problems < ProblemsShown)
        {
            Warn(message);
        }
        else if (_problems == ProblemsShown)
        {
            Warn($"{message} (later bad rows are only counted)");
        }
    }

    private string PlaceOf(int? column) =>
        column switch
        {
            null => "",
            int c when c < _header.Names.Count => $" column {c + 1} ({Wording.Quote(_header.Names[c])}):",
            int c => $" column {c + 1}:",
        };

    private void CheckRowCount()
    {
        if (_rows == 0)
        {
            throw new EosInputException($"{_lines.Name}:{_header.Line}: there are no rows under the header");
        }

        if (_header.DeclaredRows is not { } declared || declared == _rows)
        {
            return;
        }

        // People trim profiles by hand; nobody trims a saved model.
        string mismatch = $"{_lines.Name} says it has {declared} zones, and has {_rows}";
        if (_header.IsSavedModel)
        {
            throw new EosInputException($"{mismatch}; it may be cut short");
        }

        Warn(mismatch);
    }

    private void TellFingerprint()
    {
        if (!_hasToldFingerprint && Fingerprint is { } known)
        {
            _hasToldFingerprint = true;
            Options.OnFingerprint?.Invoke(known);
        }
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
