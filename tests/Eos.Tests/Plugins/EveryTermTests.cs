using Eos.Checks;
using Eos.Models;

namespace Eos.Tests.Plugins;

/// <summary>The checks of <c>eos check</c>, on every discovered term with each value of each option.</summary>
public class EveryTermTests
{
    public static TheoryData<string, string> Variants
    {
        get
        {
            TheoryData<string, string> variants = [];
            foreach (TermDescription description in TermCatalog.Standard.Terms)
            {
                ModelTerm defaults = Sample.Term(description.Id).Terms[0];
                foreach ((string setting, ModelTerm term) in defaults.Variants())
                {
                    variants.Add(term.Id, setting);
                }
            }

            return variants;
        }
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void It_is_finite_smooth_and_consistent(string id, string setting)
    {
        Model model = Sample.Term(id, setting == "" ? [] : [setting]);
        IReadOnlyList<Finding> findings = TermChecks.Run(model, model.Terms[0]);
        Assert.All(findings, finding => Assert.True(finding.Verdict != Verdict.Fail, finding.ToString()));
        Assert.Equal(8, findings.Count);
    }

    [Fact]
    public void The_analytic_electrons_show_the_jumps_and_inconsistency_they_declare()
    {
        Model model = Sample.Term("ideal-electrons", "method=analytic");

        IReadOnlyList<Finding> findings = TermChecks.Run(model, model.Terms[0]);

        IEnumerable<Finding> reported = findings.Where(finding => finding.Verdict == Verdict.Reported);
        Assert.Equal(
            ["derivatives", "third derivatives", "jumps", "fractions"],
            reported.Select(finding => finding.Check)
        );
    }
}
