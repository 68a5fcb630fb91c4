using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Plugins;

namespace Eos.Host.Commands;

/// <summary><c>eos terms</c> and <c>eos models</c>.</summary>
internal static class ListCommands
{
    public static int Terms(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = ModelList.Catalog(settings);
        foreach (Plugin plugin in catalog.Plugins)
        {
            foreach (TermDescription term in plugin.Terms)
            {
                PrintTerm(term, plugin, terminal);
            }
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
            terminal.PrintAligned(Model.Names.Select(name => new[] { name, Model.DescriptionOf(name) }));
        }

        return 0;
    }

    private static void PrintTerm(TermDescription term, Plugin plugin, Terminal terminal)
    {
        string phase = term.Phase == TermPhase.Both ? "both phases" : term.Phase.ToString().ToLowerInvariant();
        string role = plugin.DeclaresRole(term) ? $"role {term.Role}" : "no role declared";
        List<string[]> lines =
        [
            [$"{term.Summary}."],
            [$"Source: {term.Citation}."],
        ];
        foreach (TermOption option in term.Options)
        {
            string values = option.IsNumber ? "off, or a number" : string.Join(", ", option.Values);
            lines.Add([$"{option.Name}:", values, option.Meaning]);
        }

        foreach ((Validity flag, string condition) in term.Flags)
        {
            lines.Add([$"Flag {FlagNames.Join(flag)}: {condition}."]);
        }

        foreach (TermColumn column in term.Columns)
        {
            lines.Add([$"Column {column.Name}: {column.Meaning}."]);
        }

        terminal.Print($"{term.Id}  ({phase}; {role}; plugin {plugin.Name})");
        terminal.PrintAligned(lines, indent: "    ");
        terminal.Print();
    }
}
