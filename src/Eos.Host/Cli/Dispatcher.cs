using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Eos.Common.Config;
using Eos.Host.Output;

namespace Eos.Host.Cli;

/// <summary>Turns arguments into settings, runs the command, and turns failures into messages and exit codes.</summary>
internal static class Dispatcher
{
    private const int BadInput = 2,
        Failure = 1;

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
            terminal.Note(
                e is EosException or IOException or UnauthorizedAccessException
                    ? $"error: {e.Message}"
                    : $"error: unexpected {e.GetType().Name}: {e.Message}"
            );
            return e is EosInputException ? BadInput : Failure;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "The equation of state of dense, fully ionized plasma. 'eos COMMAND --help' shows examples."
        );
        Dictionary<Setting, Option> options = Setting.All.ToDictionary(setting => setting, ToOption);
        Argument<string> study = new("study") { Description = "A study file" },
            model = new("model") { Description = "A name or a file", Arity = ArgumentArity.ZeroOrOne };
        Option<string> folder = new("--output-dir")
        {
            Description = "Where the study's files go. Default: the current folder",
            HelpName = "DIR",
        };
        Command Add(string name, string summary, Verbs kinds)
        {
            var command = new Command(name, summary);
            Array.ForEach(
                [.. options.Where(option => (option.Key.UsedBy & kinds) != 0).Select(option => option.Value)],
                command.Add
            );
            root.Add(command);
            return command;
        }

        Command run = Add("run", "Run a study file; flags override its keys", Verbs.Studies);
        run.Add(study);
        run.Add(folder);
        foreach (Verb each in Verb.All)
        {
            Command command = Add(each.Name, each.Summary, each.Kind);
            if (each.Kind == Verbs.Models)
            {
                command.Add(model);
            }
        }

        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new() { ResponseFileTokenReplacer = null }
        );
        Command chosen = parsed.CommandResult.Command;
        Verb? verb = Array.Find(Verb.All, each => each.Name == chosen.Name);
        if (parsed.Action is ParseErrorAction)
        {
            throw UsageErrors.Describe(parsed, chosen);
        }

        if (parsed.Action is not null)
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

            return 0;
        }

        var settings = new Settings { OutputFolder = parsed.GetValue(folder) ?? "" };
        foreach ((Setting setting, Option option) in options)
        {
            settings[setting.Key] = parsed.GetResult(option) is { Implicit: false } result
                ? ToNode(setting, [.. result.Tokens.Select(token => token.Value)])
                : null;
        }

        settings["models"] =
            verb?.Kind == Verbs.Models && parsed.GetValue(model) is { } name ? ConfigNode.Of("model", name) : null;
        return (verb ?? StudyFile.Read(parsed.GetRequiredValue(study), settings, terminal)).Run(settings, terminal);
    }

    private static Option ToOption(Setting setting)
    {
        string[] aliases = setting.Alias is null ? [] : [setting.Alias];
        return setting.Arity switch
        {
            Arity.Switch => new Option<bool>(setting.Flag, aliases)
            {
                Description = setting.Help,
                Arity = ArgumentArity.Zero,
            },
            Arity.One => new Option<string>(setting.Flag, aliases)
            {
                Description = setting.Help,
                HelpName = setting.Hint,
            },
            _ => new Option<string[]>(setting.Flag, aliases) { Description = setting.Help, HelpName = setting.Hint },
        };
    }

    private static ConfigNode ToNode(Setting setting, string[] values) =>
        setting.Arity switch
        {
            Arity.Switch => ConfigNode.Of(setting.Flag, "true"),
            Arity.One => ConfigNode.Of(setting.Flag, values[0]),
            _ => new(new(setting.Flag)) { Items = [.. values.Select(value => ConfigNode.Of(setting.Flag, value))] },
        };
}
