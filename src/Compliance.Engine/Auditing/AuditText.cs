using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Auditing;

/// <summary>The wording that an audit's terminal table, CSV and PDF share.</summary>
internal static class AuditText
{
    private const int MostListed = 5;

    public static string Id(this AuditStatus status) => status switch
    {
        AuditStatus.NewlyFailing => "newly_failing",
        AuditStatus.StillFailing => "still_failing",
        AuditStatus.MissingInput => "missing_input",
        AuditStatus.Error => "error",
        AuditStatus.NewlyPassing => "newly_passing",
        AuditStatus.Passing => "passing",
        _ => "not_applicable",
    };

    public static Localized Name(this AuditStatus status) => status switch
    {
        AuditStatus.NewlyFailing => new("新たに NG", "newly failing"),
        AuditStatus.StillFailing => new("引き続き NG", "still failing"),
        AuditStatus.MissingInput => new("入力不足", "input missing"),
        AuditStatus.Error => new("エラー", "error"),
        AuditStatus.NewlyPassing => new("新たに OK", "newly passing"),
        AuditStatus.Passing => new("引き続き OK", "still passing"),
        _ => new("対象外", "not applicable"),
    };

    /// <summary>Why a row has no verdict, and what else must be known of it.</summary>
    public static List<string> Remarks(this AuditRow row, Language language)
    {
        var remarks = new List<string>();
        void Say(string japanese, string english) => remarks.Add(language == Language.Japanese ? japanese : english);

        if (row.Missing.Count > 0 && Few(row.Missing.Select(missing => missing.Path!)) is var paths)
            Say($"不足している入力：{paths}", $"Missing: {paths}.");
        if (row.Errors is [var first, ..])
        {
            var fault = DiagnosticText.Brief(first with { Cure = null }, language);
            var (line, more) = (first.Place.Source?.Name == row.Path ? first.Place.Line : 0, row.Errors.Count - 1);
            Say((line > 0 ? $"{line} 行目：" : "") + fault + (more > 0 ? $"（ほか {more} 件）" : ""),
                (line > 0 ? $"Line {line}: " : "") + fault + (more > 0 ? $" (and {more} more)" : ""));
        }
        var newly = row.Cases.SelectMany(item => item.NewlyFailing.Select(check => row.Cases.Count > 1 ? $"{item.Id}/{check}" : check)).ToList();
        if (newly.Count > (row.Status == AuditStatus.NewlyFailing ? 1 : 0) && Few(newly) is var checks)
            Say($"新たに NG となる項目：{checks}", $"Newly failing: {checks}.");
        if (row.Cases.Any(item => item.Applies) && Few(row.Cases.Where(item => !item.Applies).Select(item => item.Id)) is { Length: > 0 } others)
            Say($"対象外のケース：{others}", $"Cases of another method: {others}.");
        remarks.AddRange(row.Notes.Select(note => note.In(language)));
        return remarks;
    }

    /// <summary>The first few, so that a row stays a row. The JSON has them all.</summary>
    public static string Few(IEnumerable<string> items)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(MostListed)) + (all.Count > MostListed ? $", … (+{all.Count - MostListed})" : "");
    }

    /// <summary>Said once for the whole audit, as a remark on one of a thousand rows is easily missed.</summary>
    public static Localized? Caution(this Audit audit) => audit.Rows.Count(row => row.NeedsReview) is > 0 and var count
        ? new($"指定値のために版の違いが判定に現れないおそれのあるプロジェクトが {count} 件ある（「要確認」）。",
            $"Projects in which an override may hide what the edition changed: {count}. See their remarks.")
        : null;

    /// <summary>The one error for an input that projects lack.</summary>
    public static Diagnostic Lacking(this Audit audit, Diagnostic input, int projects) => input with
    {
        Message = new($"{audit.Against.Id} に必要ですが、{projects} 件のプロジェクトにありません。",
            $"{audit.Against.Id} needs it, and {(projects == 1 ? "1 project lacks" : $"{projects} projects lack")} it."),
        Cure = new($"値は推定しません。--set \"{input.Path}=値\" で与えてください。", $"It is never guessed: give it with --set \"{input.Path}=VALUE\"."),
        Place = default,
    };
}
