using System.CommandLine;
using System.CommandLine.Parsing;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Host.Cli;

/// <summary>What is said about arguments that cannot be parsed.</summary>
internal static class UsageErrors
{
    public static EosInputException Describe(ParseResult parsed, Command command)
    {
        if (command is RootCommand)
        {
            return new(
                parsed.UnmatchedTokens is [string first, ..]
                    ? UnknownCommand(first, command)
                    : $"{parsed.Errors[0].Message} See 'eos --help'."
            );
        }

        return new($"{Mistake(parsed, command)} See 'eos {command.Name} --help'.");
    }

    private static string UnknownCommand(string word, Command root)
    {
        string[] commands = [.. root.Subcommands.Select(each => each.Name)];
        string advice = word.ToLowerInvariant().TrimStart('-') switch
        {
            "help" => " Did you mean 'eos --help'?",
            "version" or "v" => " Did you mean 'eos --version'?",
            _ when IsFlag(word) => " The command comes first, and its flags after it.",
            _ when IsYamlFile(word) => $" Did you mean {Wording.Quote($"eos run {word}")}?",
            _ => Wording.Suggest(word, commands, CommandSynonyms.OfCommands),
        };
        return $"unknown command {Wording.Quote(word)}.{advice} Allowed: {string.Join(", ", commands)}";
    }

    private static string Mistake(ParseResult parsed, Command command)
    {
        // The parser takes an unknown flag for the study's name, or for the value that the flag before it lacks.
        // What is then left over is not the mistake.
        Token[] tokens = [.. parsed.Tokens];
        for (int i = 1; i < tokens.Length; i++)
        {
            if (tokens[i].Type != TokenType.Argument || !IsFlag(tokens[i].Value))
            {
                continue;
            }

            if (FindOption(command, tokens[i].Value) is not null && tokens[i - 1].Type == TokenType.Option)
            {
                return $"{tokens[i - 1].Value} needs a value.";
            }

            return Refusal(command, tokens[i].Value, FlagAdvice(tokens[i].Value, parsed));
        }

        if (parsed.UnmatchedTokens is [string word, ..])
        {
            return Refusal(command, word, StrayWordAdvice(word, tokens, command));
        }

        return parsed.Errors[0].SymbolResult switch
        {
            OptionResult { IdentifierTokenCount: > 1, Option: var option } => $"{option.Name} may be given only once.",
            OptionResult { Tokens.Count: 0, Option: var option } => $"{option.Name} needs a value.",
            ArgumentResult { Argument.Name: "study" } => "name a study file, as in 'eos run study.yaml'.",
            _ => parsed.Errors[0].Message,
        };
    }

    private static string Refusal(Command command, string word, string advice) =>
        $"'eos {command.Name}' does not take {Wording.Quote(word)}.{advice}";

    private static string FlagAdvice(string word, ParseResult parsed)
    {
        string flag = word.Split('=')[0];
        Command command = parsed.CommandResult.Command;
        string[] owners =
        [
            .. parsed
                .RootCommandResult.Command.Subcommands.Where(other =>
                    other != command && FindOption(other, flag) is not null
                )
                .Select(other => other.Name),
        ];
        string name = flag.TrimStart('-');
        if (FindOption(command, "--set") is not null && TermCatalog.Standard.Terms.Any(term => term.Id == name))
        {
            return $" A term is switched on with --set {name}=on.";
        }

        if (owners.Length == 0)
        {
            return SuggestFlag(flag, command);
        }

        if (flag == "--model" && command.Name == "models")
        {
            return " Give the model with no flag before it.";
        }

        // The flag is spelt right, so one that merely looks like it is no help.
        string belongs = $" It is a flag of: {string.Join(", ", owners)}.";
        return flag is "--composition" or "--species" ? belongs + SuggestFlag(flag, command) : belongs;
    }

    private static string SuggestFlag(string word, Command command) =>
        Wording.Suggest(word, command.Options.Select(option => option.Name), CommandSynonyms.OfSettings);

    /// <summary>Advice on a word that is no flag, and is the value of none.</summary>
    private static string StrayWordAdvice(string word, Token[] tokens, Command command)
    {
        int index = Array.FindLastIndex(tokens, token => token.Value == word);
        string? flag = tokens[..Math.Max(index, 0)].LastOrDefault(token => token.Type == TokenType.Option)?.Value;
        Setting? before = flag is null
            ? null
            : Array.Find(Setting.All, each => flag == each.Flag || flag == each.Alias);

        if (word.Split('=') is [string key, _] && FindOption(command, $"--{key}") is not null)
        {
            return Wording.DidYouMean(word, [$"--{word}"]);
        }

        if (before is { Arity: Arity.Switch } && ConfigNode.Of(before.Flag, word).AsSwitch is not null)
        {
            return $" {before.Flag} takes no value.";
        }

        if (before is { Key: "models" or "set" or "map" or "output" or "plots" or "plugins" } && !IsTableFile(word))
        {
            return $" {before.Flag} takes one value; repeat the flag for each.";
        }

        if (IsYamlFile(word) && command.Name is not ("run" or "models"))
        {
            return " A model file goes after --model, and a study after 'eos run'.";
        }

        if (IsTableFile(word) && FindOption(command, "--input") is not null)
        {
            return " A file to read goes after --input, and one to write after --output.";
        }

        if (Model.Names.Contains(word) && FindOption(command, "--model") is not null)
        {
            return Wording.DidYouMean(word, [$"--model {word}"]);
        }

        if (before is { Hint: "VALUES" } && !NumberText.TryParse(word.Split(',', ':')[0], out _))
        {
            return $" {before.Flag} takes numbers in cgs units, with no unit after them.";
        }

        if (
            before
            is { Hint: "VALUES" }
                or { Key: "composition" or "metals" or "species" or "columns" or "keep" or "given" }
        )
        {
            return $" Join the values of {before.Flag} with commas and no spaces.";
        }

        return SuggestFlag(word, command);
    }

    private static Option? FindOption(Command command, string flag) =>
        command.Options.FirstOrDefault(option => option.Name == flag || option.Aliases.Contains(flag));

    // Text pasted from a paper may have a long dash. A negative number is no flag.
    private static bool IsFlag(string word) =>
        word is ['-' or '–' or '—', _, ..] && word.TrimStart('-', '–', '—') is [char first, ..] && char.IsLetter(first);

    private static bool IsYamlFile(string word) => Path.GetExtension(word) is ".yaml" or ".yml";

    private static bool IsTableFile(string word) =>
        Path.GetExtension(word) is ".mod" or ".data" or ".dat" or ".csv" or ".txt" or ".gz";
}
