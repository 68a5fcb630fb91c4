using Eos.Host;

WarmUp.Start(args);
using var terminal = Terminal.OfProcess();
return Cli.Run(args, terminal);
