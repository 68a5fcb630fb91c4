using System.Text.Json.Nodes;

namespace Eos.Host.Commands;

/// <summary>The pieces of JSON Schema that <see cref="SchemaCommand"/> is built from.</summary>
internal static class SchemaParts
{
    // YAML 1.1 reads 1e6 as text.
    public static JsonObject Number() =>
        new() { ["type"] = new JsonArray("number", "string"), ["pattern"] = "^[-+]?[0-9.]+([eEdD][-+]?[0-9]+)?$" };

    public static JsonObject Switch() => new() { ["enum"] = new JsonArray(true, false, "on", "off") };

    public static JsonObject Type(params string[] types) =>
        new() { ["type"] = types is [string only] ? only : Words(types) };

    public static JsonObject OneOf(IEnumerable<string> words) => new() { ["enum"] = Words(words) };

    public static JsonArray Words(IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);

    public static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };

    public static JsonObject AnyOf(params JsonObject[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    public static JsonObject OneOrMany(JsonObject item) =>
        AnyOf(item, new() { ["type"] = "array", ["items"] = item.DeepClone() });

    public static JsonObject Closed(IEnumerable<(string Key, JsonObject Value)> keys) =>
        new()
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject(
                keys.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))
            ),
        };

    /// <summary>These keys and no others, each of which may be left empty.</summary>
    public static JsonObject Optional(IEnumerable<(string Key, JsonObject Value)> keys) =>
        Closed(keys.Select(entry => (entry.Key, OrEmpty(entry.Value))));

    public static JsonObject OrEmpty(JsonObject schema)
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

    public static JsonObject Described(JsonObject schema, string description)
    {
        schema.Insert(0, "description", description);
        return schema;
    }
}
