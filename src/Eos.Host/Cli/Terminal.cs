using System.Text;
using Eos.Common.Text;
using Eos.Platform;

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
        Output = output;
        Out = new StreamWriter(new DirectOutput(output, "standard output"), Utf8) { NewLine = "\n" };
        Error = new StreamWriter(new MessageStream(error), Utf8) { NewLine = "\n", AutoFlush = true };
    }

    /// <summary>Standard output as bytes, for tables.</summary>
    public Stream Output { get; }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    /// <summary>Whether standard output goes to a person, and not to a pipe or a file.</summary>
    public Func<bool> PrintsToScreen { get; init; } = () => false;

    public static Terminal OfProcess()
    {
        Stream output = StandardStreams.OpenOutput();
        Stream error = StandardStreams.OpenError();
        return new(StandardStreams.OpenInput, output, error, isInteractive: () => !Console.IsErrorRedirected)
        {
            PrintsToScreen = () => !Console.IsOutputRedirected,
        };
    }

    public Stream OpenInput() => _openInput();

    public void Print(string line = "") => Out.WriteLine(Wording.Printable(line.TrimEnd()));

    /// <summary>Prints rows of cells in aligned columns.</summary>
    public void PrintAligned(IEnumerable<string[]> cells, string indent = "")
    {
        foreach (string line in AlignedText.Lines(cells, indent))
        {
            Print(line);
        }
    }

    public void Note(string message)
    {
        ShowProgress(null);
        string[] lines = Remedy.ForCommand(message).Split('\n');
        Error.WriteLine(string.Join('\n', lines.Select(Wording.Printable)));
    }

    public void Warn(string message) => Note($"warning: {message}");

    /// <summary>Redraws the progress line, or erases it. It shows on a terminal only.</summary>
    public void ShowProgress(string? line)
    {
        bool needsDrawing = line is null ? _progressShown : _isInteractive();
        if (needsDrawing)
        {
            Error.Write($"\r{line}\e[K");
            _progressShown = line is not null;
        }
    }

    public void Dispose() => Output.Dispose();
}
