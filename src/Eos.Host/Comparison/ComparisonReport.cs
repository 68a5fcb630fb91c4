using Eos.Common.Text;
using Eos.Host.Cli;

namespace Eos.Host.Comparison;

/// <summary>A comparison in words.</summary>
internal static class ComparisonReport
{
    public static void Print(ModelComparison comparison, Terminal terminal)
    {
        (string first, string other) = (comparison.First.Name, comparison.Other.Name);
        terminal.Print($"{other} against {first}, on {Wording.Count(comparison.Points, "point")}");
        terminal.Print();
        Dictionary<string, string> a = Choices(comparison.First.Eos.Model),
            b = Choices(comparison.Other.Eos.Model);
        string[][] changed =
        [
            .. from key in a.Keys.Union(b.Keys)
            let isTerm = !key.Contains('.')
            where
                a.GetValueOrDefault(key) != b.GetValueOrDefault(key)
                && (isTerm || (a.ContainsKey(key) && b.ContainsKey(key)))
            select new[] { key, a.GetValueOrDefault(key, "off"), b.GetValueOrDefault(key, "off") },
        ];
        terminal.PrintAligned(
            changed.Length > 0
                ?
                [
                    ["setting", first, other],
                    .. changed,
                ]
                :
                [
                    ["The models are the same."],
                ],
            "  "
        );
        terminal.Print();
        terminal.PrintAligned(
            [
                ["relative difference", "largest", "median", "largest at rho", "T", "caused by"],
                .. comparison.Differences.Select(difference => Row(comparison, difference)),
            ],
            "  "
        );
        foreach (Difference difference in comparison.Differences.Where(difference => difference.Unmatched > 0))
        {
            terminal.Print(
                $"  {difference.Quantity.Name} exists in only one model at {Wording.Count(difference.Unmatched, "point")}."
            );
        }

        terminal.Print();
        string[] disagreements =
        [
            .. comparison
                .PhaseDisagreements.Zip(new[] { (Liquid: first, Solid: other), (Liquid: other, Solid: first) })
                .Where(each => each.First.Count > 0)
                .Select(each =>
                    $"  The phases disagree: {each.Second.Liquid} is liquid and {each.Second.Solid} solid at {each.First}."
                ),
        ];
        Array.ForEach([.. disagreements.DefaultIfEmpty("  The phases agree at every point."), ""], terminal.Print);
    }

    private static string[] Row(ModelComparison comparison, Difference difference) =>
        difference.Worst is not { } place
            ? [difference.Quantity.Name, "0", "0"]
            :
            [
                difference.Quantity.Name,
                $"{(difference.Largest > 0 ? "+" : "")}{NumberText.Brief(difference.Largest, 3)}",
                NumberText.Brief(difference.Median, 2),
                NumberText.Brief(place.Rho, 4),
                NumberText.Brief(place.Temperature, 4),
                comparison.Cause(difference),
            ];

    private static Dictionary<string, string> Choices(Model model) =>
        new([
            .. model.Terms.SelectMany(term =>
                term.Options.Select(option => KeyValuePair.Create($"{term.Id}.{option.Key}", option.Value))
                    .Prepend(new(term.Id, "on"))
            ),
            .. model.Phase.Settings.Select(setting => KeyValuePair.Create($"phase.{setting.Key}", setting.Value)),
        ]);
}
