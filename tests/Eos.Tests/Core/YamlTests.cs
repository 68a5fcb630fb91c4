using Eos.Common.Config;

namespace Eos.Tests.Core;

/// <summary>YAML as people write it, rightly and wrongly.</summary>
public sealed class YamlTests : IDisposable
{
    private const string Base = "extends: pc2010\n";
    private const string Study = "composition: c12\nrho: 1e6\ntemperature: 1e7\n";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void An_own_key_wins_over_a_merged_one_in_another_case()
    {
        Model merged = Model.Parse(Base + "terms: { <<: { radiation: on }, Radiation: off }");
        Assert.Equal(Model.Parse(Base).ToYaml(), merged.ToYaml());
    }

    [Theory]
    [InlineData("terms:\n\tradiation: on\n", "3:1", "this is a tab")]
    [InlineData("terms:\n  radiation: on\n\tliquid-mixing: off\n", "4:1", "this is a tab")]
    [InlineData("terms:\n  ocp-crystal:\n  \tlattice: fcc\n", "4:3", "this is a tab")]
    [InlineData("terms: {\n\tradiation: on }\nphase:\n\trule: liquid\n", "5:1", "this is a tab")]
    [InlineData("terms:\n  polarization-crystal: {q:pc2000}\n", "3:26", "write 'q: pc2000'")]
    [InlineData("terms:\n  polarization-crystal: {q=pc2000}\n", "3:26", "write 'q: pc2000'")]
    [InlineData("terms:\n  radiation:on\n", "3:3", "write 'radiation: on'")]
    [InlineData("terms:\n  radiation:on\n  liquid-mixing: off\n", "3:3", "write 'radiation: on'")]
    [InlineData("terms:\n  ocp-crystal:\n    lattice:fcc\n", "4:5", "write 'lattice: fcc'")]
    [InlineData("description: |\n  gamma=200 is used\n terms: {}\n", "4:2", "YAML syntax error")]
    [InlineData("! photons\nterms: { radiation: on }\n", "2:1", "a comment starts with #")]
    [InlineData("description: note: new\n", "2:18", "put quotes around a value that holds a colon")]
    [InlineData("terms:\n  - radiation\n", "3:3", "with no '-' before it")]
    [InlineData("terms:\nradiation: on\n", "3:1", "indent it under 'terms:'")]
    [InlineData("phase:\nrule: liquid\n", "3:1", "indent it under 'phase:'")]
    [InlineData("phase: liquid\n", "2:8", "write 'phase: { rule: liquid }'")]
    [InlineData("terms: { ocp-crystal: fcc }\n", "2:23", "Did you mean '{ lattice: fcc }'?")]
    [InlineData("terms: { ocp-crystal.lattice: fcc }\n", "2:10", "an option goes under its term")]
    [InlineData("terms: { radiation: on, Radiation: off }\n", "2:25", "given twice")]
    [InlineData("terms: { <<: on }\n", "2:14", "'<<' merges keys with values")]
    [InlineData("terms: { <<: {}, <<: {} }\n", "2:18", "merge several")]
    [InlineData("descriptoin:\n", "2:1", "Did you mean 'description'?")]
    public void A_mistake_in_a_model_is_shown_in_its_place_with_advice(string yaml, string place, string advice)
    {
        string message = Assert.Throws<EosInputException>(() => Model.Parse(Base + yaml)).Message;
        Assert.StartsWith($"YAML:{place}: ", message, StringComparison.Ordinal);
        Assert.Contains(advice, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("density: 1e6", "Did you mean 'rho'?")]
    [InlineData("T: 1e6", "Did you mean 'temperature'?")]
    [InlineData("model: pc2010", "Did you mean 'models'?")]
    [InlineData("models: pc2000, pc2010", "write '[pc2000, pc2010]'")]
    [InlineData("terms: { radiation: on }", "In a study it goes under 'models'")]
    [InlineData("plots: { file: a.png, ylim: [1, 2] }", "Did you mean 'y-range'?")]
    [InlineData("plots: { file: a.png, y-scale: LOG, y-range: [-1, 2] }", "both positive")]
    public void A_mistake_in_a_study_gets_advice(string line, string advice)
    {
        _sandbox.Write("study.yaml", $"{Study}{line}\n");
        _sandbox.Run("run @/study.yaml").Failed(2, advice);
    }

    [Theory]
    [InlineData("")]
    [InlineData("~")]
    [InlineData("null")]
    [InlineData("Null")]
    [InlineData("NULL")]
    [InlineData("!!null null")]
    public void Every_spelling_of_null_is_no_value(string nothing)
    {
        string Empty(params string[] keys) => string.Concat(keys.Select(key => $"{key}: {nothing}\n"));

        string emptyKeys = Empty("description", "plugins", "phase", "format-version");
        Model model = Model.Parse($"{Base}{emptyKeys}terms:\n  radiation: {nothing}\n");
        Assert.Equal(Model.Load("pc2010").With("radiation=on").ToYaml(), model.ToYaml());
        Assert.Equal("", model.Description);

        _sandbox.Write("plain.yaml", Study);
        _sandbox.Write("empty.yaml", Study + Empty("description", "command", "models", "set", "output", "by-term"));
        Assert.Equal(_sandbox.Run("run @/plain.yaml").Succeeded(), _sandbox.Run("run @/empty.yaml"));
    }

    [Theory]
    [InlineData("'null'")]
    [InlineData("!!str null")]
    public void A_quoted_null_is_text(string text) =>
        Assert.Equal("null", Model.Parse($"{Base}description: {text}").Description);

    [Fact]
    public void A_result_that_kept_a_column_called_NULL_repeats()
    {
        _sandbox.Write("in.csv", "rho,T,NULL\n1e6,1e7,a\n");
        string result = _sandbox.Run("table --input @/in.csv --keep NULL --composition c12").Succeeded().Output;
        _sandbox.Write("result.csv", result);
        Assert.Equal(["a"], _sandbox.Run("table --model @/result.csv").Succeeded().Cells("NULL"));
    }

    [Fact]
    public void Own_keys_win_over_merged_ones_and_earlier_over_later()
    {
        ConfigNode file = YamlReader.Read(
            "a: &a { x: a, y: a }\nb: &b { <<: { w: inner }, y: b, z: b }\nc: { x: own, <<: [*a, *b], z: own }",
            ""
        );
        Assert.Equal(
            ["x=own", "y=a", "w=inner", "z=own"],
            file["c"]!.Mapping.Select(entry => $"{entry.Key.Text}={entry.Value.Text}")
        );
    }

    [Fact]
    public void A_quoted_merge_key_is_an_ordinary_key() =>
        Assert.Equal("1", YamlReader.Read("'<<': 1", "")["<<"]!.Text);

    [Fact]
    public void Merged_values_count_toward_the_limit()
    {
        IEnumerable<string> doublings = Enumerable
            .Range(1, 30)
            .Select(i => $"a{i}: &a{i} {{ <<: [*a{i - 1}, *a{i - 1}] }}");
        string yaml = string.Join('\n', doublings.Prepend("a0: &a0 { x: 1 }"));
        string message = Assert.Throws<EosInputException>(() => YamlReader.Read(yaml, "")).Message;
        Assert.Contains($"limit of {YamlLimits.Nodes} values", message, StringComparison.Ordinal);
    }
}
