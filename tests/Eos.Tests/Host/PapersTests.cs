namespace Eos.Tests.Host;

public sealed class PapersTests : IDisposable
{
    private const string Entry = "#   ";
    private const string Pc2000 = "Potekhin & Chabrier 2000";
    private const string Pc2010 = "Potekhin & Chabrier 2010";
    private const string Pc2013 = "Potekhin & Chabrier 2013";
    private const string Skye = "Jermyn et al. 2021";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("ideal-electrons.method=exact", Pc2010)]
    [InlineData(
        "ideal-electrons.method=analytic",
        Pc2010,
        "Chabrier & Potekhin 1998",
        "Blinnikov et al. 1996",
        "Antia 1993"
    )]
    [InlineData("ocp-liquid.fit=caillol", Pc2000, "Caillol 1999")]
    [InlineData("ocp-liquid.fit=dewitt-slattery", Pc2000, "DeWitt & Slattery 1999")]
    [InlineData("ocp-liquid.fit=cp1998", "Chabrier & Potekhin 1998")]
    [InlineData("ocp-liquid.scale=0")]
    [InlineData("ocp-liquid-quantum.fit=by2019", "Baiko & Yakovlev 2019")]
    [InlineData("ocp-liquid-quantum.max-gamma=200", "Hansen 1973", Skye)]
    [InlineData("ocp-liquid-quantum.formula=eta")]
    [InlineData("ocp-crystal.phonons=chabrier1993", "Baiko, Potekhin & Yakovlev 2001", "Chabrier 1993")]
    [InlineData("ocp-crystal.min-gamma=170", "Baiko, Potekhin & Yakovlev 2001", Skye)]
    [InlineData("ocp-anharmonic.fit=classical", "Farouki & Hamaguchi 1993")]
    [InlineData("ocp-anharmonic.fit=bc2022", "Baiko & Chugunov 2022")]
    [InlineData("crystal-mixing.fit=pc2013", Pc2013)]
    [InlineData("crystal-mixing.fit=ogata1993", "Ogata et al. 1993")]
    [InlineData("crystal-mixing.fit=ogata1993 --set crystal-mixing.max-ratio=4", "Ogata et al. 1993", Pc2013)]
    [InlineData("crystal-mixing.fit.formula=x")]
    [InlineData("polarization-crystal.q=pc2000", Pc2000)]
    [InlineData("polarization-crystal.q.formula=1+eta", Pc2000)]
    [InlineData("polarization-crystal.hot-electrons=true", Pc2000, Pc2010, Skye)]
    public void The_papers_follow_the_choices(string setting, params string[] expected)
    {
        string term = setting.Split('.')[0];

        Dictionary<string, string[]> listed = Listed($"pc2010 --set {setting}");

        Assert.Equal(expected.Order(), listed.Keys.Where(paper => listed[paper].Contains(term)).Order());
    }

    [Fact]
    public void Every_choice_of_a_standard_term_cites_by_authors_and_year()
    {
        IEnumerable<string> papers =
            from term in Model.Load("stellar2026").Terms
            from variant in term.Variants()
            from paper in variant.Term.Papers()
            select paper;

        Assert.NotEmpty(papers);
        Assert.All(papers, paper => Assert.Matches(@"^[^\d;:]+ \d{4}$", paper));
    }

    [Fact]
    public void The_output_is_still_the_model()
    {
        foreach (string name in Model.Names)
        {
            string yaml = Model.Load(name).ToYaml();
            string output = _sandbox.Run($"models {name}").Succeeded().Output;

            Assert.StartsWith(yaml + "# Papers", output, StringComparison.Ordinal);
            Assert.Equal(yaml, Model.Parse(output).ToYaml());
        }
    }

    [Fact]
    public void A_formula_adds_its_citation_and_shares_a_paper()
    {
        _sandbox.Write(
            "mine.yaml",
            $"extends: ideal\nterms:\n  mine: {{ formula: Z, citation: \"Lecture\\nnotes; {Pc2010};\" }}\n"
        );

        Dictionary<string, string[]> listed = Listed("@/mine.yaml");

        Assert.Equal([Pc2010, "Lecture notes"], listed.Keys);
        Assert.Equal(["ideal-electrons", "ideal-ions", "mixing-entropy", "mine"], listed[Pc2010]);
    }

    [Fact]
    public void An_outside_plugin_adds_its_citation_and_its_functions()
    {
        string plugins = $"--plugins '{Repository.OutputOf("Parts")}'";

        Dictionary<string, string[]> listed = Listed(
            $"pc2010 {plugins} --set shaped=on --set crystal-mixing.fit=outside"
        );

        // That is the citation of the plugin's terms.
        Assert.Equal(["shaped"], listed["none"]);
        Assert.Equal(["crystal-mixing"], listed["The function outside of the plugin Parts (For tests)"]);
        Assert.DoesNotContain(Pc2013, listed.Keys);
    }

    /// <summary>The terms of each paper. A paper that is listed twice throws.</summary>
    private Dictionary<string, string[]> Listed(string arguments) =>
        _sandbox
            .Run($"models {arguments}")
            .Succeeded()
            .Output.Split('\n')
            .Where(line => line.StartsWith(Entry, StringComparison.Ordinal))
            .Select(line => line[Entry.Length..].Split(": "))
            .ToDictionary(parts => parts[0], parts => parts[1].Split(", "));
}
