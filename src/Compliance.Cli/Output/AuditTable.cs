using Compliance.Engine.Auditing;

namespace Compliance.Cli.Output;

/// <summary>An audit in the terminal: one line for each project.</summary>
internal static class AuditTable
{
    public static void Print(Audit audit, Terminal terminal)
    {
        var given = audit.Sets.Count == 0 ? "" : "  " + string.Join("  ", audit.Sets.Select(set => "--set " + set));
        terminal.Out.WriteLine(terminal.Paint($"{audit.Against.Id} {audit.Against.Hash[..12]}", Style.Bold) + terminal.Paint(given));
        terminal.Out.WriteLine();

        var table = new TextTable(
            "lllrlrlll",
            terminal.Say("結果", "Status"), terminal.Say("ファイル", "File"), terminal.Say("旧", "Old"),
            terminal.Say("比", "Ratio"), terminal.Say("新", "New"), terminal.Say("比", "Ratio"),
            terminal.Say("比が最大の項目", "Governing"), terminal.Say("旧の基準", "Own ruleset"), terminal.Say("備考", "Remarks"));
        foreach (var row in audit.Rows)
        {
            var governing = (row.New ?? row.Old) is { } outcome ? (row.Cases.Count > 1 ? $"[{outcome.Case}] " : "") + outcome.Check : "-";
            table.Add([
                new(terminal.Say(row.Status.Name()), StyleOf(row.Status)), row.Path, .. Side(row.Old), .. Side(row.New), governing,
                OwnRuleset(row), new(string.Join(" ", row.Remarks(terminal.Language)), Style.Caution),
            ]);
        }
        table.Print(terminal);
        terminal.Out.WriteLine();

        var counts = Enum.GetValues<AuditStatus>().Where(status => audit.Count(status) > 0)
            .Select(status => terminal.Say($"{status.Name().Ja} {audit.Count(status)} 件", $"{status.Name().En} {audit.Count(status)}"));
        terminal.Out.WriteLine(
            terminal.Say($"全 {audit.Rows.Count} 件: {string.Join("、", counts)}", $"{audit.Rows.Count} in all: {string.Join(", ", counts)}"));
        if (audit.Caution() is { } caution)
            terminal.Out.WriteLine(terminal.Paint(terminal.Say(caution), Style.Caution));
        if (audit.Skipped.Count > 0)
            terminal.Out.WriteLine(
                terminal.Paint(terminal.Say("プロジェクトではないため除外: ", "Left out, as they are not projects: ") + AuditText.Few(audit.Skipped), Style.Faint));
    }

    // One book of many methods would push every line's remarks off the screen.
    private static string OwnRuleset(AuditRow row) => row.Rulesets.ToList() switch
    {
        [] => "-",
        [var only] => only,
        var all => $"{all[0]} (+{all.Count - 1})",
    };

    private static Cell[] Side(Outcome? outcome) => outcome is null ? ["-", "-"] : [Cell.Verdict(outcome.IsOk), outcome.ShownRatio.ToString()];

    private static Style StyleOf(AuditStatus status) => status switch
    {
        AuditStatus.NewlyFailing or AuditStatus.StillFailing => Style.Bad,
        AuditStatus.MissingInput or AuditStatus.Error => Style.Caution,
        AuditStatus.NotApplicable => Style.Faint,
        _ => Style.Plain,
    };
}
