using System.Text.Json;
using Compliance.Engine.Comparing;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Cli.Output;

/// <summary>A ruleset as <c>rules show --json</c> prints it.</summary>
internal static class RulesetJson
{
    public static IEnumerable<Limit> Limits(Ruleset ruleset) => ruleset.InputLimits.Concat(ruleset.Steps.SelectMany(step => step.Limits));

    public static bool IsExtension(Recipe recipe) => recipe.Formula.IsExtension || recipe.Formula.Cases.Any(branch => branch.IsExtension);

    public static Shown ValueOf(ConstantDefinition constant)
    {
        var values = new Values(constant.Slot + 1);
        values.Scalars[constant.Slot] = constant.Value;
        return Presenter.Plainly(constant, values, 0)!;
    }

    public static void WriteHead(Utf8JsonWriter json, Ruleset ruleset, Language language)
    {
        json.WriteString("id", ruleset.Id);
        json.WriteString("title", ruleset.Title.In(language));
        json.WriteString("hash", ruleset.Hash);
        json.WriteBoolean("built_in", ruleset.IsBuiltIn);
        json.WriteString("family", ruleset.Family);
        json.WriteTexts("extends", ruleset.Ancestors.Select(name => name.ToString()));
    }

    public static void Write(Utf8JsonWriter json, Ruleset ruleset, Language language)
    {
        string? Plain(Term? term) => term is null ? null : PlainMath.Write(RuleText.Line(term), language);

        json.WriteStartObject();
        json.WriteNumber("format", 1);
        WriteHead(json, ruleset, language);
        json.WriteTexts("basis", ruleset.Basis.Values.Select(paragraph => paragraph.In(language)));
        ResultJson.WriteAll(json, "inputs", ruleset.Inputs, input => WriteInput(json, input, language));
        ResultJson.WriteAll(json, "constants", ruleset.Constants, constant =>
        {
            WriteDefinition(json, constant, language);
            json.WriteNumber("value", ValueOf(constant).Numeral.Value);
            json.WriteString("source", constant.Source.In(language));
        });
        ResultJson.WriteAll(json, "steps", ruleset.Steps, step => WriteStep(json, step, language));
        ResultJson.WriteAll(json, "checks", ruleset.Checks, check =>
        {
            json.WriteString("id", check.Id);
            json.WriteString("label", check.Label.In(language));
            json.WriteIfAny("load", check.Load);
            json.WriteIfAny("when", Plain(check.When));
            json.WriteString("demand", check.Demand.Id);
            json.WriteString("allowable", check.Allowable.Id);
            json.WriteNumber("safety_factor", check.SafetyFactor);
        });
        ResultJson.WriteAll(json, "limits", Limits(ruleset), limit =>
        {
            json.WriteString("id", limit.Id);
            json.WriteString(limit.Refuses ? "refuse" : "warn", Plain(limit.Condition));
            json.WriteString("message", limit.Message.In(language));
        });
        ResultJson.WriteAll(json, "notes", ruleset.Notes, note =>
        {
            json.WriteString("id", note.Id);
            json.WriteIfAny("when", Plain(note.When));
            json.WriteString("text", note.Text.In(language));
        });
        json.WriteEndObject();
    }

    private static void WriteDefinition(Utf8JsonWriter json, Definition definition, Language language)
    {
        json.WriteString("id", definition.Id);
        json.WriteString("label", definition.Label.In(language));
        json.WriteIfAny("symbol", definition.Symbol);
        json.WriteString("unit", definition.Unit.Name);
        json.WriteIfAny("per", definition.Per?.Id);
        json.WriteIfAny("note", definition.Note?.In(language));
        if (definition.Choices.Count > 0)
            json.WriteTexts("choices", definition.Choices.Select(choice => choice.Id));
    }

    private static void WriteInput(Utf8JsonWriter json, InputDefinition input, Language language)
    {
        WriteDefinition(json, input, language);
        json.WriteString("type", input.Kind.ToString().ToLowerInvariant());
        json.WriteBoolean("required", input.IsRequired);
        json.WriteIfAny("default", input.Default);
        json.WriteBoolean("read", !input.IsCarried);
    }

    private static void WriteStep(Utf8JsonWriter json, StepDefinition step, Language language)
    {
        WriteDefinition(json, step, language);
        json.WriteNumber("decimals", step.Decimals);
        json.WriteIfAny("load", step.Load);
        json.WriteTexts("reads", step.Reads().Select(read => read.Id));
        ResultJson.WriteAll(json, "formulas", step.Recipes, recipe =>
        {
            json.WriteString("id", recipe.Formula.Id);
            json.WriteTexts("expressions", RuleText.Formulas(step, recipe).Select(line => PlainMath.Write(line, language)));
            json.WriteIfAny("solver", recipe.Formula.Solver);
            json.WriteIfAny("method", recipe.Formula.Method?.In(language));
            json.WriteString("source", recipe.Formula.Source.In(language));
            json.WriteBoolean("extension", IsExtension(recipe));
        });
    }
}
