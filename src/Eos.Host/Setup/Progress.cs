using Eos.Host.Cli;

namespace Eos.Host.Setup;

/// <summary>A line with the share done and the time left. It appears only once a run has lasted a second.</summary>
internal sealed class Progress(Terminal terminal, TimeProvider? time = null) : IProgress<WorkDone>, IDisposable
{
    private const double SecondsBetweenLines = 0.25;

    private readonly TimeProvider _time = time ?? TimeProvider.System;
    private readonly long _start = (time ?? TimeProvider.System).GetTimestamp();
    private double _nextSeconds = 1;

    public void Report(WorkDone value)
    {
        double seconds = _time.GetElapsedTime(_start).TotalSeconds;
        if (seconds < _nextSeconds)
        {
            return;
        }

        _nextSeconds = seconds + SecondsBetweenLines;
        string line = $"{value.Count:N0} points";
        if (value.Share is > 0 and double done)
        {
            line = $"{100 * done:0}%, {line}, {seconds * (1 - done) / done:0} s left";
        }

        terminal.ShowProgress(line);
    }

    public void Dispose() => terminal.ShowProgress(null);
}
