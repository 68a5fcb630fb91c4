using Eos.Host;

WarmUp.Start(args);
if (!OperatingSystem.IsWindows())
{
    Libc.IgnoreFileSizeSignal();
}

using var terminal = Terminal.OfProcess();
return Cli.Run(args, terminal);
