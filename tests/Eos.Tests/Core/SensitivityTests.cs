using System.Text.Json;
using Eos.Common.Text;
using Eos.Models;
using Eos.Points;
using Eos.Sensitivities;
using Eos.Tables;

namespace Eos.Tests.Core;

/// <summary>Sensitivities against values that are known exactly, or found another way.</summary>
public sealed class SensitivityTests
{
    private static readonly Model Pc2010 = Model.Load("pc2010");
    private static readonly Composition Carbon = Composition.Parse("c12");

    [Theory]
    [InlineData("pc2010", "P", "p")]
    [InlineData("pc2010", "U", "u")]
    [InlineData("pc2010", "S", "s")]
    [InlineData("pc2010", "cv", "cv")]
    [InlineData("skye2021", "F", "f")]
    [InlineData("skye2021", "cv", "cv")]
    public void The_sensitivity_to_a_scale_is_the_terms_share(string name, string quantity, string function)
    {
        var model = Model.Load(name);
        var mixture = Composition.Parse("c12=0.5,o16=0.5");
        var grid = new Grid(Axis.Range("rho", 1e3, 1e10, 15), Axis.Range("T", 1e5, 1e9, 21), mixture);
        ResultTable terms = new Tabulation(model, grid, new() { ByTerm = true }).Run();

        ResultTable table = Analyse(model, grid, quantity);

        int coefficients = model.Terms.Sum(term => term.Coefficients.Count);
        Assert.Equal(grid.Count * coefficients, table.Count);
        foreach (ModelTerm term in model.Terms)
        {
            foreach ((int point, int row) in RowsOf(table, quantity, $"{term.Id}.scale").Index())
            {
                double total = model.Terms.Sum(each => terms[$"{each.Id}.{function}"][point]);
                double share = terms[$"{term.Id}.{function}"][point] / total;
                double found = table["sensitivity"][row];
                Near.Relative(share, found, 1e-9, absolute: 1e-9, what: $"{term.Id} at {point}");
                Near.Relative(share, found, 0, absolute: table["error"][row], what: $"error of {term.Id} at {point}");
            }
        }
    }

    [Fact]
    public void A_formulas_exponent_has_its_exact_sensitivity()
    {
        // F ∝ a Γⁿ at constant T, and P is n/3 of its density.
        Model model = Alone("formula: a * Gamma^n, coefficients: { a: -0.9, n: 1.5 }");
        double logGamma = Math.Log(model.Bind("c12").At(1e6, 1e7, 1).Coupling);

        ResultTable table = Analyse(model, Point(1e6, 1e7), "F", "P");

        Near.Relative(1, Slope(table, "F", "own.a"), 1e-11);
        Near.Relative(1.5 * logGamma, Slope(table, "F", "own.n"), 1e-10);
        Near.Relative(1 + 1.5 * logGamma, Slope(table, "P", "own.n"), 1e-10);
        Assert.Equal("own.n", table.Texts("coefficient")[0]);
        Assert.Equal([1, 2, 3, 1, 2, 3], table["rank"]);
        Assert.InRange(table["error"][0], 1e-10, 1e-4);
    }

    [Theory]
    [InlineData("rho", "U", 2e7)]
    [InlineData("rho", "P", 2e7)]
    [InlineData("rho", "S", 2e6)]
    [InlineData("P", "T", 2e6)]
    [InlineData("P", "S", 2e7)]
    [InlineData("P", "S", 2e6)]
    public void An_inverted_point_keeps_its_given_pair(string first, string second, double temperature)
    {
        const double Step = 1e-4;
        ResultTable state = new Tabulation(Pc2010, Point(1e6, temperature)).Run();
        var given = new Grid(Axis.Of(first, state[first][0]), Axis.Of(second, state[second][0]), Carbon);
        string[] candidates = ["rho", "T", "cv", "U"];
        string[] quantities = [.. candidates.Except([first, second])];
        string key = state.PhaseAt(0) == Phase.Solid ? "ocp-anharmonic.scale" : "ideal-ions.scale";
        ResultTable Inverted(double scale) =>
            new Tabulation(Pc2010.With($"{key}={NumberText.Exact(scale)}"), given).Run();
        ResultTable above = Inverted(1 + Step);
        ResultTable below = Inverted(1 - Step);

        ResultTable table = Analyse(Pc2010, given, quantities);

        foreach (string quantity in quantities)
        {
            double expected = (above[quantity][0] - below[quantity][0]) / (2 * Step * state[quantity][0]);
            Near.Relative(expected, Slope(table, quantity, key), 1e-4, absolute: 1e-9, what: quantity);
            Assert.NotEqual(0, expected);
        }
    }

