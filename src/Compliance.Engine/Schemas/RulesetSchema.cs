using System.Text.Json.Nodes;
using Compliance.Engine.Rulesets;
using static Compliance.Engine.Schemas.SchemaParts;

namespace Compliance.Engine.Schemas;

/// <summary>
/// A ruleset, part or formula file, from the keys that the compiler accepts. Next to nothing is required and any value may be null,
/// because a file states only what it changes in the one that it extends.
/// </summary>
internal static class RulesetSchema
{
    public static JsonObject Build() =>
        AnyOf(Record(RulesetKeys.File).With("anyOf", new JsonArray(Requiring("id"), Requiring("part"))), MapOf("formula")).With("definitions", Properties(
        [
            ("value", Typed("string number boolean null")),
            ("words", Typed("string number object null").With("properties", Properties([("ja", Reference("value")), ("en", Reference("value"))]))
                .With("additionalProperties", false)),
            ("group", Record(RulesetKeys.Group)),
            ("input", Record(RulesetKeys.Input)),
            ("option", Record(RulesetKeys.Option).With("type", Strings(["string", "number", "object", "null"]))),
            ("constant", Record(RulesetKeys.Constant)),
            ("variable", Record(RulesetKeys.Variable)),
            ("step", Listed(RulesetKeys.Step)),
            ("alternative", Record(RulesetKeys.Alternative)),
            ("check", Listed(RulesetKeys.Check)),
            ("limit", Listed(RulesetKeys.Limit)),
            ("note", Listed(RulesetKeys.Note)),
            ("curve", Listed(RulesetKeys.Curve)),
            ("example", Record(RulesetKeys.Example, loose: ["inputs", "overrides", "gives", "verdicts"])),
            ("formula", Formula()),
            ("case", Record(RulesetKeys.Case)),
        ]));

    private static JsonObject Formula()
    {
        var formula = Record(RulesetKeys.Formula);
        formula["properties"]!["examples"] = Typed("array null").With("items", Record(RulesetKeys.FormulaExample, loose: ["given", "gives"]));
        return formula;
    }

    private static JsonObject Listed(string[] keys) => Record([.. keys, .. RulesetKeys.Placing]).With("required", Strings(["id"]));

    private static JsonObject Record(string[] keys, string[]? loose = null) =>
        Typed("object null").With("properties", Properties(keys.Select(key => (key, loose?.Contains(key) == true ? [] : Field(key)))))
            .With("additionalProperties", false);

    private static JsonObject Field(string key) => key switch
    {
        "title" or "label" or "note" or "source" or "message" or "cure" or "text" or "method" or "name" => Reference("words"),
        "basis" or "loads" or "sections" => MapOf("words"),
        "groups" or "inputs" or "constants" or "variables" or "formulas" => MapOf(key[..^1]),
        "steps" or "checks" or "limits" or "notes" or "curves" or "examples" or "cases" => ListOf(key[..^1]),
        "choices" => MapOf("option"),
        "choose" => ListOf("alternative"),
        "with" or "parameters" => MapOf("value"),
        "include" or "ancestors" or "order" or "aliases" or "plausible" or "tries" or "through" or "of" or "keys" => ListOf("value"),
        "table" => Record(RulesetKeys.Table),
        "interpolate" => Record(RulesetKeys.Interpolation),
        "rows" => Typed("array").With("items", ListOf("value")),
        "points" => Typed("integer array null"),
        "starter" => Typed("object null"),
        "type" => OneOfWords("text", "list"),
        "decimals" => Typed("integer null").With("minimum", 0).With("maximum", 12),
        "optional" or "dms" or "signed" or "carried" or "positional" or "round_down" or "log" or "extension" or "remove" => Typed("boolean null"),
        "id" or "part" or "extends" or "symbol" or "unit" or "default" or "min" or "above"
            or "max" or "below" or "value" or "load" or "section" or "per" or "when"
            or "formula" or "demand" or "allowable" or "safety_factor" or "refuse" or "warn" or "at" or "vary" or "from" or "to" or "expression" or "solver"
            or "output" or "empirical" or "over" or "before" or "after" or "ja" or "en" or "arithmetic" or "tolerance" => Reference("value"),
        _ => [],
    };

    private static JsonObject MapOf(string definition) => Typed("object null").With("additionalProperties", Reference(definition));

    private static JsonObject ListOf(string definition) => Typed("array null").With("items", Reference(definition));
}
