using Eos.Common.Text;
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
        foreach (Plugin plugin in catalog.Plugins)
        {
            foreach (TermDescription term in plugin.Terms)
            {
                PrintTerm(term, plugin, catalog, terminal);
            }
        }

        terminal.Print(
            "An option's first value is its default. Every term also has the coefficient scale, which multiplies it."
        );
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
            IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
            terminal.Out.Write(string.Join("---\n", models.Select(model => model.ToYaml() + PapersComment(model))));
        }
        else
        {
            terminal.PrintAligned(Model.Names.Select(name => new[] { name, Model.DescriptionOf(name) }));
        }

        return 0;
    }

    /// <summary>Each paper once, with its terms. It is a comment, so that the output stays a model file.</summary>
    private static string PapersComment(Model model)
    {
        var termsByPaper = from term in model.Terms from paper in term.Papers() group term.Id by paper;
        string[] lines = [.. termsByPaper.Select(terms => $"#   {terms.Key}: {string.Join(", ", terms)}\n")];
        return lines.Length == 0 ? "" : "# Papers to cite, and the terms that they are for:\n" + string.Concat(lines);
    }

    private static string RangeOf(TermCoefficient coefficient)
    {
        string above = double.IsFinite(coefficient.Above) ? $", above {NumberText.Exact(coefficient.Above)}" : "";
        string below = double.IsFinite(coefficient.Below) ? $", below {NumberText.Exact(coefficient.Below)}" : "";
        return above + below;
    }

    private static void PrintTerm(TermDescription term, Plugin plugin, TermCatalog catalog, Terminal terminal)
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
            string values = option.IsNumber ? "off, or a number" : string.Join(", ", catalog.ValuesOf(term, option));
            string formula =
                option.Variables.Count > 0 ? $", or a formula of {string.Join(" and ", option.Variables)}" : "";
            lines.Add([$"{option.Name}:", values + formula, option.Meaning]);
        }

        foreach (Plugin other in catalog.Plugins)
        {
            foreach (FunctionDescription function in other.Functions.Where(each => each.Part.Split('.')[0] == term.Id))
            {
                lines.Add([$"Value {function.Name}, of the plugin {other.Name}: {function.Summary}."]);
            }
        }

        foreach (
            CoefficientListing listed in catalog
                .CoefficientsOf(term)
                .Where(each => term.Coefficients.Contains(each.Coefficient))
        )
        {
            TermCoefficient coefficient = listed.Coefficient;
            lines.Add([
                $"Coefficient {coefficient.Name}, {coefficient.Meaning}{RangeOf(coefficient)}: {listed.Defaults}.",
            ]);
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
