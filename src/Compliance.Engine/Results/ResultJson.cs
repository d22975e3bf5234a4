using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Results;

/// <summary>The result as <c>check --json</c> prints it. Fields may be added, but never renamed or removed.</summary>
internal static class ResultJson
{
    public static byte[] ToBytes(Result result, Language language)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, JsonWriter.Options))
            Write(json, result, language);
        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    public static void Write(Utf8JsonWriter json, Result result, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("verdict", Verdict(result.IsOk));
        json.WriteString("title", result.Project.Title);
        WriteAll(json, "cases", result.Cases, item => WriteCase(json, item, language));
        WriteAll(json, "warnings", result.Project.Warnings, warning => WriteDiagnostic(json, warning, language));
        json.WriteEndObject();
    }

    public static string Verdict(bool isOk) => isOk ? "ok" : "ng";

    /// <summary>Drops the binary noise that a change of unit leaves: 0.00258, not 0.0025800000000000003.</summary>
    public static double Tidy(double value) => Significant.Round(value);

    /// <summary>An array of objects, whose members the action writes.</summary>
    public static void WriteAll<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    /// <summary>The members of a warning or an error.</summary>
    public static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic, Language language)
    {
        json.WriteString("message", diagnostic.Message.In(language));
        WriteIfAny(json, "id", diagnostic.Code);
        WriteIfAny(json, "path", diagnostic.Path);
        WriteIfAny(json, "label", diagnostic.Label?.In(language));
        WriteIfAny(json, "cure", diagnostic.Cure?.In(language));
    }

    private static void WriteCase(Utf8JsonWriter json, CaseResult result, Language language)
    {
        json.WriteString("id", result.Id);
        json.WriteString("ruleset", result.RulesetId);
        json.WriteString("ruleset_hash", result.Ruleset.Hash);
        json.WriteBoolean("built_in", result.Ruleset.IsBuiltIn);
        json.WriteString("arithmetic", result.Case.Arithmetic == Arithmetic.Printed ? "printed" : "exact");
        json.WriteString("verdict", Verdict(result.IsOk));
        json.WriteString("governing", result.Governing.Id);
        WriteAll(json, "steps", result.Ruleset.Steps.Where(step => result.Find(step.Per?.Id ?? step.Id) is not null),
            step => WriteStep(json, step, result, language));
        WriteAll(json, "checks", result.Checks, check => WriteCheck(json, check, language));
        WriteAll(json, "warnings", result.Warnings, warning => WriteDiagnostic(json, warning, language));
    }

    private static void WriteStep(Utf8JsonWriter json, StepDefinition step, CaseResult result, Language language)
    {
        var found = result.Find(step.Id) as StepResult;
        var items = found?.Items ?? new Shown?[(int)result.Find(step.Per!.Id)!.Value.Si];
        json.WriteString("id", step.Id);
        WriteItems(json, "value", step, items, shown => shown.Numeral.Value);
        json.WriteString("unit", step.Unit.Name);
        WriteItems(json, "si", step, items, shown => Tidy(shown.Si));
        json.WriteString("label", step.Label.In(language));
        WriteIfAny(json, "symbol", step.Symbol);
        WriteIfAny(json, "load", step.Load);
        var working = step.Recipes is [{ Solver: null }] ? null : found?.Workings.FirstOrDefault(w => w is not null);
        var formula = step.Recipes is [var only] ? only.Formula : working?.Formula;
        WriteIfAny(json, "formula", formula?.Id);
        WriteIfAny(json, "source", formula?.Source.In(language));
        WriteIfAny(json, "override", found?.Override?.Reason);
        if (working?.Solution is { } solution)
        {
            json.WriteString("solver", formula!.Solver);
            json.WriteNumber("residual", Rounding.ToDigits(solution.Residual, 3));
        }
    }

    private static void WriteItems(Utf8JsonWriter json, string name, StepDefinition step, IReadOnlyList<Shown?> items, Func<Shown, double> number)
    {
        json.WritePropertyName(name);
        if (step.Per is not null)
            json.WriteStartArray();
        foreach (var item in items)
        {
            if (item is null)
                json.WriteNullValue();
            else if (item.Choice is not null)
                json.WriteStringValue(item.Choice.Id);
            else
                json.WriteNumberValue(number(item));
        }
        if (step.Per is not null)
            json.WriteEndArray();
    }

    private static void WriteCheck(Utf8JsonWriter json, CheckResult check, Language language)
    {
        json.WriteString("id", check.Id);
        json.WriteString("verdict", Verdict(check.IsOk));
        json.WriteNumber("ratio", Tidy(check.Ratio));
        json.WriteString("label", check.Label.In(language));
        WriteIfAny(json, "load", check.Check.Load);
        json.WriteNumber("demand", check.Demand.Numeral.Value);
        json.WriteNumber("allowable", check.Allowable.Numeral.Value);
        json.WriteString("unit", check.Demand.Unit.Name);
        json.WriteNumber("required_safety_factor", check.RequiredFactor.Value);
        if (check.AchievedFactor is { } achieved)
            json.WriteNumber("safety_factor", achieved.Value);
        WriteIfAny(json, "note", check.Disagreement?.In(language));
    }

    private static void WriteIfAny(Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
            json.WriteString(name, text);
    }
}
