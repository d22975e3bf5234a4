using Compliance.Engine.Projects;
using Compliance.Engine.Results;

namespace Compliance.Cli.Output;

/// <summary>A result as <c>check</c> shows it.</summary>
internal static class CheckReport
{
    public static void Print(Result result, Terminal terminal)
    {
        terminal.Out.WriteLine(terminal.Paint(result.Project.Title, Style.Bold));
        foreach (var item in result.Cases)
            PrintCase(item, result.Cases.Count > 1, terminal);

        var (all, failed) = (result.Cases.Sum(c => c.Checks.Count), result.Cases.Sum(c => c.Checks.Count(check => !check.IsOk)));
        var verdict = Cell.Verdict(result.IsOk);
        var count = result.IsOk
            ? terminal.Say($"{all} 項目すべてを満足します。", all == 1 ? "The check holds." : $"All {all} checks hold.")
            : terminal.Say($"{all} 項目のうち {failed} 項目を満足しません。", $"Checks that fail: {failed} of {all}.");
        terminal.Out.WriteLine($"{terminal.Paint(verdict.Text, verdict.Style)}  {count}");
    }

    private static void PrintCase(CaseResult result, bool isOneOfSeveral, Terminal terminal)
    {
        var (ruleset, language) = (result.Ruleset, terminal.Language);
        var arithmetic = result.Case.Arithmetic == Arithmetic.Printed
            ? terminal.Say("表示桁で丸めて計算", "printed arithmetic")
            : terminal.Say("丸めずに計算", "exact arithmetic");
        var origin = ruleset.IsBuiltIn ? "" : terminal.Say("、組込みではないルールセット", ", not a built-in ruleset");
        var name = isOneOfSeveral ? terminal.Paint($"[{result.Id}] {result.Case.Title}".TrimEnd(), Style.Bold) + "  " : "";
        terminal.Out.WriteLine(name + terminal.Paint($"{ruleset.Id} {ruleset.Hash[..12]}  ({arithmetic}{origin})", Style.Faint));
        terminal.Out.WriteLine();

        var table = new TextTable(
            "llrrlrrl",
            terminal.Say("荷重", "Load"), terminal.Say("照査項目", "Check"), terminal.Say("応答値", "Demand"), terminal.Say("許容値", "Allowable"),
            terminal.Say("単位", "Unit"), terminal.Say("安全率", "Safety factor"), terminal.Say("比", "Ratio"), terminal.Say("判定", "Verdict"));
        foreach (var check in result.Checks)
        {
            var factor = check.AchievedFactor is { } achieved ? $"{achieved} {(check.IsOk ? ">=" : "<")} {check.RequiredFactor}" : "-";
            table.Add(
                check.Check.Load is { } load ? terminal.Say(ruleset.Loads[load]) : "", $"{terminal.Say(check.Label)} ({check.Id})",
                check.Demand.Bare(language), check.Allowable.Bare(language), check.Demand.Unit.Display, factor, check.ShownRatio.ToString(),
                    Cell.Verdict(check.IsOk));
        }
        table.Print(terminal);
        terminal.Out.WriteLine();
        PrintRemarks(result, terminal);
    }

    private static void PrintRemarks(CaseResult result, Terminal terminal)
    {
        var remarks = new List<string>();
        foreach (var check in result.Checks.Where(check => check.Disagreement is not null))
            remarks.Add($"{check.Id}: {terminal.Say(check.Disagreement!)}");
        foreach (var step in result.Steps.Where(step => step.Override is not null))
        {
            var values = string.Join(", ", step.Items.Select(item => item?.Text(terminal.Language) ?? "-"));
            remarks.Add($"{terminal.Say("指定値", "Override")}: {step.Id} = {values} ({step.Override!.Reason})");
        }
        foreach (var remark in remarks)
            terminal.Out.WriteLine("  " + terminal.Paint(remark, Style.Caution));
        if (remarks.Count > 0)
            terminal.Out.WriteLine();
    }
}
