using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Plots;
using Eos.Host.Setup;
using Eos.Models;

namespace Eos.Host.Commands;

/// <summary>A JSON Schema for model and study files, from the loaded plugins' descriptions and the table of settings.</summary>
internal static class SchemaCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = ModelList.Catalog(settings);
        IEnumerable<TermDescription> terms = catalog.Terms.DistinctBy(term => term.Id);
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "An Eos model or study",
            ["anyOf"] = new JsonArray(Optional(ModelKeys()), Optional(StudyKeys())),
            ["definitions"] = new JsonObject
            {
                ["terms"] = OrEmpty(Closed(terms.Select(term => (term.Id, Term(term))))),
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
            ("terms", new() { ["$ref"] = "#/definitions/terms" }),
            ("phase", new() { ["$ref"] = "#/definitions/phase" }),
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
            { Key: "models" } => OneOrMany(AnyOf(ModelName(), Optional([("name", Type("string")), .. ModelKeys()]))),
            { Key: "composition" or "metals" } => AnyOf(Type("string"), FractionsByName()),
            { Key: "plots" } => OneOrMany(AnyOf(Type("string"), Plot())),
            { Arity: Arity.Switch } => Switch(),
            { Key: "format" or "plot-kind" } => OneOf(setting.Hint.Split('|')),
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
            "y-scale" => OneOf(PlotRequest.Scales),
            "y-range" => new()
            {
                ["type"] = "array",
                ["items"] = Number(),
                ["minItems"] = 2,
                ["maxItems"] = 2,
            },
            "difference" => Switch(),
            "curves" => OneOrMany(Closed(PlotRequest.CurveKeys.Select(each => (each, Type("string"))))),
            _ => Type("string"),
        };

    private static JsonObject Term(TermDescription term) =>
        Described(
            AnyOf(
                Switch(),
                Type("null"),
                Closed(
                    term.Options.Select(option =>
                        (
                            option.Name,
                            Described(
                                option.IsNumber
                                        ? AnyOf(Number(), new() { ["enum"] = new JsonArray(option.Values[0], false) })
                                    : option.Values is ["false", "true"] ? Switch()
                                    : OneOf(option.Values),
                                option.Meaning
                            )
                        )
                    )
                )
            ),
            $"{term.Summary}. {term.Citation}"
        );

    private static JsonObject ModelName() => AnyOf(OneOf(Model.Names), Type("string"));

    // YAML 1.1 reads 1e6 as text.
    private static JsonObject Number() =>
        new() { ["type"] = new JsonArray("number", "string"), ["pattern"] = "^[-+]?[0-9.]+([eEdD][-+]?[0-9]+)?$" };

    private static JsonObject Switch() => new() { ["enum"] = new JsonArray(true, false, "on", "off") };

    private static JsonObject Type(params string[] types) =>
        new() { ["type"] = types is [string only] ? only : Words(types) };

    private static JsonObject OneOf(IEnumerable<string> words) => new() { ["enum"] = Words(words) };

    private static JsonArray Words(IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);

    private static JsonObject AnyOf(params JsonObject[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonObject OneOrMany(JsonObject item) =>
        AnyOf(item, new() { ["type"] = "array", ["items"] = item.DeepClone() });

    private static JsonObject Closed(IEnumerable<(string Key, JsonObject Value)> keys) =>
        new()
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject(
                keys.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))
            ),
        };

    /// <summary>These keys and no others, each of which may be left empty.</summary>
    private static JsonObject Optional(IEnumerable<(string Key, JsonObject Value)> keys) =>
        Closed(keys.Select(entry => (entry.Key, OrEmpty(entry.Value))));

    private static JsonObject OrEmpty(JsonObject schema)
    {
        if (schema["anyOf"] is JsonArray choices)
        {
            choices.Add(Type("null"));
        }
        else if (schema["enum"] is JsonArray values)
        {
            values.Add(null);
        }
        else if (schema["type"] is JsonArray types)
        {
            types.Add("null");
        }
        else if (schema["type"] is JsonValue type)
        {
            schema["type"] = Words([type.GetValue<string>(), "null"]);
        }

        return schema;
    }

    private static JsonObject Described(JsonObject schema, string description)
    {
        schema.Insert(0, "description", description);
        return schema;
    }
}
