using System.Text.Json.Nodes;
using static Compliance.Engine.Schemas.SchemaParts;

namespace Compliance.Engine.Schemas;

/// <summary>What <c>check --json</c> prints. Later versions may add fields, so no object is closed.</summary>
internal static class ResultSchema
{
    public static JsonObject Build() => Record(
        "format verdict cases",
        ("format", new JsonObject { ["enum"] = new JsonArray(1) }, "The version of this format."),
        ("verdict", Verdict(), "ng if any case is."),
        ("title", Typed("string"), "The project's title."),
        ("cases", ListOf(Case()), "In the project's order; a project without cases has one, 'main'."),
        ("warnings", ListOf(Warning()), "Warnings that belong to no one case."));

    private static JsonObject Case() => Record(
        "id ruleset verdict steps checks warnings",
        ("id", Typed("string"), "The case's id."),
        ("ruleset", Typed("string"), "The revision that was used, such as ductile-iron@1997.1."),
        ("ruleset_hash", Typed("string"), "The SHA-256 of all that the revision resolves to."),
        ("built_in", Typed("boolean"), "False for a firm's own ruleset."),
        ("arithmetic", OneOfWords("printed", "exact"), "Whether each step was rounded as printed before later steps used it."),
        ("verdict", Verdict(), "ng if any check is."),
        ("governing", Typed("string"), "The id of the check that governs."),
        ("steps", ListOf(Step()), "The steps that apply, in order."),
        ("checks", ListOf(Check()), "The checks that apply."),
        ("warnings", ListOf(Warning()), "Implausible inputs, and the method's own cautions."));

    private static JsonObject Step() => Record(
        "id value unit si",
        ("id", Typed("string"), "The step's id."),
        ("value", Values(), "As printed, in 'unit'. A choice gives its id, and a per-item step a list, with null where it does not apply."),
        ("unit", Typed("string"), "1 for a pure number."),
        ("si", Values(), "The value carried forward, in m, kg, s, N and rad; a strain is a plain ratio."),
        ("label", Typed("string"), "In the chosen language."),
        ("symbol", Typed("string"), "As the ruleset writes it."),
        ("load", Typed("string"), "The id of its load case."),
        ("formula", Typed("string"), "The id of its formula."),
        ("source", Typed("string"), "Where the formula comes from."),
        ("override", Typed("string"), "The reason, if the project overrides it."),
        ("solver", Typed("string"), "The id and version of its solver."),
        ("residual", Typed("number"), "The solver's residual."));

    private static JsonObject Check() => Record(
        "id verdict ratio",
        ("id", Typed("string"), "The check's id."),
        ("verdict", Verdict(), "ok only if it holds in exact arithmetic too."),
        ("ratio", Typed("number"), "Demand × required safety factor ÷ allowable."),
        ("label", Typed("string"), "In the chosen language."),
        ("load", Typed("string"), "The id of its load case."),
        ("demand", Typed("number"), "As printed, in 'unit'."),
        ("allowable", Typed("number"), "As printed, in 'unit'."),
        ("unit", Typed("string"), "1 for a pure number."),
        ("required_safety_factor", Typed("number"), "The ruleset's, or the project's if that is higher."),
        ("safety_factor", Typed("number"), "Allowable ÷ demand; absent if there is no demand."),
        ("note", Typed("string"), "Present where printed and exact arithmetic disagree."));

    private static JsonObject Warning() => Record(
        "message",
        ("message", Typed("string"), "In the chosen language."),
        ("id", Typed("string"), "The id of the ruleset's limit that raised it."),
        ("path", Typed("string"), "The input or step concerned."),
        ("label", Typed("string"), "That input's or step's label."),
        ("cure", Typed("string"), "What to do about it."));

    private static JsonObject Verdict() => OneOfWords("ok", "ng");

    private static JsonObject Values() => Typed("number string array").With("items", Typed("number string null"));

    private static JsonObject ListOf(JsonObject item) => Typed("array").With("items", item);

    private static JsonObject Record(string required, params (string Key, JsonObject Schema, string Description)[] fields) =>
        Typed("object").With("required", Strings(required.Split(' ')))
            .With("properties", Properties(fields.Select(f => (f.Key, f.Schema.With("description", f.Description)))));
}
