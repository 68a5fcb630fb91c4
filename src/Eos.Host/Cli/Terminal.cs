using System.Text;
using Eos.Common.Text;
using Eos.Host.Output;
using Eos.Host.Platform;

namespace Eos.Host.Cli;

/// <summary>The three standard streams. Tests give their own.</summary>
internal sealed class Terminal : IDisposable
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Func<Stream> _openInput;
    private readonly Func<bool> _isInteractive;
    private bool _progressShown;

    public Terminal(Func<Stream> openInput, Stream output, Stream error, Func<bool> isInteractive)
    {
        _openInput = openInput;
        _isInteractive = isInteractive;
        Output = new DirectOutput(output, "standard output");
        Out = new StreamWriter(Output, Utf8) { NewLine = "\n" };
        Error = new StreamWriter(new MessageStream(error), Utf8) { NewLine = "\n", AutoFlush = true };
    }

    public DirectOutput Output { get; }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    /// <summary>Whether standard output goes to a person, and not to a pipe or a file.</summary>
    public Func<bool> PrintsToScreen { get; init; } = () => false;

    public static Terminal OfProcess() =>
        new(StandardStreams.OpenInput, StandardStreams.OpenOutput(), StandardStreams.OpenError(), isInteractive: () =>
            !Console.IsErrorRedirected
        )
        {
            PrintsToScreen = () => !Console.IsOutputRedirected,
        };

    public Stream OpenInput() => _openInput();

    public void Print(string line = "") => Out.WriteLine(Wording.Printable(line.TrimEnd()));

    /// <summary>Prints rows of cells in aligned columns.</summary>
    public void PrintAligned(IEnumerable<string[]> cells, string indent = "")
    {
        string[][] rows = [.. cells.Select(row => row.Select(Wording.Printable).ToArray())];
        foreach (string[] row in rows)
        {
            Print(
                indent
                    + string.Join(
                        "  ",
                        row.Select(
                            (cell, c) => cell.PadRight(rows.Max(other => c < other.Length - 1 ? other[c].Length : 0))
                        )
                    )
            );
        }
    }

    public void Note(string message)
    {
        ShowProgress(null);
        Error.WriteLine(string.Join('\n', message.Split('\n').Select(Wording.Printable)));
    }

    public void Warn(string message) => Note($"warning: {message}");

    /// <summary>Redraws the progress line, or erases it. It shows on a terminal only.</summary>
    public void ShowProgress(string? line)
    {
        if (line is not null ? _isInteractive() : _progressShown)
        {
            Error.Write($"\r{line}\e[K");
            _progressShown = line is not null;
        }
    }

    public void Dispose() => Output.Dispose();
}
