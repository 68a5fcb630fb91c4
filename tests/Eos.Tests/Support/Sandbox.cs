using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Eos.Tests.Support;

/// <summary>What a command printed and returned.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    /// <summary>The CSV without its provenance.</summary>
    public string[] Lines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => !line.StartsWith('#'))];

    public string[] Cells(string column)
    {
        string[] lines = Lines;
        Assert.True(lines.Length > 1, $"the output has no rows: {Error}");
        int index = Array.IndexOf(lines[0].Split(','), column);
        Assert.True(index >= 0, $"no column '{column}' among {lines[0]}");
        return [.. lines.Skip(1).Select(line => line.Split(',')[index])];
    }

    public double[] Numbers(string column) =>
        [.. Cells(column).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    /// <summary>A result that was saved in a file, as if it had just been printed.</summary>
    public static Outcome Stored(string text) => new(Code: 0, Output: text, Error: "");

    /// <summary>Asserts that the CSV has the words of another, and its numbers within a tolerance.</summary>
    public void HasRowsOf(Outcome expected, double tolerance)
    {
        string ours = string.Join('\n', Lines);
        string theirs = string.Join('\n', expected.Lines);
        Assert.True(expected.Lines.Length > 1, $"there are no rows to compare with: {expected.Error}");
        Assert.Null(Snapshot.FirstDifference(ours, theirs, tolerance, absolute: 0));
    }

    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"exit {Code}: {Error}{Output}");
        return this;
    }

    public void Failed(int code, params string[] causes)
    {
        Assert.True(Code == code, $"exit {Code}: {Error}");
        Assert.All(causes, cause => Assert.Contains(cause, Error + Output, StringComparison.Ordinal));
    }
}

/// <summary>An empty folder to run eos in. In a command line, <c>@/</c> stands for the folder.</summary>
internal sealed partial class Sandbox : IDisposable
{
    /// <summary>A script that prints a header and 3000 rows: more than eos reads before it opens its outputs.</summary>
    public const string EnoughRowsToStart = "echo rho T c12; for i in {1..3000}; do echo 1e6 1e7 1; done";

    public static readonly string Program = Path.Combine(
        Repository.OutputOf("Eos.Host"),
        OperatingSystem.IsWindows() ? "eos.exe" : "eos"
    );

    public string Folder { get; } = Directory.CreateTempSubdirectory("eos-test-").FullName;

    public string[] Files =>
        [.. Directory.GetFiles(Folder).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];

    public string this[string name] => Path.Combine(Folder, name);

    public string Read(string name) => File.ReadAllText(this[name]);

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
    }

    public void Copy(string folder, string name)
    {
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(name, Path.GetRelativePath(folder, file));
            Write(copy, File.ReadAllBytes(file));
        }
    }

    /// <summary>Runs the command in this process.</summary>
    public Outcome Run(string commandLine, byte[]? input = null, bool onScreen = false)
    {
        MemoryStream output = new(),
            error = new();
        using var terminal = new Terminal(() => new MemoryStream(input ?? []), output, error, () => false)
        {
            PrintsToScreen = () => onScreen,
        };
        int code = Dispatcher.Run(Arguments(commandLine), terminal);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(start)!;
    }

    /// <summary>Runs a bash script in the folder, with the built eos on the path.</summary>
    public Outcome Shell(string script)
    {
        string setPath = $"export PATH=\"{Path.GetDirectoryName(Program)}:$PATH\"";
        Process bash = Start("bash", "-o", "pipefail", "-ec", $"{setPath}\n{script}");
        return Finish(bash);
    }

    public static Outcome Finish(Process process)
    {
        using (process)
        {
            Task<string> error = process.StandardError.ReadToEndAsync();
            Task<string> output = process.StandardOutput.ReadToEndAsync();

            // Not a measure of speed: a script that waits for ever must fail, and not hang the run.
            if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("the process did not end");
            }

            return new(process.ExitCode, output.Result, error.Result);
        }
    }

    public string[] Arguments(string commandLine)
    {
        List<string> arguments = [];
        foreach (Match word in Word().Matches(commandLine))
        {
            string unquoted = word.Value.Trim('\'');
            arguments.Add(unquoted.Replace("@/", $"{Folder}/", StringComparison.Ordinal));
        }

        return [.. arguments];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();
}
