using Compliance.Engine.Comparing;
using Compliance.Engine.Results;

namespace Compliance.Cli.Output;

/// <summary>A comparison as <c>diff</c> shows it.</summary>
internal sealed class DiffReport(Terminal terminal, ProjectComparison comparison)
{
    private const int MostCauses = 6;
    private const int LongestOnOneLine = 48;

    public void Print(string oldPath, string newPath)
    {
        var sides = new TextTable("llll");
        sides.Add(terminal.Say("旧", "old"), Cell.Verdict(comparison.Old.IsOk), oldPath, Describe(comparison.Old));
        sides.Add(terminal.Say("新", "new"), Cell.Verdict(comparison.New.IsOk), newPath, Describe(comparison.New));
        sides.Print(terminal, indent: "");

        var checks = comparison.Cases.SelectMany(item => item.Checks.Select(check => (Case: item, Check: check)));
        PrintChecks(terminal.Say("判定が変わった照査項目", "Verdicts that flipped"), comparison.Flips);
        PrintChanges(terminal.Say("変更事項", "Changes"), [.. comparison.Changes.Select(listed => (listed.Change, InCases(listed.Cases)))]);
        PrintChecks(terminal.Say("そのほか変化した照査項目", "Other checks that moved"), [.. checks.Where(one => !one.Check.IsSame && !one.Check.IsFlipped)]);
        foreach (var item in comparison.Cases.Where(item => item.Steps.Count > 0))
            PrintSteps(item);
        PrintChanges(terminal.Say("表紙など（計算には関係しない）", "Cover data, which no calculation reads"), [.. comparison.Cover.Select(change => (change, ""))]);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Say(comparison.Summary));
    }

    /// <summary>Old → new on the change's own line where that is short, and otherwise below it.</summary>
    public static void PrintSides(Terminal terminal, string heading, Side? old, Side? now)
    {
        var (before, after) = (old?.Lines(terminal.Language).ToList() ?? [], now?.Lines(terminal.Language).ToList() ?? []);
        if (before.Count <= 1 && after.Count <= 1 && before.Concat(after).Sum(line => line.Length) <= LongestOnOneLine)
        {
            var none = terminal.Say("（なし）", "(none)");
            terminal.Out.WriteLine($"{heading}: {terminal.Paint(before.FirstOrDefault(none))} → {terminal.Paint(after.FirstOrDefault(none), Style.Bold)}");
            return;
        }
        terminal.Out.WriteLine(heading);
        before.ForEach(line => terminal.Out.WriteLine("      " + terminal.Paint("- " + line, Style.Bad)));
        after.ForEach(line => terminal.Out.WriteLine("      " + terminal.Paint("+ " + line, Style.Good)));
    }

    private static string Causes(IReadOnlyList<Change> causes) =>
        string.Join(", ", causes.Take(MostCauses).Select(cause => cause.Path)) + (causes.Count > MostCauses ? $", … (+{causes.Count - MostCauses})" : "");

    private string Describe(Result result) => string.Join("  ", result.Cases.Select(item => item.RulesetId).Distinct()
        .Prepend(result.Project.Info.Revision is { } revision ? terminal.Say($"{revision} 版", $"revision {revision}") : null).OfType<string>());

    private string InCases(IReadOnlyList<string> ids) => ids.Count == comparison.Cases.Count ? "" : $"[{string.Join(", ", ids)}] ";

    private void PrintHeading(string text)
    {
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Paint(text, Style.Bold));
    }

    private void PrintChanges(string heading, List<(Change Change, string Cases)> changes)
    {
        if (changes.Count > 0)
            PrintHeading(heading);
        foreach (var (change, cases) in changes)
            PrintSides(terminal, $"  {terminal.Paint(cases + change.Path)}  {terminal.Paint(terminal.Say(change.Label), Style.Faint)}",
                change.Old, change.New);
    }

    private void PrintChecks(string heading, IReadOnlyList<(CaseComparison Case, CheckComparison Check)> checks)
    {
        if (checks.Count == 0)
            return;
        PrintHeading(heading);
        var table = new TextTable("lllrlrl", terminal.Say("照査項目", "Check"), "", terminal.Say("旧", "Old"), terminal.Say("比", "Ratio"),
            terminal.Say("新", "New"), terminal.Say("比", "Ratio"), terminal.Say("原因", "Caused by"));
        static Cell[] Side(CheckResult? check) => check is null ? ["-", "-"] : [Cell.Verdict(check.IsOk), check.ShownRatio.ToString()];
        foreach (var (item, check) in checks)
            table.Add([(comparison.HasSeveralCases ? $"[{item.Id}] " : "") + check.Id,
                terminal.Say(check.Label), .. Side(check.Old), .. Side(check.New), Causes(check.Causes)]);
        table.Print(terminal);
    }

    private void PrintSteps(CaseComparison item)
    {
        PrintHeading(terminal.Say("変化した計算値", "Steps that moved") + (comparison.HasSeveralCases ? $" [{item.Id}]" : ""));
        var table = new TextTable("lrrrl", terminal.Say("ステップ", "Step"), terminal.Say("旧", "Old"),
            terminal.Say("新", "New"), terminal.Say("増減", "Change"), terminal.Say("原因", "Caused by"));
        foreach (var (value, causes) in item.Steps)
            table.Add(value.Key.Path, value.Old?.Text(terminal.Language) ?? "-", value.New?.Text(terminal.Language) ?? "-", value.Growth, Causes(causes));
        table.Print(terminal);
    }
}
