using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Models;
using Eos.Tests.Core;

namespace Eos.Tests.Snapshots;

public class PhysicsSnapshotTests
{
    private static readonly string[] Nuclides = ["he4", "c12", "o16"];
    private static readonly double[] Fractions = [0.02, 0.48, 0.5];
    private static readonly TermCatalog WithOutsideFunctions = TermCatalog.Standard.With(Repository.OutputOf("Parts"));

    private static readonly Dictionary<string, string> Formulas = new()
    {
        ["polarization-crystal.q"] = "(1 + (0.205 * eta)^4)^(1/4)",
        ["crystal-mixing.fit"] = "0.05 * (R - 1)^2 / (R + x)",
    };

    // No pair of these nuclides is above the typical max-ratio of 4. At 3, He/C is at the bound and He/O is past it.
    private static readonly Dictionary<string, string[]> InPlaceOfTypicalValues = new()
    {
        ["crystal-mixing.max-ratio"] = ["off", "3"],
    };

    [Theory]
    [MemberData(nameof(InvarianceTests.Models), MemberType = typeof(InvarianceTests))]
    public Task Each_model_is_pinned(string model)
    {
        using var sandbox = new Sandbox();
        const string Grid = "--rho 1e-2,1e3,1e6,1e10 --temperature 1e5,3e6,1e8,3e9";
        const string Composition = "--composition he4=0.02,c12=0.48,o16=0.5";
        Outcome table = sandbox.Run($"table --model {model} {Grid} {Composition}").Succeeded();
        return Snapshot.Match(string.Join('\n', table.Lines), $"model.{model}", tolerance: 1e-9);
    }

    [Theory]
    [InlineData(TermPhase.Both)]
    [InlineData(TermPhase.Liquid)]
    [InlineData(TermPhase.Solid)]
    public Task Every_combination_is_pinned(TermPhase group) =>
        PinCombinations(group, group.ToString().ToLowerInvariant(), fillsAPart: false);

    [Fact]
    public Task Every_combination_with_a_formula_or_an_outside_function_is_pinned()
    {
        IEnumerable<TermPhase> groupsWithParts = TermCatalog
            .Standard.Terms.Where(term => term.Options.Any(option => option.Variables.Count > 0))
            .Select(term => term.Phase);
        return PinCombinations(Assert.Single(groupsWithParts.Distinct()), "parts", fillsAPart: true);
    }

    [Fact]
    public Task Each_coefficient_moved_by_a_tenth_is_pinned()
    {
        List<string> lines = ["setting | F, P and cv of the term alone, each at the two points of its combinations"];
        foreach (
            TermDescription description in TermCatalog.Standard.Terms.OrderBy(term => term.Id, StringComparer.Ordinal)
        )
        {
            Model alone = Sample.Term(description.Id);
            string unmoved = Numbers(alone, description.Phase);
            lines.Add($"{description.Id} | {unmoved}");
            foreach ((string name, double value) in alone.Terms[0].Coefficients)
            {
                string setting = $"{description.Id}.{name}={NumberText.Brief(1.1 * value, 9)}";
                string moved = Numbers(alone.With(setting), description.Phase);
                Assert.NotEqual(unmoved, moved);
                lines.Add($"{setting} | {moved}");
            }
        }

        return Snapshot.Match(string.Join('\n', lines), "coefficients", tolerance: 2e-8);
    }

    [Theory]
    [InlineData("a 1.0000001 b", "a 1 b", true)]
    [InlineData("a 1.001 b", "a 1 b", false)]
    [InlineData("a 1 c", "a 1 b", false)]
    [InlineData("pc2010 1", "pc2000 1", false)]
    [InlineData("a 1\nnew line", "a 1", false)]
    public void Snapshots_forgive_rounding_and_nothing_else(string received, string verified, bool same) =>
        Assert.Equal(same, Snapshot.FirstDifference(received, verified, 1e-6, 0) is null);

