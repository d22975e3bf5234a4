using System.Text.Json;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Auditing;

/// <summary>An audit as <c>audit --json</c> prints it.</summary>
internal static class AuditJson
{
    public static void Write(Utf8JsonWriter json, Audit audit, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("verdict", audit.IsComplete ? ResultJson.Verdict(!audit.HasFailures) : "error");
        json.WriteString("against", audit.Against.Id);
        json.WriteString("against_hash", audit.Against.Hash);
        json.WriteTexts("set", audit.Sets);
        json.WriteStartObject("counts");
        foreach (var status in Enum.GetValues<AuditStatus>())
            json.WriteNumber(status.Id(), audit.Count(status));
        json.WriteEndObject();
        ResultJson.WriteAll(json, "projects", audit.Rows, row => WriteRow(json, row, language));
        json.WriteTexts("skipped", audit.Skipped);
        json.WriteEndObject();
    }

    private static void WriteRow(Utf8JsonWriter json, AuditRow row, Language language)
    {
        json.WriteString("path", row.Path);
        json.WriteString("title", row.Info?.Title);
        json.WriteString("status", row.Status.Id());
        WriteOutcomes(json, row.Old, row.New);
        ResultJson.WriteAll(json, "cases", row.Cases, item =>
        {
            json.WriteString("id", item.Id);
            json.WriteString("ruleset", item.Ruleset);
            json.WriteBoolean("applies", item.Applies);
            WriteOutcomes(json, item.Old, item.New);
            json.WriteTexts("newly_failing", item.NewlyFailing);
        });
        json.WriteBoolean("needs_review", row.NeedsReview);
        json.WriteTexts("missing", row.Missing.Select(missing => missing.Path!));
        ResultJson.WriteAll(json, "errors", row.Errors, error => ResultJson.WriteDiagnostic(json, error, language));
        json.WriteTexts("notes", row.Notes.Select(note => note.In(language)));
    }

    private static void WriteOutcomes(Utf8JsonWriter json, Outcome? old, Outcome? now)
    {
        json.WriteObject("old", old, Write);
        json.WriteObject("new", now, Write);

        void Write(Outcome outcome)
        {
            json.WriteString("verdict", ResultJson.Verdict(outcome.IsOk));
            json.WriteString("case", outcome.Case);
            json.WriteString("governing", outcome.Check);
            json.WriteNumber("ratio", ResultJson.Tidy(outcome.Ratio));
        }
    }
}
