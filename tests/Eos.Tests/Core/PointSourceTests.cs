using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Core;

public class PointSourceTests
{
    private static readonly Model Ideal = Model.Load("ideal");

    // Large enough for three blocks.
    private static readonly Grid Shared = new(
        Axis.Range("rho", 1e4, 1e8, 300),
        Axis.Range("Gamma", 1, 100, 300),
        Composition.Parse("c12")
    );

    [Fact]
    public void Runs_in_step_over_one_grid_each_get_every_row()
    {
        long rows = 0;
        foreach ((ResultTable one, ResultTable other) in NewRun().Blocks().Zip(NewRun().Blocks()))
        {
            Assert.Equal(one["T"].ToArray(), other["T"].ToArray());
            rows += one.Count;
        }

        Assert.Equal(Shared.Count, rows);
    }

    [Fact]
    public void A_run_inside_another_leaves_it_its_place()
    {
        long rows = 0;
        foreach (ResultTable block in NewRun().Blocks())
        {
            Assert.Equal(Shared.Count, NewRun().Run().Count);
            rows += block.Count;
        }

        Assert.Equal(Shared.Count, rows);
    }

    [Fact]
    public void Threads_share_a_grid()
    {
        double[] expected = [.. NewRun().Run()["T"]];

        Parallel.For(0, 4, _ => Assert.Equal(expected, NewRun().Run()["T"].ToArray()));
    }

    [Fact]
    public void A_source_gives_units_and_warnings_to_the_result()
    {
        ResultTable table = new Tabulation(Ideal, new Zones("mass", "0.5") { Unit = "Msun" }).Run();

        Assert.Equal("Msun", table.Columns[0].Unit);
        Assert.Equal(["the zones are made up"], table.Notes);
    }

    [Fact]
    public void A_run_that_is_left_early_disposes_of_its_reader()
    {
        var zones = new Zones("mass", "0.5");

        _ = new Tabulation(Ideal, zones).Blocks().First();

        Assert.Equal(0, zones.OpenReaders);
    }

    private static Tabulation NewRun() => new(Ideal, Shared, new() { Columns = ["T"] });
}
