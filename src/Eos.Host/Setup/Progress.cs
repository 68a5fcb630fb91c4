using Eos.Host.Cli;

namespace Eos.Host.Setup;

/// <summary>A line with the share done and the time left. It appears only once a run has lasted a second.</summary>
internal sealed class Progress(Terminal terminal, TimeProvider? time = null) : IDisposable
{
    private readonly TimeProvider _time = time ?? TimeProvider.System;
    private readonly long _start = (time ?? TimeProvider.System).GetTimestamp();
    private double _nextSeconds = 1;

    public void Report(long points, double? share)
    {
        double seconds = _time.GetElapsedTime(_start).TotalSeconds;
        if (seconds >= _nextSeconds)
        {
            _nextSeconds = seconds + 0.25;
            terminal.ShowProgress(
                share is > 0 and double done
                    ? $"{100 * done:0}%, {points:N0} points, {seconds * (1 - done) / done:0} s left"
                    : $"{points:N0} points"
            );
        }
    }

    public void Dispose() => terminal.ShowProgress(null);
}
