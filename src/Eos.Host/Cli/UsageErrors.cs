using System.CommandLine;

namespace Eos.Host;

/// <summary>What is said about arguments that cannot be parsed.</summary>
internal static class UsageErrors
{
    public static EosInputException Describe(ParseResult parsed, Command command)
    {
        string help = $"See 'eos {(command is RootCommand ? "" : $"{command.Name} ")}--help'.";
        return new(parsed.UnmatchedTokens switch
        {
            [string word, ..] when command is RootCommand => Wording.Unknown("command", word, command.Subcommands.Select(each => each.Name)),
            [string word, ..] => $"'eos {command.Name}' does not take {Wording.Quote(word)}.{Wording.Suggest(word, command.Options.Select(option => option.Name))} {help}",
            _ => $"{parsed.Errors[0].Message} {help}",
        });
    }
}
