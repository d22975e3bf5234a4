using System.Text.Json;
using System.Text.Json.Nodes;
using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Schemas;

/// <summary>The JSON Schemas (draft 7) that editors and other programs are given, as the text of their files.</summary>
internal static class SchemaFiles
{
    /// <summary>A project of any ruleset, or of this one with its inputs, steps and checks.</summary>
    public static string Project(Ruleset? ruleset = null) =>
        Write(ruleset is null ? "compliance project" : $"compliance project: {ruleset.Id}", ProjectSchema.Of(ruleset));

    public static string Ruleset() => Write("compliance ruleset, part or formulas", RulesetSchema.Build());

    public static string Result() => Write("compliance check --json", ResultSchema.Build());

    public static string NameOf(Ruleset ruleset) => $"{ruleset.Id.Replace('@', '-')}.schema.json";

    /// <summary>Everything in <c>schemas/</c>, by file name.</summary>
    public static Dictionary<string, string> All(RulesetCatalog catalog)
    {
        var files = new Dictionary<string,
        string>
        { ["project.schema.json"] = Project(), ["ruleset.schema.json"] = Ruleset(), ["result.schema.json"] = Result() };
        foreach (var ruleset in catalog.Ids.Select(id => catalog.Get(id)))
            files[NameOf(ruleset)] = Project(ruleset);
        return files;
    }

    private static string Write(string title, JsonObject schema)
    {
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, JsonWriter.Options))
            schema.WriteTo(json);
        return System.Text.Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }
}
