using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Platform;
using Eos.Host.Setup;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;

namespace Eos.Host.Input;

/// <summary>The rows of an input table, streamed in their order.</summary>
internal sealed class FileSource : PointSource, IDisposable
{
    private const int ProblemsShown = 5;

    private readonly RecordedInput? _recorded;
    private readonly FingerprintedStream _bytes;
    private readonly LineReader _lines;
    private readonly TableHeader _header;
    private readonly RowFormat _format;
    private readonly Terminal _terminal;
    private readonly bool _keepGoing;
    private long _rows,
        _problems;
    private bool _ended;

    public FileSource(Settings settings, Terminal terminal)
    {
        settings.Forbid(
            "has no use beside 'input', which gives the points",
            [.. PointSettings.Coordinates.Select(coordinate => coordinate.Key)]
        );
        ConfigNode input = settings["input"]!;
        (_terminal, _keepGoing) = (terminal, settings.IsOn("keep-going"));
        Given =
            settings["given"] is { } given && string.Join(',', given.CommaList.Select(name => name.Text)) is var pair
                ? given.Blame(() => GivenPairs.Parse(pair))
                : Given.RhoT;
        (ColumnName Meaning, string Column)[] maps = [.. settings.Each("map").Select(ReadMap)];
        _recorded = RecordedInput.Of(settings);
        _recorded?.RequireExisting();
        if (_recorded is null && settings.RepeatedResult is { } result)
        {
            terminal.Warn(
                $"{result}: it has no hash of its input, "
                    + $"so {Wording.Quote(input.Text)} is taken to be the same without a check"
            );
        }

        string name = input.Text == "-" ? "standard input" : input.Path;
        _bytes = new(input.Text == "-" ? terminal.OpenInput() : OpenFile(input.Path), name);
        _recorded?.RequireSame(_bytes.Fingerprint);
        _lines = new(_bytes, name);
        _header = TableHeader.Find(_lines, Given.Columns(), maps);
        foreach ((ConfigNode node, (_, string column)) in settings.Each("map").Zip(maps))
        {
            _ = _header.Names.Exists(name => TableHeader.IsCalled(name, column))
                ? 0
                : throw node.Error(Wording.Unknown("input column", column, _header.Names));
        }

        _format = new(_header, Given, settings, _lines.Name);
        if (
            Composition is not null
            && _header.Meanings.Exists(meaning => meaning is not null && Nuclides.Find(meaning.Role) is not null)
        )
        {
            terminal.Warn($"{_lines.Name} has nuclide columns; the composition given replaces them");
        }
    }

    public override Given Given { get; }

    public override IReadOnlyList<Species> Species => _format.Species;

    public override Composition? Composition => _format.Shared;

    public override IReadOnlyList<string> KeptNames => _format.KeptNames;

    protected internal override double? Share => _bytes.Share;

    /// <summary>Null until a piped input has been read to its end.</summary>
    public Fingerprint? Fingerprint => _bytes.Fingerprint;

    protected internal override bool Read(PointBlock block)
    {
        block.Count = 0;
        while (block.Count < block.Capacity && !_ended)
        {
            _ended =
                !NextLine(out ReadOnlySpan<char> line, out long number)
                || (_header.IsSavedModel && _rows > 0 && FieldSplitter.IsBlank(line));
            if (_ended)
            {
                _bytes.ReadToEnd();
                _recorded?.RequireSame(_bytes.Fingerprint);
                CheckRowCount();
            }
            else if (!FieldSplitter.IsBlank(line) && !FieldSplitter.IsComment(line))
            {
                ReadRow(line, number, block, block.Count++);
            }
        }

        return block.Count > 0;
    }

    public void Dispose() => _lines.Dispose();

    private static FileStream OpenFile(string path)
    {
        if (!OperatingSystem.IsWindows() && FilePlace.Of(path).Descriptor is int number && !Libc.IsInherited(number))
        {
            throw new EosInputException($"cannot read '{path}': it is closed");
        }

        return TextFiles.OpenRead(path);
    }

    private static (ColumnName, string) ReadMap(ConfigNode map)
    {
        (ConfigNode usual, ConfigNode column) = map.Assignment("QUANTITY=COLUMN, as in rho=dens_c");
        return (
            ColumnName.Parse(usual.Text)
                ?? throw map.Error(
                    $"{Wording.Quote(usual.Text)} is no quantity or nuclide; write QUANTITY=COLUMN, as in rho=dens_c, logT=lt or c12=carbon"
                ),
            column.Text
        );
    }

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
        RowProblem? problem =
            ++_rows <= HostLimits.Points
                ? _format.Read(line, block, point)
                : throw new EosInputException($"{_lines.Name} has more than the limit of {HostLimits.Points} rows");
        block.Invalid[point] = problem is not null;
        if (problem is not ({ } bad))
        {
            return;
        }

        string column =
            bad.Column is not int c ? ""
            : c < _header.Names.Count ? $" column {c + 1} ({Wording.Quote(_header.Names[c])}):"
            : $" column {c + 1}:";
        string message = $"{_lines.Name}:{number}:{column} {bad.Message}";
        if (!_keepGoing)
        {
            throw new EosInputException($"{message}\n--keep-going would flag such rows as invalid and go on.");
        }

        if (++_problems <= ProblemsShown)
        {
            _terminal.Warn(_problems < ProblemsShown ? message : $"{message} (later bad rows are only counted)");
        }

        (block.First[point], block.Second[point]) = (1e6, 1e7);
        if (Composition is null)
        {
            block.FractionsOf(point).Fill(1.0 / Species.Count);
        }
    }

    private void CheckRowCount()
    {
        string mismatch = $"{_lines.Name} says it has {_header.DeclaredRows} zones, and has {_rows}";
        if (_rows == 0)
        {
            throw new EosInputException($"{_lines.Name}:{_header.Line}: there are no rows under the header");
        }

        // People trim profiles by hand; nobody trims a saved model.
        if (_header.DeclaredRows is { } declared && declared != _rows)
        {
            _terminal.Warn(
                _header.IsSavedModel ? throw new EosInputException($"{mismatch}; it may be cut short") : mismatch
            );
        }
    }
}
