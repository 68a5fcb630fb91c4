using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Output;
using Eos.Files.Writers;
using Eos.Tables;

namespace Eos.Files;

/// <summary>
/// Several outputs of one run: its table in any number of formats, and other files such as figures. They are opened
/// before the work, and replace their files together at <see cref="Commit"/>. Disposing without that replaces none.
/// For one table in one file, <see cref="ResultFile"/> is the short way.
/// </summary>
public sealed class OutputSet : IDisposable
{
    /// <summary>The name of standard input among the inputs, and of standard output among the outputs.</summary>
    public const string StandardStream = "-";

    private readonly string _runId = Path.GetRandomFileName();
    private readonly Stream? _standardOutput;
    private readonly OverwriteCheck _overwriteCheck;
    private readonly List<OutputFile> _files = [];
    private readonly List<(OutputFile File, ResultFormat Format)> _tables = [];
    private TableFeed? _feed;
    private bool _isClosed;

    /// <summary>Starts with no outputs.</summary>
    /// <param name="inputs">The paths of the files that the run reads, which no output may overwrite.</param>
    /// <param name="standardOutput">The program's standard output, if the run may print. It is left open.</param>
    /// <exception cref="EosInputException">Standard output is redirected to one of the inputs.</exception>
    public OutputSet(IEnumerable<string> inputs, Stream? standardOutput = null)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        _standardOutput = standardOutput;
        _overwriteCheck = new(inputs);
        if (standardOutput is not null)
        {
            _overwriteCheck.RefusePrintingToAnInput();
        }
    }

    /// <summary>Where relative paths start; empty for the current folder. It is made when a file is opened.</summary>
    public string Folder { get; init; } = "";

    /// <summary>Whether an output is standard output, under any of its names.</summary>
    public bool UsesStandardOutput => _files.Exists(file => file.IsStandardOutput);

    /// <summary>Whether every output is a pipe whose reader has left, so that more work would be in vain.</summary>
    public bool IsAbandoned => _files.Count > 0 && _files.TrueForAll(file => file.ReaderHasLeft);

    /// <summary>Opens an output whose bytes the caller writes.</summary>
    /// <exception cref="EosInputException">It is an input or another output, or cannot be written.</exception>
    public OutputFile Open(InputText path)
    {
        RequireOpen();
        ConfigNode name = ConfigNode.Of(path);
        OutputFile file = name.Text == StandardStream ? OpenStandardOutput(name) : OpenFile(name);
        _files.Add(file);
        return file;
    }

    /// <summary>Opens an output that takes the table.</summary>
    /// <exception cref="EosInputException">It is an input or another output, or cannot be written.</exception>
    public void OpenTable(InputText path, ResultFormat format)
    {
        RequireNotBegun();
        OutputFile file = Open(path);
        if (format == ResultFormat.Hdf5 && !file.IsReplaced)
        {
            throw ConfigNode
                .Of(path)
                .Error($"'{file.Name}' is a stream or a device, and HDF5 can only be written to a file");
        }

        _tables.Add((file, format));
    }

    /// <summary>Starts the table, once its outputs are open.</summary>
    /// <param name="provenance">What makes the table.</param>
    /// <param name="columns">The columns to write.</param>
    /// <param name="threads">The most threads that turn numbers into text.</param>
    public void Begin(Provenance provenance, IReadOnlyList<Column> columns, int threads = 1)
    {
        ArgumentNullException.ThrowIfNull(provenance);
        Require.NoNulls(columns);
        RequireOpen();
        RequireNotBegun();
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        TableSubject subject = provenance.Subject;
        bool hasRowForEachPoint = subject.Kind != TableKind.Sensitivity;
        _feed = new(new([.. columns], provenance, hasRowForEachPoint ? [.. subject.Points?.Axes ?? []] : []));
        foreach ((OutputFile file, ResultFormat format) in _tables)
        {
            _feed.Add(file, format, threads);
        }
    }

    /// <summary>Writes the next rows. The block starts with the table's columns; any after them are left out.</summary>
    /// <exception cref="EosException">The block has other columns, or an output cannot be written.</exception>
    public void Write(ResultTable block)
    {
        ArgumentNullException.ThrowIfNull(block);
        RequireOpen();
        if (_feed is null)
        {
            throw new InvalidOperationException("call Begin before Write");
        }

        _feed.Write(block);
    }

    /// <summary>Completes every output, and gives each file its name.</summary>
    /// <param name="onWritten">Hears of each output that has arrived whole, even if another has failed.</param>
    /// <exception cref="EosException">An output cannot be written.</exception>
    public void Commit(Action<OutputFile>? onWritten = null)
    {
        RequireOpen();
        if (_tables.Count > 0 && _feed is not { HasStarted: true })
        {
            throw new InvalidOperationException("write the table before Commit");
        }

        _isClosed = true;
        _feed?.Finish();
        Dictionary<OutputFile, string> failures = CommitEach();
        foreach (OutputFile file in _files.Except(failures.Keys).Where(file => !file.ReaderHasLeft))
        {
            onWritten?.Invoke(file);
        }

        if (failures.Count > 0)
        {
            throw new EosException(string.Join('\n', failures.Values));
        }
    }

    /// <summary>Closes the outputs, and removes whatever was not committed.</summary>
    public void Dispose()
    {
        _isClosed = true;
        _feed?.Dispose();
        foreach (OutputFile file in _files)
        {
            file.Release();
        }
    }

    private OutputFile OpenStandardOutput(ConfigNode name)
    {
        if (_standardOutput is null)
        {
            throw name.Error($"'{StandardStream}' is standard output, and none was given");
        }

        _overwriteCheck.Claim("standard output", _overwriteCheck.StandardOutput, name);
        return OutputFile.Open(StandardStream, _overwriteCheck.StandardOutput, _standardOutput, _runId);
    }

    private OutputFile OpenFile(ConfigNode name)
    {
        if (name.Text.Contains('\0'))
        {
            throw name.Error($"{Wording.Quote(name.Text)} is not a path");
        }

        string path = Path.Combine(Folder, name.Text);
        var place = FilePlace.Of(path);
        _overwriteCheck.Claim($"'{path}'", place, name);
        if (Replacement.IsUnderWay(place, _runId))
        {
            throw name.Error($"'{path}' is written twice: the file system takes another output's name for the same");
        }

        if (Folder != "")
        {
            Directory.CreateDirectory(Folder);
        }

        return OutputFile.Open(path, place, _standardOutput, _runId);
    }

    /// <summary>Every file is whole by now, so one that cannot take its name is no reason to lose the others.</summary>
    private Dictionary<OutputFile, string> CommitEach()
    {
        Dictionary<OutputFile, string> failures = [];
        using Lock.Scope uninterrupted = TemporaryFiles.HoldSignals();
        foreach (OutputFile file in _files)
        {
            file.Close();
        }

        foreach (OutputFile file in _files)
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

    private void RequireOpen() => ObjectDisposedException.ThrowIf(_isClosed, this);

    private void RequireNotBegun()
    {
        if (_feed is not null)
        {
            throw new InvalidOperationException("the table has already begun");
        }
    }
}
