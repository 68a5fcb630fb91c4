using Eos.Checks;
using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Plugins;

namespace Eos.Host.Commands;

/// <summary><c>eos check</c>.</summary>
internal static class CheckCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        List<Finding> unloaded = [];
        List<CheckReport> reports = settings["term"] is { } ids
            ? CheckTerms(ids, settings, terminal)
            : CheckModels(settings, unloaded, terminal);
        Finding[] findings = [.. reports.SelectMany(report => report.Findings), .. unloaded];
        string[] failed =
        [
            .. findings.Where(finding => finding.Verdict == Verdict.Fail).Select(finding => finding.Subject).Distinct(),
        ];

        terminal.PrintAligned(findings.SelectMany(finding => finding.Rows));
        terminal.Print();
        terminal.Print(
            failed.Length == 0 ? $"All {findings.Length} checks pass." : $"Failed: {string.Join(", ", failed)}."
        );
        foreach (string term in reports.SelectMany(report => report.OversizedTerms))
        {
            terminal.Print($"But {term} dwarfs the rest of the plasma's energy: read the note on its size.");
        }

        return failed.Length == 0 ? 0 : 1;
    }

    /// <summary>
    /// A term is tried as the model has it, if a model or edits are given; otherwise with every option.
    /// </summary>
    private static List<CheckReport> CheckTerms(ConfigNode ids, Settings settings, Terminal terminal)
    {
        bool isConfigured = settings["models"] is not null || settings["set"] is not null;
        Model model = ModelList.One(settings, terminal);
        List<CheckReport> reports = [];
        foreach (ConfigNode id in ids.CommaList)
        {
            bool asConfigured = isConfigured && Has(model, id.Text);
            reports.Add(
                asConfigured ? CheckReport.OfTerm(model, id.ToInput()) : CheckReport.OfEveryOption(model, id.ToInput())
            );
        }

        return reports;
    }

    private static List<CheckReport> CheckModels(Settings settings, List<Finding> unloaded, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        List<CheckReport> reports = [.. models.Select(model => CheckReport.OfModel(model))];
        if (settings["models"] is not null)
        {
            return reports;
        }

        // Whoever names plugins and no model wants those plugins checked.
        Model model = models[0];
        foreach (
            Plugin plugin in model.Catalog.Plugins.ExceptBy(
                TermCatalog.Standard.Plugins.Select(each => each.Path),
                each => each.Path
            )
        )
        {
            if (plugin.Problem is { } problem)
            {
                unloaded.Add(new(plugin.Name, "loads", Verdict.Fail, problem));
            }

            foreach (TermDescription term in plugin.Terms.Where(term => !Has(model, term.Id)))
            {
                reports.Add(CheckReport.OfEveryOption(model, new(term.Id) { Origin = "--plugins" }));
            }
        }

        return reports;
    }

    private static bool Has(Model model, string id) => model.Terms.Any(term => term.Id == id);
}
