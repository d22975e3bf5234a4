namespace Compliance.Engine.Rulesets;

/// <summary>The keys that each part of a ruleset file may have.</summary>
internal static class RulesetKeys
{
    /// <summary>The lists whose entries have an id, by which a later file changes them.</summary>
    public static string[] Lists { get; } = ["steps", "checks", "limits", "notes", "curves"];

    /// <summary>The maps whose keys are ids, and whose order shows in books.</summary>
    public static string[] Maps { get; } = ["basis", "loads", "sections", "groups", "inputs", "constants", "variables"];

    public static string[] File { get; } =
        ["id", "part", "extends", "include", "ancestors", "title", "order", "formulas", "starter", "examples", .. Maps, .. Lists];

    /// <summary>What an entry of a list may say about where it goes among inherited ones.</summary>
    public static string[] Placing { get; } = ["before", "after", "remove"];

    public static string[] Group { get; } = ["label", "optional"];

    public static string[] Input { get; } =
        ["label", "symbol", "note", "unit", "decimals", "dms", "choices", "type", "optional", "default", "min", "above", "max", "below", "signed",
            "plausible", "carried", "positional"];

    public static string[] Option { get; } = ["ja", "en", "aliases"];

    public static string[] Constant { get; } = ["label", "symbol", "note", "unit", "decimals", "value", "source"];

    public static string[] Variable { get; } = ["label", "symbol", "unit"];

    public static string[] Step { get; } =
        ["id", "label", "symbol", "note", "unit", "decimals", "dms", "choices", "load", "section", "per", "when", "formula", "with", "tries", "choose",
            "signed", "round_down"];

    public static string[] Alternative { get; } = ["when", "label", "formula", "with", "tries"];

    public static string[] Check { get; } = ["id", "label", "load", "when", "demand", "allowable", "safety_factor"];

    public static string[] Limit { get; } = ["id", "refuse", "warn", "per", "at", "message", "cure"];

    public static string[] Note { get; } = ["id", "when", "text"];

    public static string[] Curve { get; } = ["id", "when", "vary", "from", "to", "through", "points", "log", "of"];

    public static string[] Example { get; } = ["name", "source", "arithmetic", "inputs", "overrides", "gives", "tolerance", "verdicts"];

    public static string[] Formula { get; } =
        ["expression", "cases", "table", "interpolate", "solver", "output", "method", "parameters", "empirical", "source", "note", "extension", "examples"];

    public static string[] Case { get; } = ["when", "expression", "label", "extension"];

    public static string[] Table { get; } = ["keys", "rows"];

    public static string[] Interpolation { get; } = ["over", "points"];

    public static string[] FormulaExample { get; } = ["given", "gives", "tolerance"];
}
