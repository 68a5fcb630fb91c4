using Eos.Checks;
using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Plugins;

namespace Eos.Host.Commands;

internal static class CheckCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        List<Finding> findings = settings["term"] is { } ids
            ? CheckTerms(ids, settings, terminal)
            : CheckModels(settings, terminal);
        terminal.PrintAligned(
            findings.Select(finding =>
                new[]
                {
                    finding.Verdict switch
                    {
                        Verdict.Pass => "ok",
                        Verdict.Reported => "note",
                        _ => "FAIL",
                    },
                    finding.Subject,
                    finding.Check,
                    finding.Detail,
                }
            )
        );
        string[] failed =
        [
            .. findings.Where(finding => finding.Verdict == Verdict.Fail).Select(finding => finding.Subject).Distinct(),
        ];
        terminal.Print();
        terminal.Print(
            failed.Length == 0 ? $"All {findings.Count} checks pass." : $"Failed: {string.Join(", ", failed)}."
        );
        foreach (
            Finding finding in findings.Where(finding =>
                finding is { Check: SizeCheck.Name, Verdict: Verdict.Reported }
            )
        )
        {
            terminal.Print($"But {finding.Subject} dwarfs the rest of the plasma's energy: read the note on its size.");
        }

        return failed.Length == 0 ? 0 : 1;
    }

    private static List<Finding> CheckTerms(ConfigNode ids, Settings settings, Terminal terminal)
    {
        // A term is tried as the model has it, if a model or edits are given; otherwise with each value of each option.
        bool asConfigured = settings["models"] is not null || settings["set"] is not null;
        Model model = ModelList.One(settings, terminal);
        return
        [
            .. ids.CommaList.SelectMany(id =>
                asConfigured && model.Terms.FirstOrDefault(term => term.Id == id.Text) is { } own
                    ? TermChecks.Run(model, own)
                    : CheckVariants(model, id)
            ),
        ];
    }

    private static List<Finding> CheckModels(Settings settings, Terminal terminal)
    {
        List<Finding> findings = [];
        Model[] models = ModelList.Read(settings, terminal);
        foreach (Model model in models)
        {
            Finding[] ofTerms = [.. model.Terms.SelectMany(term => TermChecks.Run(model, term))];
            findings.AddRange([
                .. ofTerms,
                .. ofTerms.Any(finding => finding is { Check: "finite", Verdict: Verdict.Fail })
                    ? []
                    : ModelChecks.Run(model),
            ]);
        }

        // Whoever names plugins and no model wants those plugins checked.
        IEnumerable<Plugin> added = settings["models"] is null
            ? models[0].Catalog.Plugins.Except(TermCatalog.Standard.Plugins)
            : [];
        foreach (Plugin plugin in added)
        {
            findings.AddRange(
                plugin.Problem is { } problem
                    ? [new(plugin.Name, "loads", Verdict.Fail, problem)]
                    : plugin
                        .Terms.Where(term => models[0].Terms.All(own => own.Id != term.Id))
                        .SelectMany(term => CheckVariants(models[0], ConfigNode.Of("--plugins", term.Id)))
            );
        }

        return findings;
    }

    private static IEnumerable<Finding> CheckVariants(Model model, ConfigNode id)
    {
        (Plugin plugin, TermDescription description) = model.Catalog.Find(id);
        return ModelTerm
            .WithDefaults(plugin, description)
            .Variants()
            .SelectMany(variant =>
                TermChecks
                    .Run(model, variant.Term)
                    .Select(finding => finding with { Subject = $"{finding.Subject} {variant.Setting}".TrimEnd() })
            );
    }
}
