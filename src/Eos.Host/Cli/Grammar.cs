using System.CommandLine;
using Eos.Common.Config;

namespace Eos.Host.Cli;

/// <summary>
/// The commands and their flags, as the parser knows them: made from the tables of verbs and settings.
/// </summary>
internal sealed class Grammar
{
    private readonly RootCommand _root = new(
        "The equation of state of dense, fully ionized plasma. 'eos COMMAND --help' shows examples."
    );
    private readonly Dictionary<Setting, Option> _options = Setting.All.ToDictionary(setting => setting, ToOption);
    private readonly Argument<string> _study = new("study") { Description = "A study file" };
    private readonly Argument<string> _model = new("model")
    {
        Description = "A name or a file",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _outputFolder = new("--output-dir")
    {
        Description = "Where the study's files go. Default: the current folder",
        HelpName = "DIR",
    };

    public Grammar()
    {
        Command run = AddCommand("run", "Run a study file; flags override its keys", Verbs.Studies);
        run.Add(_study);
        run.Add(_outputFolder);
        foreach (Verb verb in Verb.All)
        {
            Command command = AddCommand(verb.Name, verb.Summary, verb.Kind);
            if (verb.Kind == Verbs.Models)
            {
                command.Add(_model);
            }
        }
    }

    // An argument that starts with @ is text, and names no file of further arguments.
    public ParseResult Parse(string[] args) => _root.Parse(args, new() { ResponseFileTokenReplacer = null });

    public string StudyPath(ParseResult parsed) => parsed.GetRequiredValue(_study);

    public Settings ReadSettings(ParseResult parsed, Verb? verb)
    {
        var settings = new Settings { OutputFolder = parsed.GetValue(_outputFolder) ?? "" };
        foreach ((Setting setting, Option option) in _options)
        {
            if (parsed.GetResult(option) is { Implicit: false } result)
            {
                settings[setting.Key] = ToNode(setting, [.. result.Tokens.Select(token => token.Value)]);
            }
        }

        if (verb?.Kind == Verbs.Models && parsed.GetValue(_model) is { } name)
        {
            settings["models"] = ConfigNode.Of("model", name);
        }

        return settings;
    }

    private static Option ToOption(Setting setting)
    {
        string[] aliases = setting.Alias is null ? [] : [setting.Alias];
        Option option = setting.Arity switch
        {
            Arity.Switch => new Option<bool>(setting.Flag, aliases) { Arity = ArgumentArity.Zero },
            Arity.One => new Option<string>(setting.Flag, aliases) { HelpName = setting.Hint },
            _ => new Option<string[]>(setting.Flag, aliases) { HelpName = setting.Hint },
        };
        option.Description = setting.Help;
        return option;
    }

    private static ConfigNode ToNode(Setting setting, string[] values) =>
        setting.Arity switch
        {
            Arity.Switch => ConfigNode.Of(setting.Flag, "true"),
            Arity.One => ConfigNode.Of(setting.Flag, values[0]),
            _ => new(new(setting.Flag)) { Items = [.. values.Select(value => ConfigNode.Of(setting.Flag, value))] },
        };

    private Command AddCommand(string name, string summary, Verbs kinds)
    {
        var command = new Command(name, summary);
        foreach ((Setting setting, Option option) in _options)
        {
            if ((setting.UsedBy & kinds) != 0)
            {
                command.Add(option);
            }
        }

        _root.Add(command);
        return command;
    }
}
