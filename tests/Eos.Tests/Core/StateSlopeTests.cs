using Eos.Checks;
using Eos.Evaluation;
using static Eos.PhysicalConstants;

namespace Eos.Tests.Core;

/// <summary>The columns <c>d_dlnrho.X</c> and <c>d_dlnT.X</c>.</summary>
public sealed class StateSlopeTests : IDisposable
{
    private const string Mixture = "he4=0.01,c12=0.39,o16=0.6";

    private static readonly TermCatalog WithFaulty = TermCatalog.Standard.With(Repository.OutputOf("Faulty"));

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("pc2010", 1e3, 1e7)]
    [InlineData("pc2010", 1e8, 1e6)]
    [InlineData("pc2000", 1e4, 1e8)]
    [InlineData("stellar2026", 1e7, 5.1e6)]
    [InlineData("stellar2026", 1e7, 1e6)]
    [InlineData("stellar2026", 1e5, 1e9)]
    [InlineData("stellar2026", 1e8, 8e9)]
    [InlineData("skye2021", 1e7, 5.1e6)]
    [InlineData("skye2021", 1e-2, 1e10)]
    public void Each_is_the_slope_of_its_column(string model, double rho, double t)
    {
        const double Step = 1e-4;
        var sample = new Sample(Model.Load(model), Mixture);
        Quantity[] slopes = [.. sample.Eos.Quantities.Where(quantity => quantity.SlopeOf is not null)];

        Assert.InRange(slopes.Length, 48, 54);
        foreach (Quantity slope in slopes)
        {
            string[] name = slope.Name.Split('.');
            double At(int steps) =>
                name[0] == "d_dlnrho"
                    ? sample.Value(name[1], rho * Math.Exp(steps * Step), t)
                    : sample.Value(name[1], rho, t * Math.Exp(steps * Step));
            double expected = (At(-2) - At(2) + 8 * (At(1) - At(-1))) / (12 * Step);
            Near.Relative(expected, sample.Value(slope.Name, rho, t), 1e-6, 1e-6 * Math.Abs(At(0)), slope.Name);
        }
    }

    [Fact]
    public void Where_radiation_rules_the_pressure_keeps_its_slope_by_density()
    {
        double[] values = new Sample(Model.Load("stellar2026"), "c12").Values(
            ["P", "chi_rho", "d_dlnrho.P"],
            1e-4,
            1e10
        );
        Assert.InRange(values[1], 0, 1e-12);
        Near.Relative(values[0] * values[1], values[2], 1e-14);
    }

    [Fact]
    public void Asking_for_them_changes_no_other_column_and_no_point_changes_another()
    {
        const int Points = 200;
        var sample = new Sample(Model.Load("stellar2026").With("ocp-liquid.max-gamma=200"), Mixture);
        string[] plain = ["cv", "chi_e", "phase", "flags"];
        string[] all = [.. plain, "d_dlnT.cp", "d_dlnrho.chi_e", "d_dlnrho.latent_dlnT"];
        double[] rho = Generate.PromisedDensity.Draw(Points);
        double[] t = [.. Generate.PromisedTemperature.Draw(Points).Reverse()];
        double[] batch = new double[all.Length * Points];
        sample.Eos.Evaluate(sample.Eos.Select(all), rho, t, sample.Fractions, batch);

        for (int i = 0; i < Points; i++)
        {
            double[] inBatch = [.. all.Select((_, column) => batch[column * Points + i])];
            Assert.Equal(sample.Values(all, rho[i], t[i]), inBatch);
            Assert.Equal(sample.Values(plain, rho[i], t[i]), inBatch[..plain.Length]);
        }

        Assert.Empty(sample.Eos.Warnings);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void A_term_without_third_derivatives_gets_them_from_differences_with_a_warning(int width)
    {
        string[] columns = ["d_dlnrho.cv", "d_dlnT.cv", "d_dlnrho.chi_T", "d_dlnT.chi_rho", "d_dlnrho.chi_rho"];
        Sample With(string term) =>
            new(Model.Load("pc2010", WithFaulty).With($"{term}=on", $"{term}.scale=100"), "c12");
        Sample old = With("second-only");
        Sample exact = With("with-third");

        old.Values(["cv", "d_dlnT.P"], 1e5, 1e8);
        Assert.Empty(old.Eos.Warnings);

        Near.Each(exact.Values(columns, 1e5, 1e8), old.Values(columns, 1e5, 1e8, (VectorWidth)width), 1e-6);
        Assert.Matches("second-only.* finite differences", Assert.Single(old.Eos.Warnings));
        Assert.Empty(exact.Eos.Warnings);
    }

    [Fact]
    public void Differences_do_not_reach_across_a_jump()
    {
        // The analytic electrons' functions jump where their χ passes 14.
        var sample = new Sample(Sample.Term("ideal-electrons", "method=analytic"), "c12");
        double[] densities = [.. Enumerable.Range(0, 4000).Select(i => 8e4 * Math.Exp(i * 9e-5))];
        double[] chi = [.. densities.Select(rho => sample.Value("chi_rho", rho, 2.8e7))];
        int jump = Enumerable.Range(1, chi.Length - 1).MaxBy(i => Math.Abs(chi[i] - chi[i - 1]));

        Assert.True(Math.Abs(chi[jump] - chi[jump - 1]) / 9e-5 > 10);
        Assert.InRange(sample.Value("d_dlnrho.chi_rho", densities[jump - 1], 2.8e7), -0.1, 0.1);
        Assert.InRange(sample.Value("d_dlnrho.chi_rho", densities[jump], 2.8e7), -0.1, 0.1);
    }

    [Fact]
    public void The_command_passes_the_warning_on()
    {
        const string Point =
            "--set ideal-electrons.method=analytic --rho 1e5 --temperature 1e8 --composition c12 --columns d_dlnT.cv";
        foreach (string command in (string[])["point", "table", "compare --model pc2010 --model pc2000"])
        {
            Outcome outcome = _sandbox.Run($"{command} {Point}").Succeeded();
            Assert.Contains("finite differences", outcome.Error + outcome.Output, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("with-third", Verdict.Pass)]
    [InlineData("second-only", Verdict.Reported)]
    [InlineData("wrong-vvv", Verdict.Fail)]
    [InlineData("wrong-vvt", Verdict.Fail)]
    [InlineData("wrong-vtt", Verdict.Fail)]
    [InlineData("wrong-ttt", Verdict.Fail)]
    [InlineData("wrong-in-part", Verdict.Fail)]
    public void The_checks_judge_third_derivatives(string term, Verdict verdict)
    {
        Model model = Model.Parse($"terms: {{ {term}: on }}", catalog: WithFaulty);
        IReadOnlyList<Finding> findings = TermChecks.Run(model, model.Terms[0]);

        Assert.Equal(verdict, findings.Single(finding => finding.Check == "third derivatives").Verdict);
        Assert.Equal(Verdict.Pass, findings.Single(finding => finding.Check == "derivatives").Verdict);
    }

    [Theory]
    [InlineData("d_dlnT", "Name a quantity, as in 'd_dlnT.cv'")]
    [InlineData("d_dlnT.phase", "The column phase has no derivatives")]
    [InlineData("d_dlnrho.mu.c12", "The column mu.c12 has no derivatives")]
    [InlineData("d_dlnT.Cv", "Did you mean 'd_dlnT.cv'")]
    [InlineData("d_dlnT.latent_dlnT", "needs the phase rule free-energy")]
    [InlineData("phase_smooth", "needs the phase rule free-energy")]
    public void A_column_that_does_not_exist_is_explained(string name, string words)
    {
        EquationOfState eos = Model.Load("pc2010").Bind("c12");
        Assert.Contains(
            words,
            Assert.Throws<EosInputException>(() => eos.Select(name)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("compare --sensitivity --columns cv,d_dlnT.latent_dlnT", "d_dlnT.latent_dlnT has no sensitivities")]
    [InlineData("table --by-term --plot-y d_dlnT.cv --plot @/a.svg", "function for a plot of terms 'd_dlnT.cv'")]
    [InlineData("table --columns asked.U", "cannot be chosen or drawn")]
    public void What_would_give_another_quantity_or_a_wrong_one_is_refused(string command, string cause) =>
        _sandbox
            .Run($"{command} --model stellar2026 --rho 1e7 --temperature 4e6,5e6 --composition c12")
            .Failed(2, cause);

    [Fact]
    public void The_enthalpy_and_the_means_follow_from_their_definitions()
    {
        const double Rho = 1e6;
        var sample = new Sample(Model.Load("stellar2026"), "he4=0.2,fe56=0.8");
        double Of(string column) => sample.Value(column, Rho, 3e9);
        double moles = 0.2 / 4 + 0.8 / 56;
        double electrons = 0.2 * 2 / 4 + 0.8 * 26 / 56;

        Near.Relative(Of("U") + Of("P") / Rho, Of("H"), 1e-14);
        Near.Each([1 / moles, electrons / moles, electrons], [Of("abar"), Of("zbar"), Of("ye")], 1e-14);
        Near.Relative(Rho * electrons / AtomicMassUnit, Of("n_e"), 1e-14);
    }

    [Fact]
    public void A_terms_own_column_keeps_a_name_that_Eos_also_has()
    {
        EquationOfState eos = Model.Load("pc2010", WithFaulty).With("own-column=on").Bind("c12");
        Assert.Equal("G", Assert.Single(eos.Quantities, quantity => quantity.Name == "H").Unit);
        Assert.DoesNotContain(eos.Quantities, quantity => quantity.Name == "d_dlnT.H");
    }
}
