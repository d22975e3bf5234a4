using System.Text.Json;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>Comparisons as <c>diff --json</c> and <c>rules diff --json</c> print them.</summary>
internal static class ComparisonJson
{
    public static void Write(Utf8JsonWriter json, ProjectComparison comparison, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteBoolean("same", comparison.IsSame);
        json.WriteObject("old", comparison.Old, result => WriteRevision(json, result));
        json.WriteObject("new", comparison.New, result => WriteRevision(json, result));
        ResultJson.WriteAll(json, "flips", comparison.Flips, flip =>
        {
            json.WriteString("case", flip.Case.Id);
            WriteCheck(json, flip.Check, language);
        });
        ResultJson.WriteAll(json, "cases", comparison.Cases, item => WriteCase(json, item, language));
        ResultJson.WriteAll(json, "cover", comparison.Cover, change => WriteChange(json, change, language));
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, Ruleset old, Ruleset now, IReadOnlyList<RuleChange> changes, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteBoolean("same", changes.Count == 0);
        json.WriteObject("old", old, ruleset => WriteRuleset(json, ruleset));
        json.WriteObject("new", now, ruleset => WriteRuleset(json, ruleset));
        ResultJson.WriteAll(json, "changes", changes, change =>
        {
            json.WriteString("section", change.Section);
            json.WriteString("id", change.Id);
            json.WriteString("change", change.Kind switch { RuleChangeKind.Added => "added", RuleChangeKind.Removed => "removed", _ => "changed" });
            json.WriteIfAny("label", change.Label?.In(language));
            json.WriteTexts("keys", change.Keys);
            json.WriteString("old", change.Old?.Plain(language));
            json.WriteString("new", change.New?.Plain(language));
        });
        json.WriteEndObject();
    }

    private static void WriteRuleset(Utf8JsonWriter json, Ruleset ruleset)
    {
        json.WriteString("ruleset", ruleset.Id);
        json.WriteString("ruleset_hash", ruleset.Hash);
    }

    private static void WriteRevision(Utf8JsonWriter json, Result result)
    {
        json.WriteString("title", result.Project.Title);
        json.WriteIfAny("revision", result.Project.Info.Revision);
        json.WriteString("verdict", ResultJson.Verdict(result.IsOk));
    }

    private static void WriteCase(Utf8JsonWriter json, CaseComparison item, Language language)
    {
        void WriteSide(CaseResult result)
        {
            WriteRuleset(json, result.Ruleset);
            json.WriteString("verdict", ResultJson.Verdict(result.IsOk));
        }

        json.WriteString("id", item.Id);
        json.WriteString("status", item.Old is null ? "added" : item.New is null ? "removed" : item.IsSame ? "same" : "changed");
        json.WriteObject("old", item.Old, WriteSide);
        json.WriteObject("new", item.New, WriteSide);
        ResultJson.WriteAll(json, "changes", item.Changes, change => WriteChange(json, change, language));
        ResultJson.WriteAll(json, "checks", item.Checks.Where(check => !check.IsSame), check => WriteCheck(json, check, language));
        ResultJson.WriteAll(json, "steps", item.Steps, step =>
        {
            json.WriteString("id", step.Value.Key.Definition.Id);
            if (step.Value.Key.Item is { } index)
                json.WriteNumber("item", index);
            json.WriteString("label", step.Value.Label.In(language));
            json.WriteObject("old", step.Value.Old, shown => json.WriteValues([shown], asLists: false, language));
            json.WriteObject("new", step.Value.New, shown => json.WriteValues([shown], asLists: false, language));
            json.WriteTexts("causes", step.Causes.Select(cause => cause.Path));
        });
    }

    private static void WriteChange(Utf8JsonWriter json, Change change, Language language)
    {
        json.WriteString("kind", change.Kind == ChangeKind.SafetyFactor ? "safety_factor" : change.Kind.ToString().ToLowerInvariant());
        json.WriteString("path", change.Path);
        json.WriteString("label", change.Label.In(language));
        json.WriteString("old", change.Old?.Plain(language));
        json.WriteString("new", change.New?.Plain(language));
    }

    private static void WriteCheck(Utf8JsonWriter json, CheckComparison check, Language language)
    {
        json.WriteString("id", check.Id);
        json.WriteString("label", check.Label.In(language));
        json.WriteObject("old", check.Old, result => json.WriteCheck(result, language));
        json.WriteObject("new", check.New, result => json.WriteCheck(result, language));
        json.WriteTexts("causes", check.Causes.Select(cause => cause.Path));
    }
}
