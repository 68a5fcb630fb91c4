using System.Globalization;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Core;

/// <summary>How a program reads a result.</summary>
public class ResultTableTests
{
    private static readonly Model Pc2010 = Model.Load("pc2010");
    private static readonly Model Skye = Model.Load("skye2021");
    private static readonly Composition Carbon = Composition.Parse("c12");
    private static readonly Species[] CarbonOxygen = [Nuclides.Parse("c12"), Nuclides.Parse("o16")];
    private static readonly Grid OnePoint = new(Axis.Of("rho", 1e6), Axis.Of("T", 1e7), Carbon);

    [Fact]
    public void A_block_that_has_been_passed_cannot_be_read()
    {
        List<ResultTable> blocks = [.. LongRun().Blocks()];
        List<ResultTable> parts = [.. LongRun().Blocks().Select(block => block.OfModel(0).Select(block.Columns))];
        List<ColumnValues<double>> columns = [.. LongRun().Blocks().Select(block => block["rho"])];

        string message = Assert.Throws<InvalidOperationException>(() => blocks[0]["rho"]).Message;
        Assert.Contains("Copy", message, StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(blocks[0].Copy);
        Assert.Throws<InvalidOperationException>(() => parts[0]["rho"]);
        Assert.Throws<InvalidOperationException>(() => columns[0][0]);
    }

    [Fact]
    public void Copies_of_blocks_keep_their_values()
    {
        List<ResultTable> copies = [.. LongRun().Blocks().Select(block => block.Copy())];

        Assert.True(copies.Count > 1);
        Assert.Equal(LongRun().Run()["rho"], copies.SelectMany(copy => copy["rho"]));
    }

    [Fact]
    public void A_run_that_is_started_again_ends_its_earlier_blocks()
    {
        Tabulation run = LongRun();

        Assert.Throws<InvalidOperationException>(() => run.Blocks().Zip(run.Blocks()).Count());
    }

    [Fact]
    public void A_models_part_keeps_the_selected_columns_and_its_own_notes()
    {
        ResultTable curve = Melting.Curve([Skye, Pc2010], Carbon, Axis.Of("rho", 1e5, 1e6));

        ResultTable selected = curve.Select(curve.Columns.Where(column => column.Name is "rho" or "T"));

        Assert.Equal([1e5, 1e6], selected.OfModel(1)["rho"]);
        Assert.Equal(curve["T"].Skip(2), selected.OfModel(1)["T"]);
        Assert.StartsWith("pc2010:", Assert.Single(selected.OfModel(1).Notes), StringComparison.Ordinal);
        Assert.Empty(selected.OfModel(0).Notes);
        Assert.DoesNotContain(curve.Select(curve.Columns.Reverse()).OfModel(0).Columns, each => each.Name == "model");
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void A_model_that_is_not_there_is_refused_with_those_that_are(int index)
    {
        var run = new Tabulation(Pc2010, OnePoint);

        string message = Assert.Throws<EosInputException>(() => run.Run().OfModel(index)).Message;

        Assert.EndsWith("Allowed: 0 (pc2010)", message, StringComparison.Ordinal);
        Assert.Throws<EosInputException>(() => run.Include("cv", index));
    }

    [Theory]
    [InlineData(TableKind.States)]
    [InlineData(TableKind.Comparison)]
    [InlineData(TableKind.Melting)]
    [InlineData(TableKind.PhaseDiagram)]
    public void Notes_hold_the_doubts_about_the_model_and_the_nuclides(TableKind kind)
    {
        Model doubtful = Pc2010.With("ocp-crystal.lattice=fcc").Named("mixed");
        var slip = Composition.Parse("c21=0.5,o16=0.5");
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("T", 1e7), slip);

        ResultTable table = kind switch
        {
            TableKind.States => new Tabulation(doubtful, grid).Run(),
            TableKind.Comparison => new ModelComparison([Pc2010, doubtful], grid).Run(),
            TableKind.Melting => Melting.Curve([doubtful], slip, Axis.Of("rho", 1e6)),
            _ => PhaseDiagram.Of([doubtful], slip.Species, 1e6, Axis.Of("x", 1)),
        };

        Assert.NotEmpty(doubtful.Warnings);
        Assert.Empty(doubtful.Warnings.Except(table.Notes));
        Assert.Single(table.Notes, note => note.EndsWith("Did you mean c12?", StringComparison.Ordinal));
    }

    [Fact]
    public void Notes_do_not_follow_the_callers_culture()
    {
        Model narrow = Pc2010.With("phase.min-gamma=100.5", "phase.max-gamma=101.5");
        CultureInfo before = CultureInfo.CurrentCulture;
        var withCommas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withCommas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = withCommas;
        try
        {
            ResultTable curve = Melting.Curve([narrow], Carbon, Axis.Of("rho", 1e6));
            Assert.Contains("Γ = 100.5 and 101.5", curve.Notes[0], StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_row_without_a_state_has_no_phase()
    {
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("P", 1, 1e23), Carbon);

        ResultTable table = new Tabulation(Pc2010, grid).Run();

        Assert.Null(table.PhaseAt(0));
        Assert.Equal(Validity.NoSolution, table.FlagsAt(0));
        Assert.Equal(Phase.Liquid, table.PhaseAt(1));
        Assert.Throws<EosInputException>(() => table.PhaseAt(1, "cv"));
    }

    [Fact]
    public void A_phase_diagram_takes_any_axis_of_fractions_and_has_flags()
    {
        ResultTable diagram = PhaseDiagram.Of([Pc2010], CarbonOxygen, 3e6, Axis.Linear("oxygen", 0, 1, 3));

        Assert.Equal([0, 0.5, 1], diagram["x_liquid"]);
        Assert.False(diagram.FlagsAt(1).HasFlag(Validity.NoSolution));
        Assert.Throws<EosInputException>(() => PhaseDiagram.Of([Pc2010], CarbonOxygen, 3e6, Axis.Of("oxygen", 2)));
    }

    [Fact]
    public void A_linear_axis_has_even_steps_and_is_read_back()
    {
        var axis = Axis.Linear("x", 0, 1, 101);

        Assert.Equal(Enumerable.Range(0, 101).Select(i => i / 100.0), axis.ToArray());
        Assert.Equal(axis.ToArray(), Axis.Parse("x", axis.ToString()).ToArray());
        Assert.Equal([2e7, 1.5e7, 1e7], Axis.Linear("T", 2e7, 1e7, 3).ToArray());
        Assert.Throws<EosInputException>(() => Axis.Linear("T", 1e7, 2e7, 1));
    }

    [Fact]
    public void A_kept_column_is_read_as_numbers_or_as_text()
    {
        ResultTable table = new Tabulation(Pc2010, new Zones("mass", "0.50", "", "1d2")).Run();

        Assert.Equal([0.5, double.NaN, 100], table["mass"]);
        Assert.Equal(table["mass"], table.NumbersOf(table.Columns[0]));
        Assert.Equal("0.50", table.Texts("mass")[0]);
        Assert.Throws<EosInputException>(() => table.Texts("cv"));
    }

    [Fact]
    public void A_kept_column_of_words_points_to_its_text()
    {
        ResultTable table = new Tabulation(Pc2010, new Zones("name", "core")).Run();

        string message = Assert.Throws<EosInputException>(() => table["name"]).Message;

        Assert.EndsWith("holds 'core', which is no number; read it with Texts", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_included_column_is_NaN_in_a_model_that_lacks_it()
    {
        Model bare = Pc2010.With("ideal-electrons=off").Named("bare");
        var comparison = new ModelComparison([Pc2010, bare], OnePoint, new() { Columns = ["P"] });
        comparison.Include("chi_e");
        comparison.Include("ideal-electrons.f");

        ResultTable table = comparison.Run();

        Assert.True(table["chi_e@pc2010"][0] > 0);
        Assert.Equal(double.NaN, table["chi_e@bare"][0]);
        Assert.Equal(0, table["ideal-electrons.f@bare"][0]);
    }

    [Fact]
    public void A_kept_column_gives_way_to_a_computed_one_of_its_name()
    {
        var run = new Tabulation(Pc2010, new Zones("cv", "1"), new() { Columns = ["P"] });
        run.Include("cv");
        var comparison = new ModelComparison([Pc2010, Skye], new Zones("cv", "1"), new() { Columns = ["P", "cv"] });

        Assert.Equal(["input.cv", "P", "cv"], run.Run().Columns.Select(column => column.Name));
        Assert.Equal(["input.cv", "P", "cv"], comparison.Run().OfModel(1).Columns.Select(column => column.Name));
    }

    private static Tabulation LongRun()
    {
        var grid = new Grid(Axis.Range("rho", 1e4, 1e8, 300), Axis.Range("T", 1e6, 1e9, 300), Carbon);
        return new(Model.Load("ideal"), grid, new() { Columns = ["rho"] });
    }
}
