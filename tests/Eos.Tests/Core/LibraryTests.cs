using System.Text.Json;
using Eos.Checks;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Core;

/// <summary>Tables, comparisons, equilibria and checks, as a program calls them.</summary>
public class LibraryTests
{
    private static readonly Model Pc2010 = Model.Load("pc2010");
    private static readonly Composition Carbon = Composition.Parse("c12");

    public static TheoryData<string> LongWork => ["table", "comparison", "melting", "phase diagram", "checks"];

    [Fact]
    public void A_table_of_many_blocks_has_every_point_in_order()
    {
        var grid = new Grid(Axis.Range("T", 1e6, 1e9, 400), Axis.Range("rho", 1e4, 1e8, 201), Carbon);

        ResultTable table = new Tabulation(Pc2010, grid, new() { Columns = ["rho", "T", "P"] }).Run();

        // Density is the slower axis, whichever is named first.
        const int Row = 100 * 400 + 399;
        Assert.Equal(201 * 400, table.Count);
        Assert.Equal(1e6, table["rho"][Row]);
        Assert.Equal(1e9, table["T"][Row]);
        Near.Relative(Pc2010.Bind("c12").At(1e6, 1e9, 1).Pressure, table["P"][Row], 1e-13);
        Assert.Equal(table.Count, table.Flags[0].Total);
        Assert.InRange(table.Flags[0].CountOf(Validity.Photons), 1, table.Count - 1);
    }

