using Compliance.Engine.Comparing;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Cli.Output;

/// <summary>A ruleset as <c>rules show</c> prints it.</summary>
internal sealed class RulesetReport(Terminal terminal, Ruleset ruleset)
{
    public void Print()
    {
        terminal.Out.WriteLine(terminal.Paint($"{ruleset.Id}  {terminal.Say(ruleset.Title)}", Style.Bold));
        var parent = ruleset.Ancestors is [var nearest, ..] ? terminal.Say($"、{nearest} を継承", $", extends {nearest}") : "";
        terminal.Out.WriteLine(terminal.Paint($"SHA-256 {ruleset.Hash}  ({(ruleset.IsBuiltIn ? terminal.Say("組込み", "built in") : terminal.Say("自社", "your own"))}{parent})", Style.Faint));
        Section("根拠", "Basis", ruleset.Basis.Values, paragraph => Line(1, terminal.Say(paragraph)));
        PrintInputs();
        Section("定数", "Constants", ruleset.Constants, PrintConstant);
        Section("ステップ", "Steps", ruleset.Steps, PrintStep);
        Section("照査項目", "Checks", ruleset.Checks, check => Entry(check.Id, terminal.Say(ruleset.LabelOf(check)), Plain(RuleText.Check(check))));
        Section("適用範囲", "Limits", RulesetJson.Limits(ruleset), limit => Entry(
            limit.Id,
            limit.Refuses ? terminal.Say("該当すれば計算しない", "refused where") : terminal.Say("該当すれば警告する", "warned of where"),
            Plain(RuleText.Line(limit.Condition))));
        Section("注記", "Notes", ruleset.Notes, note =>
            Line(1, terminal.Say(note.Text) + (note.When is null ? "" : $" [{Plain(RuleText.Line(note.When))}]")));
    }

    private void Section<T>(string japanese, string english, IEnumerable<T> items, Action<T> print)
    {
        foreach (var (index, item) in items.Index())
        {
            if (index == 0)
            {
                terminal.Out.WriteLine();
                terminal.Out.WriteLine(terminal.Paint(terminal.Say(japanese, english), Style.Bold));
            }
            print(item);
        }
    }

    private void PrintInputs()
    {
        var table = new TextTable("lllll", terminal.Say("パス", "Path"), terminal.Say("記号", "Symbol"),
            terminal.Say("単位・選択肢", "Takes"), terminal.Say("要否", "Need"), terminal.Say("名称", "Meaning"));
        foreach (var input in ruleset.Inputs)
            table.Add(input.Id, input.Symbol ?? "", terminal.Say(RuleText.Kind(input)), terminal.Say(RuleText.Need(input)), terminal.Say(input.Label));
        Section("入力", "Inputs", [table], inputs => inputs.Print(terminal));
    }

    private void PrintConstant(ConstantDefinition constant)
    {
        Entry(constant.Id, terminal.Say(constant.Label), $"{constant.Symbol} = {RulesetJson.ValueOf(constant).Text(terminal.Language)}".TrimStart());
        Line(3, $"{terminal.Say("出典", "source")}: {terminal.Say(constant.Source)}", Style.Faint);
    }

    private void PrintStep(StepDefinition step)
    {
        var unit = step.Unit.Display.Length == 0 ? "" : $" [{step.Unit.Display}]";
        Entry(step.Id, terminal.Say(ruleset.LabelOf(new ValueKey(step))) + unit
            + (step.Per is null ? "" : terminal.Say($"、{step.Per.Id} ごと", $", for each of {step.Per.Id}")));
        foreach (var recipe in step.Recipes)
        {
            foreach (var formula in RuleText.Formulas(step, recipe))
                Line(3, Plain(formula));
            if (recipe.Formula.Method is { } method)
                Line(3, $"{terminal.Say("方法", "method")}: {terminal.Say(method)}", Style.Faint);
            var extension = RulesetJson.IsExtension(recipe) ? terminal.Say("、出典にない拡張を含む", "; goes beyond the source") : "";
            Line(3, $"{terminal.Say("出典", "source")}: {terminal.Say(recipe.Formula.Source)} ({recipe.Formula.Id}{extension})", Style.Faint);
        }
    }

    private void Entry(string id, string label, string? detail = null)
    {
        terminal.Out.WriteLine($"  {terminal.Paint(id, Style.Bold)}  {terminal.Paint(label)}");
        if (detail is not null)
            Line(3, detail);
    }

    private void Line(int depth, string text, Style style = Style.Plain) =>
        terminal.Out.WriteLine(new string(' ', 2 * depth) + terminal.Paint(text, style));

    private string Plain(MathNode math) => PlainMath.Write(math, terminal.Language);
}
