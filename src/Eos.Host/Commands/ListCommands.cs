using Eos.Common.Config;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Plugins;

namespace Eos.Host.Commands;

/// <summary><c>eos terms</c> and <c>eos models</c>.</summary>
internal static class ListCommands
{
    public static int Terms(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = ModelList.Catalog(settings);
        foreach (
            (Plugin plugin, TermDescription term) in catalog.Plugins.SelectMany(plugin =>
                plugin.Terms.Select(term => (plugin, term))
            )
        )
        {
            string phase = term.Phase == TermPhase.Both ? "both phases" : term.Phase.ToString().ToLowerInvariant();
            string role = plugin.IsStandard || term.DeclaresRole ? $"role {term.Role}" : "no role declared";
            terminal.Print($"{term.Id}  ({phase}; {role}; plugin {plugin.Name})");
            terminal.PrintAligned(
                [
                    [$"{term.Summary}."],
                    [$"Source: {term.Citation}."],
                    .. term.Options.Select(option =>
                        new[]
                        {
                            $"{option.Name}:",
                            option.IsNumber ? "off, or a number" : string.Join(", ", option.Values),
                            option.Meaning,
                        }
                    ),
                    .. term.Flags.Select(flag => new[] { $"Flag {FlagNames.Join(flag.Key)}: {flag.Value}." }),
                    .. term.Columns.Select(column => new[] { $"Column {column.Name}: {column.Meaning}." }),
                ],
                "    "
            );
            terminal.Print();
        }

        terminal.Print("An option's first value is its default.");
        terminal.Print("A role is the physics that a term accounts for. A model may have one term of each role.");
        foreach (string problem in catalog.Problems)
        {
            terminal.Warn(problem);
        }

        return 0;
    }

    public static int Models(Settings settings, Terminal terminal)
    {
        if (settings["models"] is not null || settings["set"] is not null)
        {
            terminal.Out.Write(
                string.Join("---\n", ModelList.Read(settings, terminal).Select(model => model.ToYaml()))
            );
        }
        else
        {
            terminal.PrintAligned(Model.Names.Select(name => new[] { name, Description(name) }));
        }

        return 0;
    }

    private static string Description(string model) =>
        YamlReader.ReadFile(NamedModels.PathOf(model))["description"]?.Text ?? "";
}
