using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Eos.Host.Output;

namespace Eos.Host.Cli;

/// <summary>Runs the command that the arguments name, and turns failures into messages and exit codes.</summary>
internal static class Dispatcher
{
    private const int Failure = 1;
    private const int BadInput = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int code = Dispatch(args, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (ReaderLeftException)
        {
            return 0;
        }
        catch (Exception e)
        {
            bool isExpected = e is EosException or IOException or UnauthorizedAccessException;
            terminal.Note(isExpected ? $"error: {e.Message}" : $"error: unexpected {e.GetType().Name}: {e.Message}");
            return e is EosInputException ? BadInput : Failure;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var grammar = new Grammar();
        ParseResult parsed = grammar.Parse(args.Length == 0 ? ["--help"] : args);
        Command command = parsed.CommandResult.Command;
        if (parsed.Action is ParseErrorAction)
        {
            throw UsageErrors.Describe(parsed, command);
        }

        // 'run' is no verb: it takes its verb from the study.
        Verb? verb = Array.Find(Verb.All, each => each.Name == command.Name);
        if (parsed.Action is not null)
        {
            ShowHelpOrVersion(parsed, verb, terminal);
            return 0;
        }

        Settings settings = grammar.ReadSettings(parsed, verb);
        verb ??= StudyFile.Read(grammar.StudyPath(parsed), settings, terminal);
        return verb.Run(settings, terminal);
    }

    private static void ShowHelpOrVersion(ParseResult parsed, Verb? verb, Terminal terminal)
    {
        parsed.Invoke(
            new()
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
        if (parsed.Action is HelpAction)
        {
            Help.PrintExtras(verb, terminal);
        }
    }
}
