using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>What stands around a formula: its source, branch, legend and remarks.</summary>
internal static class WorkingParts
{
    private static readonly Localized Extension = new("【独自の拡張】", "[our extension]");

    public static List<Inline> Source(CaseSheet sheet, IReadOnlyList<Working?> workings) => Joined(" ",
    [
        workings.Any(working => working is { IsExtension: true }) ? sheet.Book.Words(Extension, TextStyle.Bold) : [],
        .. workings.Select(working => working?.Formula.Source).Distinct().Select(source => sheet.Book.Words(source)),
    ]);

    /// <summary>The name of the branch taken and the statements that led to it, each with its numbers.</summary>
    public static List<Inline> Facts(CaseSheet sheet, Working? working)
    {
        var book = sheet.Book;
        var facts = (working?.Facts ?? []).Select(fact => (List<Inline>)(fact.Numbers is null
            ? [sheet.Math(fact.Symbols)]
            : [sheet.Math(fact.Symbols), .. book.Words("（", " ("), sheet.Math(fact.Numbers), .. book.Words("）", ")")]));
        return Joined(book.Say("：", ": "), book.Words(working?.BranchLabel), Joined(book.Say("、", "; "), facts));
    }

    public static List<Inline> Condition(CaseSheet sheet, Working? working) =>
        Facts(sheet, working) is [_, ..] facts ? [.. sheet.Book.Words("適用条件　", "Condition:  ", TextStyle.Muted), .. facts] : [];

    public static List<Inline> BranchName(CaseSheet sheet, Working working) =>
        working.BranchLabel is not null
            ? sheet.Book.Words(working.BranchLabel)
            : Joined(sheet.Book.Say("、", "; "), working.Facts.Select(fact => new[] { sheet.Math(fact.Symbols) }));

    /// <summary>A solver's method, stated once however many steps use it, and its residual.</summary>
    public static List<Inline> Solver(CaseSheet sheet, Working? working)
    {
        if (working?.Solution is not { } solution)
            return [];
        var (book, residual) = (sheet.Book, Numeral.Shortest(Math.Abs(solution.Residual) < 1e-10 ? 1e-10 : solution.Residual, digits: 2));
        // Below this a residual is rounding noise, which differs between machines.
        var relation = Math.Abs(solution.Residual) < 1e-10 ? "< " : "";
        var method = working.Formula.Method is null || sheet.Explained.Add(working.Formula.Method)
            ? book.Words(working.Formula.Method)
            : book.Words("前出と同じ。", "As above.");
        var proof = book.Words($"（{working.Formula.Solver}、残差 {relation}{residual}）", $" ({working.Formula.Solver}; residual {relation}{residual})");
        return [.. book.Words("解法　", "Method:  ", TextStyle.Muted), .. method, .. proof];
    }

    public static List<Inline> Notes(CaseSheet sheet, StepResult step, IReadOnlyList<Working?> workings) =>
        Joined(
            "\n",
            workings.Select(working => working?.Formula.Note).Append(step.Step.Note).Distinct().Select(note => sheet.Book.Words(note, TextStyle.Muted)));

    public static List<Inline> Reason(CaseSheet sheet, StepResult step) =>
        step.Override is { } given ? [.. sheet.Book.Words("設計者の指定値。理由：", "Set by the engineer. Reason: "), new TextRun(given.Reason)] : [];

    /// <summary>A choice without a symbol is left out: the condition has spelled it.</summary>
    /// <param name="withValues">If not, a per-item operand shows only its unit.</param>
    public static List<LegendRow> Legend(CaseSheet sheet, IEnumerable<Operand> operands, bool withValues) =>
    [
        .. operands
            .Where(operand => operand.Definition.Symbol is not null || (withValues && operand.Definition.Choices.Count == 0))
            .DistinctBy(operand => $"{operand.Definition.Id} {(operand.Symbol as MathSymbol)?.Subscript}")
            .Select(operand => LegendRowOf(sheet, withValues || operand.Definition.Per is null ? operand : operand with { Item = null, Value = null })),
    ];

    /// <summary>Every branch of a formula, with those taken marked.</summary>
    public static void PrintBranches(CaseSheet sheet, StepResult step, IReadOnlyList<Working> workings)
    {
        var (book, taken) = (sheet.Book, workings.Select(working => working.Branch).ToHashSet());
        var rows = workings[0].Branches.Select((branch, index) => Row(
            book.Words(branch.Label),
            branch.Condition is null ? book.Words("上記以外", "otherwise") : [sheet.Math(branch.Condition)],
            Joined(" ", [sheet.Math(branch.Expression)], branch.IsExtension ? book.Words(Extension) : [])) with
        {
            Style = taken.Contains(index) ? RowStyle.Marked : RowStyle.Plain,
        });
        var head = Row(
            book.Words("区分", "Case"), book.Words("条件", "Condition"), step.Step.Symbol is null ? book.Words(step.Step.Label) : sheet.Symbol(step.Step));
        var caption = book.Words($"{step.Step.Label.Ja}の場合分け（上から順に判定）", $"{step.Step.Label.En}: the first row that holds applies");
        book.AddTable(Trimmed(new Table([Left, Left, Left], [head], [.. rows]) { FullWidth = false }), caption);
    }

    private static LegendRow LegendRowOf(CaseSheet sheet, Operand operand)
    {
        var definition = operand.Definition;
        var meaning = sheet.Book.Words(definition.Label);
        if (operand is { Definition.Per: { } list, Item: { } item })
            meaning.AddRange(Which(sheet, list.Id, item + 1));
        else if (operand.IsAbove)
            meaning.AddRange(Above(sheet, definition.Per!.Id));
        var value = operand.Value is null ? Plain(operand.Unit.Display == "" ? "" : $"({operand.Unit.Display})") : sheet.Value(definition, operand.Value);
        if (operand.Value is null && sheet.IsOverridden(definition.Id))
            value.Add(new OverrideMark());
        return new LegendRow(definition.Symbol is null ? new MathText(new("", "")) : sheet.Linked(operand.Symbol), meaning, value);
    }

    private static List<Inline> Above(CaseSheet sheet, string list) => list == ItemTable.Layers
        ? sheet.Book.Words("（直上の層。第1層では 0）", " (layer above; 0 for the first)")
        : sheet.Book.Words("（直前の項目。最初は 0）", " (item before; 0 for the first)");

    private static List<Inline> Which(CaseSheet sheet, string list, int number) =>
        list == ItemTable.Layers ? sheet.Book.Words($"（第{number}層）", $" (layer {number})") : sheet.Book.Words($"（No. {number}）", $" (no. {number})");
}
