using System.Globalization;
using System.Text.Json;
using Eos.Comparisons;
using Eos.Models;
using Eos.Tests.Plots;
using PureHDF;
using SkiaSharp;

namespace Eos.Tests.Host;

public sealed class VaryTests : IDisposable
{
    private const string Crystal = "--composition c12 --rho 1e8 --temperature 5e6 --columns cv";
    private const string SixValues = "--vary ocp-anharmonic.b1=0:0.2:6:linear";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("0.01:1:3", "0.01 0.1 1")]
    [InlineData("1:2:3:log", "1 1.4142 2")]
    [InlineData("-1:-100:3", "-1 -10 -100")]
    [InlineData("-0.1:0.2:4:linear", "-0.1 0 0.1 0.2")]
    [InlineData("0,1d-1:0.3:3:LINEAR,5", "0 0.1 0.2 0.3 5")]
    [InlineData("1:1.000000002:3:linear", "1 1.000000001 1.000000002")]
    public void A_range_gives_models_that_are_named_by_their_exact_values(string values, string expected)
    {
        IReadOnlyList<Model> models = ModelBuilder.Load("pc2010").Vary($"ocp-anharmonic.b1={values}");

        Assert.Equal(expected.Split(' ').Select(value => $"b1={value}"), models.Select(model => model.Name));
        Assert.Equal(expected.Split(' ').Select(Parse), Assert.Single(Scan.Among(models)).Values);
    }

    [Fact]
    public void Several_lists_give_every_combination()
    {
        const string Lists = "--vary ocp-anharmonic.b1=0.1,0.2 --vary polarization-crystal.Q=PC2010,pc2000";

        Outcome run = _sandbox.Run($"compare {Lists} {Crystal} --format csv").Succeeded();

        string[] names = ["b1=0.1&q=pc2010", "b1=0.1&q=pc2000", "b1=0.2&q=pc2010", "b1=0.2&q=pc2000"];
        Assert.Equal(names.Select(name => $"cv@{name}"), run.Lines[0].Split(',')[..4]);
        Assert.Equal(
            [HeatCapacity("ocp-anharmonic.b1=0.2", "polarization-crystal.q=pc2000")],
            run.Numbers($"cv@{names[3]}")
        );
    }

    [Fact]
    public void Keys_that_end_alike_are_named_in_full()
    {
        IReadOnlyList<Model> models = ModelBuilder
            .Load("pc2010")
            .VaryTogether(["ocp-liquid.scale=1,2", "ocp-crystal.scale=1,3"]);

        Assert.Equal("ocp-liquid.scale=2&ocp-crystal.scale=3", models[^1].Name);
    }

    [Fact]
    public void Commas_inside_a_formula_do_not_split_it()
    {
        const string Key = "polarization-crystal.q.formula";

        IReadOnlyList<Model> models = ModelBuilder.Load("pc2010").Vary($"{Key}=max(1,0.2*eta),1,if(eta<=5, 1, eta/5)");

        Assert.Equal(["q=max(1:0.2*eta)", "q=1", "q=if(eta<=5:1:eta/5)"], models.Select(model => model.Name));
        Near.Relative(HeatCapacity("polarization-crystal.q=classical"), HeatCapacity(models[1]), 1e-12);
        Near.Relative(HeatCapacity(models[0]), HeatCapacity(models[2]), 1e-12);
    }

    [Fact]
    public void A_study_varies_a_formulas_coefficient_together_with_a_switch()
    {
        _sandbox.Write(
            "study.yaml",
            """
            models: { extends: pc2010, terms: { own: { formula: K * Gamma, coefficients: { K: 1 } } } }
            vary:
              - own.K=-0.01:0.01:3:linear
              - radiation=off,on
            """
        );

        Outcome run = _sandbox.Run(
            "run @/study.yaml --composition c12 --rho 1e8 --gamma 50 --columns own.f --format csv"
        );

        Near.Each([-0.5], run.Succeeded().Numbers("own.f@K=-0.01&radiation=on"), 1e-12);
        Assert.Equal([0], run.Numbers("own.f@K=0&radiation=off"));
    }

    [Theory]
    [InlineData("--vary ocp-anharmonic.b1=0:1:5", "cannot reach or cross 0; for even steps write 0:1:5:linear")]
    [InlineData("--vary ocp-anharmonic.b1=-1:1:5", "cannot reach or cross 0")]
    [InlineData("--vary ocp-anharmonic.b1=1:2", "expected a value, or a range a:b:n or a:b:n:linear")]
    [InlineData("--vary ocp-anharmonic.b1=1:2:3:lin", "unknown spacing 'lin'")]
    [InlineData("--vary ocp-anharmonic.b1=1:2:1e9", "n must be a whole number from 2 to 64")]
    [InlineData("--vary ocp-anharmonic.b1=1:inf:3", "found 'inf'")]
    [InlineData("--vary ocp-anharmonic.b1=1", "two or more different values")]
    [InlineData("--vary ocp-anharmonic.b1=1:1:3", "has the value '1' twice")]
    [InlineData("--vary ocp-anharmonic.b1=0,1,0,2", "ocp-anharmonic.b1 has the value '0' twice")]
    [InlineData("--vary 'polarization-crystal.q.formula=1+eta,1 + eta'", "has the value '1 + eta' twice")]
    [InlineData("--vary x.coefficients.a=1,2 --vary x.a=3,4", "x.a is varied twice")]
    [InlineData("--vary ocp-anharmonic.b1=1:2:40,3:4:40", "more than 64 values")]
    [InlineData("--vary ocp-anharmonic.b1=1,,2", "a value is missing")]
    [InlineData("--vary ocp-liquid.a2=-1:1:3:linear", "ocp-liquid.a2 must be above 0")]
    [InlineData("--vary a.b=1:2:9 --vary c.d=1:2:8", "the values make 9 × 8 models, and 64 is the most")]
    [InlineData("--vary radiation=on,off --vary Radiation=on,off", "Radiation is varied twice")]
    [InlineData("--vary polarization-crystal.q.formula=1,max(1,eta", "the parentheses of 'max(1,eta' do not match")]
    public void Mistakes_are_refused(string flags, string cause) =>
        _sandbox.Run($"compare {flags} {Crystal}").Failed(2, "--vary: ", cause);

    [Fact]
    public void The_report_has_a_row_for_each_value_and_repeats()
    {
        Outcome run = _sandbox.Run($"compare {SixValues} {Crystal} -o @/scan.json").Succeeded();

        string[][] last =
        [
            .. run
                .Lines.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(cells => cells[0] == "0.2"),
        ];
        double expected = HeatCapacity("ocp-anharmonic.b1=0.2");
        Assert.Equal("6 values of ocp-anharmonic.b1, on 1 point", run.Lines[0]);
        Near.Relative(expected, Parse(last[0][1]), 1e-6);
        Near.Relative(expected / HeatCapacity("ocp-anharmonic.b1=0") - 1, Parse(last[1][1]), 5e-3);
        Assert.Equal(run.Output, _sandbox.Run("compare --model @/scan.json").Output);
    }

    [Fact]
    public void The_largest_product_is_stored_and_repeats()
    {
        const string Lists = "--vary ocp-anharmonic.b1=0.1:0.2:16 --vary ocp-crystal.scale=0.9:1.1:4";
        Outcome run = _sandbox.Run($"compare {Lists} {Crystal} -o @/scan.h5").Succeeded();

        Assert.StartsWith("16 values of ocp-anharmonic.b1", run.Output, StringComparison.Ordinal);
        Assert.Equal(run.Output, _sandbox.Run("compare --model @/scan.h5").Output);
    }

    [Fact]
    public void Models_that_differ_in_two_numbers_at_once_are_no_scan()
    {
        Model Edited(int step) => Model.Load("pc2010").With($"ocp-anharmonic.b1={step}", $"phase.gamma={170 + step}");

        Assert.Empty(Scan.Among([.. Enumerable.Range(0, 6).Select(Edited)]));
    }

    [Fact]
    public void A_point_is_drawn_against_the_number()
    {
        const string Scales = "--vary ideal-ions.scale=3,1,2,4,5 --composition c12 --rho 1e6 --temperature 1e8";

        Picture picture = _sandbox.Plot($"compare {Scales} --plot-y ideal-ions.cv");

        SKPoint[] curve = Assert.Single(picture.CurvesIn(0)).Points;
        Near.Each([1.5, 3, 4.5, 6, 7.5], curve.Select(point => picture.ReadY(0, point.Y)), 1e-3);
        Assert.Contains("ideal-ions.scale", picture.Texts);
        Assert.Empty(picture.Faults());
    }

    [Fact]
    public void Many_points_are_drawn_by_their_differences()
    {
        const string Scales =
            "--vary ideal-ions.scale=1:5:9:linear --composition c12 --rho 1e6 --temperature 1e7:1e8:20";

        Picture picture = _sandbox.Plot($"compare {Scales} --plot-y ideal-ions.cv");

        Assert.Contains("largest of 20 points", picture.Texts);
        Assert.All(picture.CurvesIn(0), curve => Near.Relative(4, picture.ReadY(0, curve.Points[^1].Y), 1e-3));
        Assert.Equal(2, picture.CurvesIn(0).Length);
    }

    [Theory]
    [InlineData("--vary phase.gamma=150:200:6", false)]
    [InlineData("--vary phase.gamma=150:200:9", true)]
    [InlineData("--vary phase.gamma=150:200:9 --plot-x T", false)]
    [InlineData("--vary phase.gamma=150:200:9 --plot-x-range 1e6,1e7", false)]
    [InlineData("--vary phase.gamma=150:200:9 --plot-y phase", false)]
    [InlineData("--vary phase.gamma=150,200 --plot-x phase.gamma", true)]
    public void Along_an_isochore_the_number_is_x_only_where_curves_would_crowd_or_it_is_named(string flags, bool isX)
    {
        Picture picture = _sandbox.Plot($"compare {flags} --composition c12 --rho 1e6 --temperature 1e6:1e7:40");

        Assert.Equal(isX, picture.Texts.Contains("phase.gamma"));
    }

    [Theory]
    [InlineData("X.Where.W=eta,Gamma", "W=eta")]
    [InlineData("x.B=1,2", "B=1")]
    [InlineData("x.b=1,2", "B=1")]
    [InlineData("x.coefficients.B=1,2", "B=1")]
    [InlineData("x.SCALE=1,2", "scale=1")]
    [InlineData("OCP-Anharmonic.B1=1,2", "b1=1")]
    [InlineData("polarization-crystal.q.k=1,2", "K=1")]
    [InlineData("polarization-crystal.q.coefficients.K=1,2", "K=1")]
    [InlineData("x.where.W=if(eta > 1 and eta < 5, 1, 2),3", "W=if(eta>1~and~eta<5:1:2)")]
    public void A_name_has_the_users_case_and_no_blank(string choices, string first) =>
        Assert.Equal(first, WithOwnNames().Vary(choices)[0].Name);

    [Fact]
    public void Parts_that_differ_in_case_are_varied_apart() =>
        Assert.Equal("W=1&w=3", WithOwnNames().VaryTogether(["x.where.W=1,2", "x.where.w=3,4"])[0].Name);

    [Fact]
    public void Varied_formulas_read_back_from_every_format()
    {
        const string Formulas = "--vary 'polarization-crystal.q.formula=max(1, eta/5),1 + eta/4'";
        string[] names = ["cv@q=max(1:eta/5)", "cv@q=1+eta/4", "cv@q=1+eta/4.diff"];

        Outcome run = _sandbox.Run($"compare {Formulas} {Crystal} -o @/a.csv -o @/a.txt -o @/a.json -o @/a.h5");

        run.Succeeded();
        var csv = Outcome.Stored(_sandbox.Read("a.csv"));
        double expected = csv.Numbers(names[1])[0];
        string textHead = Outcome.Stored(_sandbox.Read("a.txt")).Lines[0];
        using var json = JsonDocument.Parse(_sandbox.Read("a.json"));
        using var hdf5 = H5File.OpenRead(_sandbox["a.h5"]);
        IH5Dataset dataset = hdf5.Dataset("cv@q=1+eta_4");
        Assert.Equal(names, csv.Lines[0].Split(','));
        Assert.Equal(names, textHead.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(expected, json.RootElement.GetProperty("rows")[0].GetProperty(names[1]).GetDouble());
        Assert.Equal([expected], dataset.Read<double[]>());
        Assert.Equal(names[1], dataset.Attribute("column").Read<string>());
        Assert.All(_sandbox.Files, file => Assert.Equal(run.Output, _sandbox.Run($"compare --model @/{file}").Output));
    }

    [Theory]
    [InlineData("melt --vary ocp-anharmonic.b1=0.1,0.123456789012345 --composition c12 --rho 1e8")]
    [InlineData($"compare --sensitivity {Crystal}")]
    public void Text_stays_in_line_and_splits_at_its_blanks(string command)
    {
        _sandbox.Run($"{command} -o @/out.txt").Succeeded();

        string[] lines = Outcome.Stored(_sandbox.Read("out.txt")).Lines;
        Assert.Single(lines.DistinctBy(line => line.Length));
        Assert.Single(lines.DistinctBy(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length));
    }

    [Fact]
    public void Kept_text_stays_in_line_and_as_it_was_typed()
    {
        _sandbox.Write("star.csv", "note,rho,T,c12\ncore,1e6,1e7,1\nthe edge of the envelope,1e4,1e7,1\n");

        string[] lines = _sandbox.Run("table --input @/star.csv --keep note --columns P --format text").Lines;

        Assert.Single(lines.DistinctBy(line => line.Length));
        Assert.StartsWith("the edge of the envelope ", lines[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("compare --composition c12 --rho 1e6 --temperature 1e7")]
    [InlineData("melt --composition c12 --rho 1e6")]
    [InlineData("phase-diagram --species c12,o16 --rho 1e6 --x 0.5")]
    public void A_failure_names_its_model(string command)
    {
        const string Models = "--set x.formula=log(a-Gamma) --set x.coefficients.a=1 --vary x.a=1e30,20";

        _sandbox.Run($"{command} {Models}").Failed(1, "error: model a=20: ", "no finite value");
    }

    [Theory]
    [InlineData("")]
    [InlineData("--plot-x ocp-anharmonic.a1")]
    [InlineData("--plot-x a1")]
    public void Melting_at_one_density_is_drawn_against_the_number(string x)
    {
        const string Melt = "melt --vary ocp-anharmonic.a1=9:12:4:linear --composition c12 --rho 1e8";

        Picture picture = _sandbox.Plot($"{Melt} --plot-y Gamma {x}");

        IEnumerable<double> drawn = Assert.Single(picture.CurvesIn(0)).Points.Select(at => picture.ReadY(0, at.Y));
        Near.Each(_sandbox.Run(Melt).Numbers("Gamma"), drawn, 1e-4);
        Assert.Contains("ocp-anharmonic.a1", picture.Texts);
        Assert.Empty(picture.Faults());
    }

    [Theory]
    [InlineData("melt --composition c12 --rho 1e8")]
    [InlineData("phase-diagram --species c12,o16 --rho 1e6 --x 0.5")]
    public void A_note_that_many_models_share_is_given_once(string command)
    {
        string notes = _sandbox.Run($"{command} --vary ocp-anharmonic.a1=9,10,11").Succeeded().Error;

        string note = Assert.Single(notes.Split('\n'), line => line.Contains("phase rule", StringComparison.Ordinal));
        Assert.Matches(@"^a1=9: .*\. Likewise for a1=10, a1=11\.", note);
    }

    [Fact]
    public void A_short_key_is_x_if_it_is_no_column_and_has_one_meaning()
    {
        const string Isochore = "--composition c12 --rho 1e6 --temperature 1e7:1e8:20";
        const string OwnP = "--set x.formula=P*Gamma --set x.coefficients.P=1 --vary x.P=0.01,0.02";
        const string Two = "--vary ocp-anharmonic.b1=0.1,0.2 --vary ocp-liquid.b1=0.004,0.005";

        Assert.Contains("ocp-anharmonic.b1", _sandbox.Plot($"compare {SixValues} {Crystal} --plot-x b1").Texts);
        Assert.DoesNotContain("x.P", _sandbox.Plot($"compare {OwnP} {Isochore} --plot-x P").Texts);
        _sandbox.TryPlot($"compare {Two} {Crystal} --plot-x b1").Failed(2, "ocp-liquid.b1 or ocp-anharmonic.b1");
    }

    [Fact]
    public void Several_points_get_a_panel_of_differences_from_the_first_model()
    {
        const string Scales = "--vary ideal-ions.scale=2,1,3,4,5 --composition c12 --rho 1e6 --temperature 1e7,1e8";

        Picture picture = _sandbox.Plot($"compare {Scales} --plot-y ideal-ions.cv");

        Assert.Equal(2, picture.CurvesIn(1).Length);
        IEnumerable<double> drawn = picture.CurvesIn(1)[0].Points.Select(point => 1 + picture.ReadY(1, point.Y));
        Near.Each([0.5, 1, 1.5, 2, 2.5], drawn, 1e-3);
        Assert.Empty(picture.Faults());
    }

    private static ModelBuilder WithOwnNames() =>
        ModelBuilder.Parse(
            """
            extends: pc2010
            terms:
              x: { formula: B * W * w, where: { W: eta, w: 1 }, coefficients: { B: 1 } }
              polarization-crystal: { q: { formula: 1 + K * eta, coefficients: { K: 1 } } }
            """
        );

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private double HeatCapacity(params string[] settings) =>
        _sandbox.Run($"table {Crystal} --set {string.Join(" --set ", settings)}").Numbers("cv")[0];

    private static double HeatCapacity(Model model) => model.Bind("c12").At(1e8, 5e6, 1).Cv;
}
