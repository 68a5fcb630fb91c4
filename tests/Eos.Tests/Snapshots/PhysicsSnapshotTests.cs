using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Models;
using Eos.Tests.Core;

namespace Eos.Tests.Snapshots;

public class PhysicsSnapshotTests
{
    private static readonly string[] Nuclides = ["he4", "c12", "o16"];
    private static readonly double[] Fractions = [0.02, 0.48, 0.5];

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
    [InlineData(TermPhase.Both, 1e2, 2e9, 1e6, 1e7)]
    [InlineData(TermPhase.Liquid, 1e2, 3e7, 1e8, 1e7)]
    [InlineData(TermPhase.Solid, 1e2, 1.2e5, 1e9, 3e6)]
    public Task Every_combination_is_pinned(
        TermPhase group,
        double thin,
        double thinTemperature,
        double dense,
        double denseTemperature
    )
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
            double[] values = new double[6];
            if (ModelConsistency.Error(draft.Terms, draft.Phase) is { } error)
            {
                return $"{labels} | {error}";
            }

            EquationOfState eos = new Model("combination", draft).Bind(Nuclides);
            Selection selection = eos.Select("F", "P", "cv");
            eos.Evaluate(selection, [thin, dense], [thinTemperature, denseTemperature], Fractions, values);
            string numbers = string.Join(' ', values.Select(value => NumberText.Brief(value, 9)));
            return $"{labels} | {numbers}";
        }

        string titles = string.Join(' ', terms.Select(Title));
        string points = $"at {Wording.Point(thin, thinTemperature)} and at {Wording.Point(dense, denseTemperature)}";
        string[] lines = [$"{titles} | F, P and cv, each {points}", .. Combinations(terms).Select(Line)];
        string name = $"combinations.{group.ToString().ToLowerInvariant()}";
        return Snapshot.Match(string.Join('\n', lines), name, tolerance: 2e-8);
    }

    [Theory]
    [InlineData("a 1.0000001 b", "a 1 b", true)]
    [InlineData("a 1.001 b", "a 1 b", false)]
    [InlineData("a 1 c", "a 1 b", false)]
    [InlineData("pc2010 1", "pc2000 1", false)]
    [InlineData("a 1\nnew line", "a 1", false)]
    public void Snapshots_forgive_rounding_and_nothing_else(string received, string verified, bool same) =>
        Assert.Equal(same, Snapshot.FirstDifference(received, verified, 1e-6, 0) is null);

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
    private static (string, ModelTerm?)[] Choices(ModelTerm defaults) =>
        [
            ("off", null),
            .. defaults
                .Description.Options.Aggregate((IEnumerable<ModelTerm>)[defaults], (terms, option) =>
                    terms.SelectMany(
                        _ => option.Values,
                        (term, value) => term.With(ConfigNode.Of("", option.Name), ConfigNode.Of("", value))
                    )
                )
                .Select(term =>
                    (term.Options.Count == 0 ? "on" : string.Join(',', term.Options.Values), (ModelTerm?)term)
                ),
        ];
}
