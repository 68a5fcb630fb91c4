using Eos.Common.Text;

namespace Eos.Tests.Host;

public sealed class CommandTests : IDisposable
{
    private const string Point = "table --rho 1e6 --temperature 1e7 --columns P";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("c12=0.49975,o16=0.49975")]
    [InlineData("c12=3,o16=3 --normalize")]
    [InlineData("C-12=4,16O=3 --normalize --number-fractions")]
    public void Fractions_are_normalised(string composition)
    {
        var expected = new Sample(Model.Load("pc2010"), "c12=0.5,o16=0.5");
        Outcome table = _sandbox.Run($"{Point} --composition {composition}").Succeeded();
        Near.Relative(expected.At(1e6, 1e7).Pressure, table.Numbers("P")[0], 1e-13);
    }

    [Fact]
    public void A_grid_has_both_ends_and_temperature_varies_fastest()
    {
        Outcome table = _sandbox.Run("table --rho 1e2:1e4:3 --temperature 1e7,1e8 --composition c12").Succeeded();
        Assert.Equal([1e2, 1e2, 1e3, 1e3, 1e4, 1e4], table.Numbers("rho"));
        Assert.Equal([1e7, 1e8, 1e7, 1e8, 1e7, 1e8], table.Numbers("T"));
    }

    [Fact]
    public void A_species_may_give_its_own_charge_mass_and_spin()
    {
        _sandbox.Write(
            "study.yaml",
            "composition: { ash: { fraction: 1, Z: 6, A: 12, spin-multiplicity: 2 } }\nrho: 1e6\n"
                + "temperature: 1e7\nby-term: true\n"
        );
        Outcome table = _sandbox.Run("run @/study.yaml").Succeeded();
        Near.Relative(Math.Log(2), table.Numbers("mixing-entropy.s")[0], 1e-14);
    }

    [Fact]
    public void A_different_lattice_in_two_terms_is_a_warning()
    {
        Outcome run = _sandbox.Run($"{Point} --composition c12 --set ocp-crystal.lattice=fcc").Succeeded();
        Assert.Contains("warning: model pc2010: the terms disagree on 'lattice'", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_inverts_back_to_its_temperatures()
    {
        _sandbox
            .Run("table --rho 1e2:1e8:4 --temperature 1e6:1e9:5 --composition c12 --columns rho,T,U -o @/forward.csv")
            .Succeeded();
        Outcome back = _sandbox
            .Run("table --input @/forward.csv --given rho,U --guess --keep T --composition c12")
            .Succeeded();
        Assert.Equal(20, back.Numbers("T").Length);
        Near.Each(back.Numbers("input.T"), back.Numbers("T"), 1e-6);
    }

    [Fact]
    public void The_median_and_largest_difference_are_those_of_the_side_by_side_table()
    {
        const string Compare =
            "compare --vary ocp-liquid.fit=caillol,cp1998 --composition c12 --rho 1e6 "
            + "--temperature 3e6:1e8:101 --columns cv";
        Outcome table = _sandbox.Run($"{Compare} --format csv").Succeeded();
        double[] sizes = [.. table.Numbers("cv@fit=cp1998.diff").Select(Math.Abs).Order()];

        Outcome report = _sandbox.Run(Compare).Succeeded();

        string line = Assert.Single(report.Lines, line => line.StartsWith("  cv", StringComparison.Ordinal));
        string[] row = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.True(NumberText.TryParse(row[1], out double largest));
        Assert.True(NumberText.TryParse(row[2], out double median));
        Near.Relative(sizes[^1], Math.Abs(largest), 0.006);
        Near.Relative(sizes[50], median, 0.06);
        Assert.Equal("ocp-liquid", row[^1]);
    }

    [Theory]
    [InlineData("table --rho 1e2:1e9:20 --temperature 1e5:1e9:20 --composition c12", "melting")]
    [InlineData("table --rho 1e6 --temperature 1e5:1e9:20 --composition c12 --by-term", "ocp-liquid")]
    [InlineData(
        "compare --model pc2000 --model pc2010 --rho 1e6 --temperature 1e5:1e9:20 --composition c12",
        "relative difference"
    )]
    [InlineData("melt --rho 1e4:1e9:5 --composition c12 --plot-y Gamma", "Melting of ¹²C")]
    [InlineData("phase-diagram --species c12,o16 --rho 3e6 --x 0,0.5,1", "solidus")]
    public void Plots_carry_their_text_font_and_provenance(string command, string label)
    {
        _sandbox.Run($"{command} --plot @/plot.svg --plot @/plot.png").Succeeded();
        string svg = System.Xml.Linq.XDocument.Load(_sandbox["plot.svg"]).Root!.Value;
        Assert.Contains(label, svg, StringComparison.Ordinal);
        Assert.Contains("@font-face", svg, StringComparison.Ordinal);
        Assert.Contains("eos-result: 1", svg, StringComparison.Ordinal);

        using var picture = SkiaSharp.SKBitmap.Decode(_sandbox["plot.png"]);

        // Nothing but the title is drawn in the top strip.
        Assert.Contains(picture.Pixels[..(picture.Width * 64)], pixel => pixel.Red < 100);
    }

    [Fact]
    public void Progress_shows_on_a_terminal_only()
    {
        static string Shown(bool interactive)
        {
            var error = new MemoryStream();
            using var terminal = new Terminal(() => Stream.Null, Stream.Null, error, () => interactive);
            using (var progress = new Progress(terminal, new TwoSecondTicks()))
            {
                progress.Report(new(1000, Share: 0.25));
            }

            return Terminal.Utf8.GetString(error.ToArray());
        }

        Assert.Contains("6 s left", Shown(interactive: true), StringComparison.Ordinal);
        Assert.Equal("", Shown(interactive: false));
    }

    private sealed class TwoSecondTicks : TimeProvider
    {
        private long _now;

        public override long GetTimestamp() => _now += 2 * TimestampFrequency;
    }
}
