using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Typesetting;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>Prints a step as formula, numbers put in and result.</summary>
internal static class StepPrinter
{
    /// <summary>Prints each step once, after any that it reads and that are not in the book yet.</summary>
    public static void Print(CaseSheet sheet, IEnumerable<StepResult> steps, bool withLegend = true)
    {
        foreach (var step in steps)
        {
            var needed = Unprinted(sheet, step);
            foreach (var next in needed.Count > 1 ? sheet.Case.Steps.Where(needed.Contains) : needed)
            {
                sheet.Printed.Add(next.Id);
                if (next.Step.Per is null)
                    PrintSingle(sheet, next, withLegend || next != step);
                else
                    ItemStepPrinter.Print(sheet, next);
            }
        }
    }

    private static HashSet<StepResult> Unprinted(CaseSheet sheet, StepResult step)
    {
        HashSet<StepResult> found = [];
        var waiting = new Stack<StepResult>([step]);
        while (waiting.TryPop(out var next))
        {
            if (sheet.Printed.Contains(next.Id) || !found.Add(next))
                continue;
            foreach (var operand in next.Workings.SelectMany(working => working?.Operands ?? []))
            {
                if (operand.Definition is StepDefinition && sheet.Case.Find(operand.Definition.Id) is StepResult read)
                    waiting.Push(read);
            }
        }
        return found;
    }

    private static void PrintSingle(CaseSheet sheet, StepResult step, bool withLegend)
    {
        var (book, working) = (sheet.Book, step.Workings[0]);
        List<CalculationLine> lines = [.. new[] { working?.Symbols, working?.Numbers }.OfType<MathNode>().Select(math =>
            new CalculationLine(sheet.Linked(math)))];
        if (working is { Numbers: null } && OnlyRepeats(working))
            lines.Clear();
        if (step.Override is not null && working is not null)
            lines.Add(new CalculationLine(working.Result.ToMath()) { After = book.Words("（式による値。採用しない）", "(by the formula; not used)", TextStyle.Muted) });
        lines.Add(new CalculationLine(step.Value.ToMath(), step.Override is null || lines.Count == 0 ? "=" : "→")
        {
            IsResult = true,
            After = [.. step.Override is null ? [] : new Inline[] { new OverrideMark() }, .. Plain(step.Value.Dms is { } dms ? $"({dms})" : "")],
        });

        book.Add(new Calculation(
            step.Step.Symbol is null ? null : sheet.Linked(step.Symbol),
            step.Step.Symbol is null ? [lines[0] with { Sign = "" }, .. lines.Skip(1)] : lines)
        {
            Anchor = sheet.AnchorOf(step.Step),
            Title = book.Words(step.Step.Label),
            Source = WorkingParts.Source(sheet, [working]),
            Condition = Joined(
                "\n", WorkingParts.Condition(sheet, working), WorkingParts.Solver(sheet, working), WorkingParts.Notes(sheet, step, [working])),
            Legend = withLegend ? WorkingParts.Legend(sheet, working?.Operands ?? [], withValues: true) : [],
            OverrideNote = WorkingParts.Reason(sheet, step),
        });
        if (working is { Branches.Count: > 1 })
            WorkingParts.PrintBranches(sheet, step, [working]);
    }

    /// <summary>Whether the formula is just its result, as in i = 0.5 = 0.500.</summary>
    private static bool OnlyRepeats(Working working) => working.Symbols is MathText
        || (working.Symbols is MathNumber number
            && double.TryParse(number.Digits, CultureInfo.InvariantCulture, out var value) && value == working.Result.Numeral.Value);
}