    [Fact]
    public void A_grid_serves_one_run_after_another()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("Gamma", 10, 300), Carbon);

        ResultTable first = new Tabulation(Pc2010, grid).Run();
        ResultTable second = new Tabulation(Pc2010, grid).Run();

        Near.Relative(300, second["Gamma"][1], 1e-13);
        Assert.Equal(first["cv"].ToArray(), second["cv"].ToArray());
    }

    [Fact]
    public void A_missing_column_is_refused_with_those_that_there_are()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("T", 1e7), Carbon);
        ResultTable table = new Tabulation(Pc2010, grid, new() { Columns = ["P", "U"] }).Run();

        string message = Assert.Throws<EosInputException>(() => table["cv"]).Message;

        Assert.EndsWith("Allowed: P, U", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_reports_the_setting_the_size_and_the_cause()
    {
        Model withPhotons = Pc2010.With("radiation=on").Named("lit");
        var grid = new Grid(Axis.Of("rho", 1, 1e6), Axis.Of("T", 1e8), Carbon);
        var comparison = new ModelComparison([Pc2010, withPhotons], grid, new() { Columns = ["rho", "P"] });

        ResultTable table = comparison.Run();

        // The pressure of photons is aT⁴/3.
        double expected = 7.565733e-15 * 1e32 / 3 / table["P@pc2010"][0];
        ComparisonReport report = Assert.Single(comparison.Reports);
        Difference pressure = Assert.Single(report.Differences);
        Assert.Equal([new("radiation", "off", "on")], report.Settings);
        Near.Relative(expected, pressure.Largest, 1e-6);
        Assert.Equal(new(1, 1e8), pressure.LargestAt);
        Assert.Equal("radiation", pressure.Cause);
        Assert.Equal(pressure.Largest, table["P@lit.diff"][0]);
        Assert.Equal(["rho", "P"], table.OfModel(1).Columns.Select(column => column.Name));
        Assert.Equal(table["P@lit"].ToArray(), table.OfModel(1)["P"].ToArray());
    }

    [Fact]
    public void A_comparisons_report_reads_as_the_commands_and_survives_JSON()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("Gamma", 100, 170), Carbon);
        var comparison = new ModelComparison([Pc2010, Model.Load("skye2021")], grid);
        comparison.Run();
        ComparisonReport report = comparison.Reports[0];
        using var sandbox = new Sandbox();
        const string Command = "compare --model pc2010 --model skye2021 --rho 1e6 --gamma 100,170 --composition c12";

        ComparisonReport stored = JsonSerializer.Deserialize<ComparisonReport>(JsonSerializer.Serialize(report))!;

        Assert.Equal(sandbox.Run(Command).Succeeded().Output, $"{report}\n\n");
        Assert.NotEmpty(stored.PhaseDisagreements);
        Assert.Equal(report.ToString(), stored.ToString());
    }

    [Fact]
    public void An_infinite_difference_survives_JSON()
    {
        var difference = new Difference
        {
            Quantity = "cp",
            Largest = double.PositiveInfinity,
            Median = 0,
            LargestAt = new(1e6, 1e7),
            Cause = "the phase",
            Unmatched = 0,
        };

        Assert.Equivalent(difference, JsonSerializer.Deserialize<Difference>(JsonSerializer.Serialize(difference)));
    }

    [Fact]
    public void Two_models_of_one_name_are_refused()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("T", 1e7), Carbon);

        var refusal = Assert.Throws<EosInputException>(() =>
            new ModelComparison([Pc2010, Pc2010.With("radiation=on")], grid)
        );

        Assert.Contains("Named", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_melting_curve_holds_each_model_in_turn()
    {
        ResultTable curve = Melting.Curve([Model.Load("skye2021"), Pc2010], Carbon, Axis.Of("rho", 1e5, 1e6));

        Assert.Equal(["skye2021", "skye2021", "pc2010", "pc2010"], curve.Texts("model"));
        Assert.Equal(164.757, curve.OfModel(1)["Gamma"][1], 5e-4);
        Assert.Contains(
            "pc2010: the model's tables follow its phase rule",
            Assert.Single(curve.Notes),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_builder_passes_through_an_inconsistent_model()
    {
        ModelBuilder builder = ModelBuilder.Load("skye2021").Set("ideal-electrons.method=analytic");
        Assert.Throws<EosInputException>(builder.Build);

        Model model = builder.Set("ideal-electrons.positrons=false").Build();

        Assert.Equal("analytic", model.Terms[0].Options["method"]);
    }

    [Fact]
    public void Checks_come_as_findings_and_as_a_table()
    {
        CheckReport report = CheckReport.OfTerm(Pc2010, "ocp-liquid");

        Assert.True(report.Passed);
        Assert.Contains("derivatives", report.ToTable().Texts("check"));
        Assert.StartsWith("ok  ocp-liquid  finite ", report.ToString(), StringComparison.Ordinal);
        Assert.Contains("derivatives", JsonSerializer.Serialize(report), StringComparison.Ordinal);
    }

    [Fact]
    public void Checks_can_be_cancelled_after_the_last_term_and_within_one()
    {
        Model ideal = Model.Load("ideal");
        using var source = new CancellationTokenSource();
        void CancelAfterTerms(WorkDone done)
        {
            Assert.True(done.Share < 1);
            if (done.Count == ideal.Terms.Count)
            {
                source.Cancel();
            }
        }

        Assert.Throws<OperationCanceledException>(() =>
            CheckReport.OfModel(ideal, new Listener(CancelAfterTerms), source.Token)
        );
        Assert.Throws<OperationCanceledException>(() => CheckReport.OfTerm(ideal, "ideal-ions", null, source.Token));
    }

    [Theory]
    [MemberData(nameof(LongWork))]
    public void Long_work_reports_progress_to_its_end(string work)
    {
        List<WorkDone> reports = [];

        Do(work, new Listener(reports.Add), CancellationToken.None);

        Assert.True(reports.Count > 1);
        Assert.Equal(reports.Select(done => done.Count).Order(), reports.Select(done => done.Count));
        Assert.Equal(1, reports[^1].Share);
    }

    [Theory]
    [MemberData(nameof(LongWork))]
    public void Long_work_stops_when_it_is_cancelled(string work)
    {
        using var source = new CancellationTokenSource();
        int reports = 0;
        void Cancel(WorkDone done)
        {
            reports++;
            source.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => Do(work, new Listener(Cancel), source.Token));
        Assert.Equal(1, reports);
    }

    private static object Do(string work, IProgress<WorkDone> progress, CancellationToken cancellation)
    {
        var grid = new Grid(Axis.Range("rho", 1e4, 1e8, 300), Axis.Range("T", 1e6, 1e9, 300), Carbon);
        Model ideal = Model.Load("ideal");
        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("o16")];
        return work switch
        {
            "table" => new Tabulation(ideal, grid).Run(progress, cancellation),
            "comparison" => new ModelComparison([ideal, Pc2010], grid).Run(progress, cancellation),
            "melting" => Melting.Curve([Pc2010], Carbon, Axis.Range("rho", 1e5, 1e7, 3), null, progress, cancellation),
            "phase diagram" => PhaseDiagram.Of(
                [Pc2010],
                pair,
                3e6,
                Axis.Of("x", 0, 0.5),
                progress: progress,
                cancellation: cancellation
            ),
            _ => CheckReport.OfModel(ideal, progress, cancellation),
        };
    }

    /// <summary>Hears each report at once, where <see cref="Progress{T}"/> would post it to another thread.</summary>
    private sealed class Listener(Action<WorkDone> hear) : IProgress<WorkDone>
    {
        public void Report(WorkDone value) => hear(value);
    }
}