    [Fact]
    public void A_point_at_the_melting_line_keeps_its_phase()
    {
        Model model = Pc2010.With("phase.rule=free-energy");
        double melting = Equilibrium.Melting.Curve([model], Carbon, Axis.Of("rho", 1e6))["T"][0];
        Grid point = Point(1e6, melting * (1 + 1e-6));
        Assert.Equal(Phase.Solid, new Tabulation(model.With("ocp-crystal.scale=1.001"), point).Run().PhaseAt(0));

        ResultTable table = Analyse(model, point, "S");

        Assert.Equal(0, Slope(table, "S", "ocp-crystal.scale"));
        Assert.Equal(Analyse(Pc2010.With("phase.rule=liquid"), point, "S")["sensitivity"], table["sensitivity"]);
    }

    [Fact]
    public void A_point_without_one_phase_keeps_its_rows_and_says_why()
    {
        ResultTable sides = new Tabulation(
            Pc2010,
            new Grid(Axis.Of("rho", 1e6), Axis.Of("Gamma", 174.9, 175.1), Carbon)
        ).Run();
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("S", sides["S"].Average(), 1e30, sides["S"][0]), Carbon);

        ResultTable table = Analyse(Pc2010, grid, "T");

        int[] rows = RowsOf(table, "T", "ideal-ions.scale");
        Assert.Equal([true, true, false], rows.Select(row => double.IsNaN(table["sensitivity"][row])));
        Assert.Equal([true, true, false], rows.Select(row => double.IsNaN(table["rank"][row])));
        Assert.True(table.FlagsAt(rows[0]).HasFlag(Validity.TwoPhase));
        Assert.True(table.FlagsAt(rows[1]).HasFlag(Validity.NoSolution));
        Assert.Contains("There is no sensitivity at 1 point, where liquid and solid coexist.", table.Notes);
        Assert.Contains("There is no sensitivity at 1 point, where there is no state.", table.Notes);
        Assert.Equal(3, table.Flags[0].Total);
    }

    [Fact]
    public void Zeros_and_changes_of_sign_are_remarked_on()
    {
        var grid = new Grid(Axis.Of("rho", 1e4), Axis.Of("T", 1e5, 1e9), Carbon);

        ResultTable table = Analyse(Pc2010.With("ocp-anharmonic.b1=0"), grid, "F", "ocp-crystal.cv");

        Assert.Equal([0, 0], RowsOf(table, "F", "ocp-anharmonic.b1").Select(row => table["sensitivity"][row]));
        double[] ofTerm =
        [
            .. RowsOf(table, "ocp-crystal.cv", "ocp-crystal.scale").Select(row => table["sensitivity"][row]),
        ];
        Near.Relative(1, ofTerm[0], 1e-11);
        Assert.Equal(double.NaN, ofTerm[1]);
        Assert.Collection(
            table.Notes,
            note => Assert.StartsWith("F has both signs", note, StringComparison.Ordinal),
            note => Assert.Equal("ocp-crystal.cv has no sensitivity at 1 point, where it is 0.", note),
            note => Assert.StartsWith("ocp-anharmonic.b1 is 0", note, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(1.0001, 1, 10)]
    [InlineData(-1.0001, -10, -1)]
    public void Steps_stay_inside_a_bound_at_which_the_formula_is_singular(double value, double low, double high)
    {
        static double Root(double x) => Math.Sqrt(Math.Abs(x) - 1);
        double share = Stencil.ShareFor(value, low, high);

        Estimate slope = Stencil.Slope(
            Root(value),
            [.. Stencil.Offsets.Select(k => Root(value * (1 + k * share)))],
            share
        );

        double exact = Math.Abs(value) / (2 * Root(value));
        Near.Relative(exact, slope.Value, 1e-8);
        Near.Relative(exact, slope.Value, 0, absolute: slope.Error);
    }

    [Fact]
    public void A_kink_has_an_error_as_large_as_its_slopes()
    {
        Model model = Alone("formula: Gamma * (1 + abs(a - 1)), coefficients: { a: 1 }");

        Sensitivity kink = SensitivityReport.Of(Analyse(model, Point(1e6, 1e7), "F")).Ranking[^1];

        Assert.Equal("own.a", kink.Coefficient);
        Assert.InRange(kink.Error, 1, 5);
    }

    [Fact]
    public void A_coefficient_that_cannot_move_is_NaN_and_the_others_are_ranked()
    {
        Model model = Alone("formula: a * (Gamma - 100)^n, coefficients: { n: 2, a: 1 }");

        ResultTable table = new SensitivityAnalysis(model, Point(1e6, 1e7), new() { Columns = ["F"] }).Run();

        var report = SensitivityReport.Of(table);
        Assert.Equal(double.NaN, table["sensitivity"][RowsOf(table, "F", "own.n")[0]]);
        Near.Relative(1, table["sensitivity"][RowsOf(table, "F", "own.a")[0]], 1e-9);
        Assert.Equal(["own.a", "own.scale"], report.Ranking.Select(each => each.Coefficient).Order());
        Assert.Matches(@"^own\.n is not ranked: .* from 1\.996 to 2\.004 .*power", Assert.Single(report.Remarks));
    }

    [Fact]
    public void Every_pair_has_a_rule_for_its_shift_and_an_unknown_one_is_refused()
    {
        static StateResponse Shift(Given given) => StateResponse.Of(given, _ => 1, _ => new(1, 0));

        Assert.All(Enum.GetValues<Given>(), given => Assert.Equal(given == Given.RhoT, Shift(given) == default));
        Assert.Throws<ArgumentOutOfRangeException>(() => Shift((Given)(-1)));
    }

    [Fact]
    public void The_report_sums_up_every_block_and_is_plain_data()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Range("T", 1e6, 1e9, 2001), Carbon);
        var run = new SensitivityAnalysis(Pc2010, grid, new() { Columns = ["P", "cv"], Threads = 2 });
        Assert.True(run.Blocks().Count() > 1);
        ResultTable table = run.Run();
        int[] rows = RowsOf(table, "cv", "ideal-electrons.scale");
        double[] sorted = [.. rows.Select(row => table["sensitivity"][row]).Order()];

        string json = JsonSerializer.Serialize(run.Report);

        SensitivityReport report = JsonSerializer.Deserialize<SensitivityReport>(json)!;
        Sensitivity found = report.Ranking.Single(each =>
            each is { Quantity: "cv", Coefficient: "ideal-electrons.scale" }
        );
        Assert.Equal(2001, report.Points);
        Assert.Equal(sorted[^1], found.Largest);
        Near.Relative(sorted[1000], found.Median, 0.002);
        Assert.Equal(table["T"][rows.MaxBy(row => table["sensitivity"][row])], found.LargestAt.Temperature);
        Assert.Equal(table.FlagsAt(rows.MaxBy(row => table["sensitivity"][row])), found.Flags);
        Assert.Equal(report.ToString(), SensitivityReport.Of(table).ToString());
    }

    [Fact]
    public void It_reports_progress_and_can_be_cancelled()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Range("T", 1e6, 1e9, 100_000), Carbon);
        using var cancellation = new CancellationTokenSource();
        var progress = new CancelAtOnce(cancellation);

        Assert.Throws<OperationCanceledException>(() =>
            new SensitivityAnalysis(Pc2010, grid).Run(progress, cancellation.Token)
        );

        Assert.InRange(Assert.Single(progress.Seen).Count, 1, 10_000);
    }

    private static Model Alone(string keys) =>
        Model.Parse($"{{ terms: {{ own: {{ {keys} }} }}, phase: {{ rule: liquid }} }}");

    private static Grid Point(double rho, double temperature) =>
        new(Axis.Of("rho", rho), Axis.Of("T", temperature), Carbon);

    private static ResultTable Analyse(Model model, PointSource points, params string[] quantities) =>
        new SensitivityAnalysis(model, points, new() { Columns = [.. quantities] }).Run();

    private static int[] RowsOf(ResultTable table, string quantity, string coefficient)
    {
        ColumnValues<string> quantities = table.Texts("quantity");
        ColumnValues<string> coefficients = table.Texts("coefficient");
        return
        [
            .. Enumerable
                .Range(0, table.Count)
                .Where(row => quantities[row] == quantity && coefficients[row] == coefficient),
        ];
    }

    private static double Slope(ResultTable table, string quantity, string coefficient) =>
        table["sensitivity"][RowsOf(table, quantity, coefficient).Single()];

    private sealed class CancelAtOnce(CancellationTokenSource cancellation) : IProgress<WorkDone>
    {
        public List<WorkDone> Seen { get; } = [];

        public void Report(WorkDone value)
        {
            Seen.Add(value);
            cancellation.Cancel();
        }
    }
}
