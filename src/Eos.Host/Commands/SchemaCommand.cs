using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Plots;
using Eos.Host.Setup;
using Eos.Models;
using static Eos.Host.Commands.SchemaParts;

namespace Eos.Host.Commands;

/// <summary>
/// A JSON Schema for model and study files, from the loaded plugins' descriptions and the table of settings.
/// </summary>
internal static class SchemaCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = ModelList.Catalog(settings);
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "An Eos model or study",
            ["anyOf"] = new JsonArray(ModelOf(ModelKeys()), Optional(StudyKeys())),
            ["definitions"] = new JsonObject
            {
                ["terms"] = OrEmpty(TermSchema.Of(catalog)),
                ["new-ids"] = TermSchema.NewIdsHaveFormulas(catalog),
                ["formula-term"] = TermSchema.FormulaTerm(),
                ["phase"] = OrEmpty(Closed(PhaseRule.Meanings.Keys.Select(key => (key, PhaseValue(key))))),
            },
        };
        terminal.Out.WriteLine(
            schema.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        );
        foreach (string problem in catalog.Problems)
        {
            terminal.Warn(problem);
        }

        return 0;
    }

    private static JsonObject ModelOf((string, JsonObject)[] keys)
    {
        JsonObject model = Optional(keys);
        model["allOf"] = new JsonArray(Reference("new-ids"));
        return model;
    }

    private static (string, JsonObject)[] CommonKeys() =>
        [
            ("format-version", new() { ["enum"] = new JsonArray(YamlReader.FormatVersion) }),
            ("description", Type("string")),
        ];

    private static (string, JsonObject)[] ModelKeys() =>
        [
            .. CommonKeys(),
            ("extends", Described(ModelName(), "The model to start from: a name, or a path from this file")),
            ("plugins", Described(OneOrMany(Type("string")), "Folders of plugins, from this file")),
            ("terms", Reference("terms")),
            ("phase", Reference("phase")),
        ];

    private static (string, JsonObject)[] StudyKeys() =>
        [
            .. CommonKeys(),
            ("command", OneOf(Verb.OfStudies.Select(verb => verb.Name))),
            .. StudyFile.Settings.Select(setting => (setting.Key, Described(Value(setting), setting.Help))),
        ];

    private static JsonObject Value(Setting setting) =>
        setting switch
        {
            { Key: "models" } => OneOrMany(AnyOf(ModelName(), ModelOf([("name", Type("string")), .. ModelKeys()]))),
            { Key: "composition" or "metals" } => AnyOf(Type("string"), FractionsByName()),
            { Key: "plots" } => OneOrMany(AnyOf(Type("string"), Plot())),
            { Arity: Arity.Switch } => Switch(),
            { Key: "format" or "plot-kind" } or { Hint: Setting.Scales } => OneOf(setting.Hint.Split('|')),
            { Hint: Setting.Range } => Range(),
            { Key: "threads" } => Type("integer"),
            { Hint: "VALUES" } => OneOrMany(Type("number", "string")),
            _ => OneOrMany(Type("string")),
        };

    private static JsonObject FractionsByName() =>
        new()
        {
            ["type"] = "object",
            ["additionalProperties"] = AnyOf(
                Number(),
                Optional(Composition.SpeciesKeys.Select(key => (key, Number())))
            ),
        };

    private static JsonObject Plot() =>
        Optional(PlotRequest.Keys.Select(key => (key.Key, Described(PlotValue(key.Key), key.Value))));

    private static JsonObject PhaseValue(string key) =>
        Described(key == "rule" ? OneOf(PhaseRule.CriterionNames) : Number(), PhaseRule.Meanings[key]);

    private static JsonObject PlotValue(string key) =>
        key switch
        {
            "kind" => OneOf(PlotRequest.Kinds),
            "x-scale" or "y-scale" or "colour-scale" => OneOf(PlotRequest.Scales),
            "x-range" or "y-range" or "colour-range" => Range(),
            "y" or "track" => OneOrMany(Type("string")),
            "difference" or "hide-flags" => Switch(),
            "curves" => OneOrMany(Closed(PlotRequest.CurveKeys.Select(each => (each, Type("string"))))),
            "marks" => OneOrMany(Marks()),
            _ => Type("string"),
        };

    private static JsonObject Marks()
    {
        JsonObject point = Optional(MarkReader.PointKeys.Select(key => (key.Key, Described(Number(), key.Value))));
        JsonObject marks = Closed([("label", Type("string")), ("points", OneOrMany(point))]);
        marks["required"] = Words(["label", "points"]);
        return marks;
    }

    private static JsonObject Range() =>
        new()
        {
            ["type"] = "array",
            ["items"] = Number(),
            ["minItems"] = 2,
            ["maxItems"] = 2,
        };

    private static JsonObject ModelName() => AnyOf(OneOf(Model.Names), Type("string"));
}
