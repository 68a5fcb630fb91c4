using Eos.Host;

using var terminal = Terminal.OfProcess();
return Cli.Run(args, terminal);
