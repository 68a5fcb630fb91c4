// The few internals of the command that tests drive it by.
extern alias host;

global using Dispatcher = host::Eos.Host.Cli.Dispatcher;
global using Progress = host::Eos.Host.Setup.Progress;
global using Terminal = host::Eos.Host.Cli.Terminal;
global using Verb = host::Eos.Host.Cli.Verb;
