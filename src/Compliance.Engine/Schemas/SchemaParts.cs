using System.Text.Json.Nodes;

namespace Compliance.Engine.Schemas;

/// <summary>The few pieces from which the published schemas are put together.</summary>
internal static class SchemaParts
{
    /// <param name="types">JSON's names for them, separated by spaces.</param>
    public static JsonObject Typed(string types) => new() { ["type"] = types.Contains(' ', StringComparison.Ordinal) ? Strings(types.Split(' ')) : types };

    public static JsonObject OneOfWords(params string[] words) => new() { ["enum"] = Strings(words) };

    public static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };

    public static JsonObject Requiring(string key) => new() { ["required"] = Strings([key]) };

    public static JsonObject AnyOf(params JsonNode[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    public static JsonArray Strings(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    public static JsonObject With(this JsonObject schema, string keyword, JsonNode? value)
    {
        if (value is not (null or JsonArray { Count: 0 }))
            schema[keyword] = value;
        return schema;
    }

    public static JsonObject Properties(IEnumerable<(string Key, JsonObject Schema)> fields) =>
        new(fields.Select(f => KeyValuePair.Create(f.Key, (JsonNode?)f.Schema)));
}
