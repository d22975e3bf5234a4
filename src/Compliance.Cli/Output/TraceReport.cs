using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Cli.Output;

/// <summary>Traces as trees.</summary>
internal sealed class TraceReport(Terminal terminal)
{
    /// <summary>Past this the lines would be all margin, so deeper nodes stay at it.</summary>
    private const int DeepestIndent = 40;

    public void Print(string title, IReadOnlyList<Trace> traces, bool namesCases)
    {
        terminal.Out.WriteLine(terminal.Paint(title, Style.Bold));
        foreach (var trace in traces)
        {
            var (source, ruleset) = (trace.Case.Case, trace.Case.Ruleset);
            var arithmetic = source.Arithmetic == Arithmetic.Printed
                ? terminal.Say("表示桁で丸めて計算", "printed arithmetic")
                : terminal.Say("丸めずに計算", "exact arithmetic");
            var name = namesCases ? terminal.Paint($"[{source.Id}] {source.Title}".TrimEnd(), Style.Bold) + "  " : "";
            if (namesCases)
                terminal.Out.WriteLine();
            terminal.Out.WriteLine(name + terminal.Paint($"{ruleset.Id} {ruleset.Hash[..12]}  ({arithmetic})", Style.Faint));
            Print(trace);
        }
    }

    private void Print(Trace trace)
    {
        var margins = new List<string>();
        foreach (var (node, depth, isLast) in trace.Walk())
        {
            if (depth == 0)
                terminal.Out.WriteLine();
            var level = Math.Min(depth, DeepestIndent);
            margins.RemoveRange(level, margins.Count - level);
            var above = string.Concat(margins);
            margins.Add(depth == 0 ? "" : isLast ? "   " : "│  ");
            terminal.Out.WriteLine(terminal.Paint(above + (depth == 0 ? "" : isLast ? "└─ " : "├─ "), Style.Faint) + Heading(node));

            var margin = terminal.Paint(above + margins[^1] + (node.Children.Count > 0 ? "│ " : "  "), Style.Faint);
            foreach (var (text, style) in node.IsRepeat ? [] : node is CheckNode check ? Details(check.Check) : Details((ValueNode)node))
                terminal.Out.WriteLine(margin + terminal.Paint(text, style));
        }
    }

    private string Heading(TraceNode node)
    {
        var id = terminal.Paint(node.Id, node.IsRepeat ? Style.Plain : Style.Bold);
        if (node is CheckNode { Check.IsOk: var isOk })
            return $"{id}  {terminal.Paint(terminal.Say(node.Label))}  {terminal.Paint(Cell.Verdict(isOk).Text, Cell.Verdict(isOk).Style)}";
        var value = (ValueNode)node;
        var stated = (value.Symbol is null ? "" : Plain(value.Symbol) + " = ")
            + string.Join(", ", value.Values.Select(Text)) + (value.Override is null ? "" : " ※");
        var remark = value switch
        {
            { Given: { } given } => Whence(given),
            { IsRepeat: true, Definition: not ConstantDefinition } => terminal.Say("前出", "see above"),
            { Definition: ConstantDefinition constant } => $"{terminal.Say("定数", "constant")}: {terminal.Say(constant.Source)}",
            _ => null,
        };
        var remarks = string.Join("; ", ((string?[])[node.IsTried ? terminal.Say("ソルバーが試行する", "tried by the solver") : null, remark]).OfType<string>());
        return $"{id}  {terminal.Paint(stated)}  {terminal.Paint(terminal.Say(node.Label))}"
            + (remarks.Length == 0 ? "" : "  " + terminal.Paint($"[{remarks}]", Style.Faint));
    }

    private string Whence(GivenInput given) => given.Origin switch
    {
        Origin.Default => terminal.Say("既定値", "default"),
        Origin.Join => $"{terminal.Say("結合", "join")}: {terminal.Say(given.Provenance!)}",
        _ => Where(given.Place),
    };

    private static string Where(Place place) => place.Source?.Name is SetOption.SourceName
        ? SetOption.SourceName
        : string.Create(CultureInfo.InvariantCulture, $"{place.Source?.Name}:{place.Line}");

    private IEnumerable<Cell> Details(CheckResult check)
    {
        var (demand, allowable) = (Plain(SymbolTypesetter.SymbolOf(check.Check.Demand)), Plain(SymbolTypesetter.SymbolOf(check.Check.Allowable)));
        // Where only exact arithmetic fails, the printed figures hold, and the next line says why it is NG.
        var sign = check.IsOk || check.Demand.Numeral.Value * check.RequiredFactor.Value <= check.Allowable.Numeral.Value ? "≤" : ">";
        var factor = check.IsFactorRaised ? terminal.Say("プロジェクトで引き上げた安全率", "safety factor, raised by the project") : terminal.Say("安全率", "safety factor");
        yield return $"{demand} × F ≤ {allowable}   (F: {factor})";
        yield return $"{Text(check.Demand)} × {check.RequiredFactor} {sign} {Text(check.Allowable)}   {terminal.Say("比", "ratio")} {check.ShownRatio}";
        if (check.Disagreement is { } disagreement)
            yield return new Cell(terminal.Say(disagreement), Style.Caution);
    }

    private IEnumerable<Cell> Details(ValueNode node)
    {
        if (node.Override is { } given)
            yield return new Cell($"※ {terminal.Say("指定値", "override")}: {given.Reason}  [{Where(given.Place)}]", Style.Caution);
        if (node.Working is not { } working)
            yield break;
        if (node.Override is not null)
            yield return terminal.Say("式によれば:", "the formula would give:");
        foreach (var line in Equation(node, working))
            yield return line;
        if (working.Facts.Count > 0 || working.BranchLabel is not null)
        {
            var facts = working.Facts.Select(fact => Plain(fact.Symbols) + (fact.Numbers is null ? "" : $" ({Plain(fact.Numbers)})"));
            yield return $"{terminal.Say("条件", "since")}: {string.Join("; ", facts.Prepend(working.BranchLabel?.In(terminal.Language)).OfType<string>())}";
        }
        if (working.Solution is { } solution)
        {
            yield return $"{terminal.Say("ソルバー", "solver")}: {working.Formula.Solver}, {terminal.Say("残差", "residual")} {Numeral.Shortest(solution.Residual, digits: 2)}";
            yield return new Cell($"{terminal.Say("方法", "method")}: {working.Formula.Method?.In(terminal.Language)}", Style.Faint);
        }
        var extension = working.IsExtension ? terminal.Say("、出典にない拡張", "; an extension beyond the source") : "";
        yield return new Cell($"{terminal.Say("出典", "source")}: {terminal.Say(working.Formula.Source)} ({working.Formula.Id}{extension})", Style.Faint);
    }

    private IEnumerable<string> Equation(ValueNode node, Working working)
    {
        var left = node.Symbol is null ? "" : Plain(node.Symbol) + " ";
        var lines = ((MathNode?[])[working.Symbols, working.Numbers]).OfType<MathNode>().Select(Plain).Append(Text(working.Result)).Distinct();
        // A result alone is already in the heading.
        return lines.Count() == 1 && node.Override is null
            ? []
            : lines.Select((line, index) => $"{(index == 0 ? left : new string(' ', TerminalText.Width(left)))}= {line}");
    }

    private string Text(Shown? shown) => shown is null ? "–" : shown.Text(terminal.Language) + (shown.Dms is { } dms ? $" ({dms})" : "");

    private string Plain(MathNode math) => PlainMath.Write(math, terminal.Language);
}
