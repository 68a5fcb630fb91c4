using System.Text.Json;
using System.Text.Json.Nodes;
using Eos.Common.Config;
using Eos.Common.Text;
using Json.Schema;

namespace Eos.Tests.Host;

public sealed class ConfigTests : IDisposable
{
    private static readonly string SchemaPath = Repository.PathOf("configs/eos.schema.json");
    private static readonly JsonSchema Schema = JsonSchema.FromText(File.ReadAllText(SchemaPath));

    private readonly Sandbox _sandbox = new();

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("configs"), "*.yaml", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Repository.Root, file)),
        ];

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void The_committed_schema_is_current()
    {
        string current = _sandbox.Run("schema").Succeeded().Output;
        Assert.True(File.ReadAllText(SchemaPath) == current, "run: eos schema > configs/eos.schema.json");
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_config_follows_the_schema_and_runs(string file)
    {
        string path = Repository.PathOf(file);
        Assert.StartsWith(
            "# yaml-language-server: $schema=../eos.schema.json",
            File.ReadAllText(path),
            StringComparison.Ordinal
        );
        Assert.True(IsValid(YamlReader.ReadFile(path)));
        bool isStudy = file.Contains("studies", StringComparison.Ordinal);
        string command = isStudy
            ? $"run '{path}' --output-dir @/"
            : $"point --model '{path}' --rho 1e6 --temperature 1e7 --composition c12";

        Outcome outcome = _sandbox.Run(command).Succeeded();

        // A study of one model that is plotted prints no table. Its result is its picture.
        Assert.True(isStudy || outcome.Output != "", "the model printed no state");
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(isStudy, _sandbox.Files.Length > 0);
        Assert.All(_sandbox.Files, picture =>
            Assert.True(File.Exists(Repository.PathOf($"docs/images/{picture}")), $"{picture} is not in the gallery")
        );
    }

    [Theory]
    [InlineData("terms: { ocp-liqid: on }")]
    [InlineData("terms: { ocp-liquid: { fit: cailol } }")]
    [InlineData("{ extends: pc2010, terms: { mine: { a: 1 } } }")]
    [InlineData("models: [{ terms: { ocp-liqid: on } }]")]
    [InlineData("terms: { my_term: { formula: Z } }")]
    [InlineData("terms: { ocp-liquid: { a2: -1 } }")]
    [InlineData("terms: { ocp-liquid: { a9: 1 } }")]
    [InlineData("phase: { gamma: high }")]
    [InlineData("{ rho: 1e6, temprature: 1e7 }")]
    public void The_schema_refuses_mistakes(string yaml) => Assert.False(IsValid(YamlReader.Read(yaml, "test")));

    [Theory]
    [InlineData("{ extends: pc2010, description: ~, plugins: ~, terms: ~, phase: ~ }")]
    [InlineData("{ rho: 1e6, command: ~, by-term: ~, threads: ~, plots: { file: a.png, title: ~ } }")]
    public void The_schema_accepts_empty_keys(string yaml) => Assert.True(IsValid(YamlReader.Read(yaml, "test")));

    [Theory]
    [InlineData("terms: { mine: { formula: a * Z, coefficients: { a: 1 }, a: 2, scale: -1 } }")]
    [InlineData("terms: { mine: { formula: Z, where: ~, coefficients: ~, citation: 2020 } }")]
    [InlineData("terms: { ocp-liquid: { formula: -0.9 * Gamma } }")]
    [InlineData("{ extends: base.yaml, terms: { mine: off, other: { a: 2, valid: off } } }")]
    [InlineData("{ extends: base.yaml, terms: { polarization-crystal: { q: { where: { w: eta }, k: 2 } } } }")]
    public void The_schema_accepts_formulas_and_edits_of_inherited_ones(string yaml) =>
        Assert.True(IsValid(YamlReader.Read(yaml, "test")));

    private static bool IsValid(ConfigNode file) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(file))).IsValid;

    private static JsonNode? ToJson(ConfigNode node) =>
        node.Entries is { } entries
            ? new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value))))
        : node.Items is { } items ? new JsonArray([.. items.Select(ToJson)])
        : node.IsNull ? null
        : node.Scalar is "true" or "false" ? node.Switch
        : NumberText.TryParse(node.Scalar, out double number) ? number
        : node.Scalar;
}