    private static Task PinCombinations(TermPhase group, string name, bool fillsAPart)
    {
        ModelTerm[] terms =
        [
            .. TermCatalog
                .Standard.Terms.Where(term => term.Phase == group)
                .OrderBy(term => term.Id, StringComparer.Ordinal)
                .Select(term => Sample.Term(term.Id).Terms[0]),
        ];
        string Line((string Label, ModelTerm? Term)[] combination)
        {
            string labels = string.Join(' ', combination.Select(choice => choice.Label));
            var draft = new ModelDraft(TermCatalog.Standard)
            {
                Phase = new(group == TermPhase.Solid ? PhaseCriterion.Solid : PhaseCriterion.Liquid),
            };
            draft.Terms.AddRange(combination.Select(choice => choice.Term).OfType<ModelTerm>());
            string? error = ModelConsistency.Error(draft.Terms, draft.Phase);
            return $"{labels} | {error ?? Numbers(new Model("combination", draft), group)}";
        }

        (double[] rho, double[] temperature) = PointsOf(group);
        string titles = string.Join(' ', terms.Select(Title));
        string points = $"at {Wording.Point(rho[0], temperature[0])} and at {Wording.Point(rho[1], temperature[1])}";
        IEnumerable<string> lines = Combinations(terms)
            .Where(combination => combination.Any(choice => choice.Term?.Choices.Parts.Count > 0) == fillsAPart)
            .Select(Line)
            .Prepend($"{titles} | F, P and cv, each {points}");
        return Snapshot.Match(string.Join('\n', lines), $"combinations.{name}", tolerance: 2e-8);
    }

    /// <summary>A thin and a dense point at which the terms of a phase all matter.</summary>
    private static (double[] Rho, double[] Temperature) PointsOf(TermPhase group) =>
        group switch
        {
            TermPhase.Both => ([1e2, 1e6], [2e9, 1e7]),
            TermPhase.Liquid => ([1e2, 1e8], [3e7, 1e7]),
            _ => ([1e2, 1e9], [1.2e5, 3e6]),
        };

    private static string Numbers(Model model, TermPhase group)
    {
        (double[] rho, double[] temperature) = PointsOf(group);
        EquationOfState eos = model.Bind(Nuclides);
        double[] values = new double[6];
        eos.Evaluate(eos.Select("F", "P", "cv"), rho, temperature, Fractions, values);
        return string.Join(' ', values.Select(value => NumberText.Brief(value, 9)));
    }

    private static string Title(ModelTerm term) =>
        term.Options.Count == 0 ? term.Id : $"{term.Id}({string.Join(',', term.Options.Keys)})";

    /// <summary>Every way to take one choice of each term. The last term varies fastest.</summary>
    private static IEnumerable<(string Label, ModelTerm? Term)[]> Combinations(ModelTerm[] terms)
    {
        if (terms.Length == 0)
        {
            yield return [];
            yield break;
        }

        foreach ((string, ModelTerm?) choice in Choices(terms[0]))
        {
            foreach ((string, ModelTerm?)[] rest in Combinations(terms[1..]))
            {
                yield return [choice, .. rest];
            }
        }
    }

    /// <summary>Off, then the full product of the term's options.</summary>
    private static IEnumerable<(string, ModelTerm?)> Choices(ModelTerm defaults)
    {
        yield return ("off", null);
        IEnumerable<ModelTerm> terms = [defaults];
        foreach (TermOption option in defaults.Description.Options)
        {
            terms = terms.SelectMany(
                _ => ValuesOf(defaults.Description, option),
                (term, value) => term.With(ConfigNode.Of("", option.Name), value, WithOutsideFunctions)
            );
        }

        foreach (ModelTerm term in terms)
        {
            yield return (term.Options.Count == 0 ? "on" : string.Join(',', term.Options.Values), term);
        }
    }

    private static IEnumerable<ConfigNode> ValuesOf(TermDescription term, TermOption option)
    {
        string key = $"{term.Id}.{option.Name}";
        IReadOnlyList<string> values = InPlaceOfTypicalValues.GetValueOrDefault(key)
            ?? WithOutsideFunctions.ValuesOf(term, option);
        IEnumerable<ConfigNode> words = values.Select(word => ConfigNode.Of("", word));
        return option.Variables.Count == 0 ? words : words.Append(ConfigNode.Of("", Formulas[key]).Under("formula"));
    }
}
