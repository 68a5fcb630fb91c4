using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Eos.Host;

/// <summary>The three standard streams. Tests give their own.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, Stream error, Func<bool> isInteractive) : IDisposable
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private bool _progressShown;

    public Stream Output => output;

    public TextWriter Out { get; } = new StreamWriter(output, Utf8) { NewLine = "\n" };

    public TextWriter Error { get; } = new StreamWriter(error, Utf8) { NewLine = "\n", AutoFlush = true };

    public static Terminal OfProcess() => new(Console.OpenStandardInput, OpenOutput(), Console.OpenStandardError(), () => !Console.IsErrorRedirected);

    public Stream OpenInput() => openInput();

    public void Print(string line = "") => Out.WriteLine(Wording.Printable(line.TrimEnd()));

    /// <summary>Prints rows of cells in aligned columns.</summary>
    public void PrintAligned(IEnumerable<string[]> cells, string indent = "")
    {
        string[][] rows = [.. cells.Select(row => row.Select(Wording.Printable).ToArray())];
        foreach (string[] row in rows)
        {
            Print(indent + string.Join("  ", row.Select((cell, c) => cell.PadRight(rows.Max(other => c < other.Length - 1 ? other[c].Length : 0)))));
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
        if (line is not null ? isInteractive() : _progressShown)
        {
            Error.Write($"\r{line}\e[K");
            _progressShown = line is not null;
        }
    }

    public void Dispose() => output.Dispose();

    // The console's own stream hides a closed pipe, and the run would go on to its end for no reader.
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
