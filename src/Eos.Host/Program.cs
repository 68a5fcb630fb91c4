using Eos.Host.Cli;
using Eos.Platform;

WarmUp.Start(args);
if (!OperatingSystem.IsWindows())
{
    Libc.IgnoreFileSizeSignal();
}

using var terminal = Terminal.OfProcess();
return Dispatcher.Run(args, terminal);
