using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Typesetting;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>Prints a per-layer step: each formula once, then a table with every layer's numbers put in.</summary>
internal static class ItemStepPrinter
{
    public static void Print(CaseSheet sheet, StepResult step)
    {
        var (book, workings) = (sheet.Book, step.Workings.OfType<Working>().ToList());
        var forms = workings.Where(working => working.Symbols is not null)
            .DistinctBy(working => PlainMath.Write(working.Symbols!, book.Language)).ToList();
        var tabled = workings.Where(working => working.Branches.Count > 1).GroupBy(working => working.Formula.Id).ToList();
        var lines = forms.ConvertAll(working => new CalculationLine(sheet.Linked(working.Symbols!))
        {
            After = forms.Count > 1 && WorkingParts.BranchName(sheet, working) is [_, ..] name
                ? [.. book.Words("（", "("), .. name, .. book.Words("）", ")")]
                : [],
        });
        // Stacked under one symbol, alternatives would read as a chain of equalities.
        if (lines.Count > 1)
        {
            lines = lines.ConvertAll(line =>
                line with { Math = new MathRow([sheet.Linked(step.Symbol), new MathOperator("=", OperatorKind.Relation), line.Math]), Sign = "" });
        }
        if (lines.Count == 0 || step.Step.Choices.Count > 0 || (lines.Count > 1 && forms.TrueForAll(working => working.Branches.Count > 1)))
            lines = [new CalculationLine(new MathText(new("下表のとおり", "as in the table below")))];

        book.Add(new Calculation(lines.Count > 1 ? null : sheet.Linked(step.Symbol), lines)
        {
            Anchor = sheet.AnchorOf(step.Step),
            Title = book.Words(step.Step.Label),
            Source = WorkingParts.Source(sheet, workings),
            Condition = Joined("\n", [.. workings.Select(working => WorkingParts.Solver(sheet, working)), WorkingParts.Notes(sheet, step, workings)]),
            Legend = WorkingParts.Legend(sheet, workings.SelectMany(working => working.Operands), withValues: false),
            OverrideNote = WorkingParts.Reason(sheet, step),
        });
        foreach (var formula in tabled)
            WorkingParts.PrintBranches(sheet, step, [.. formula]);
        PrintItems(sheet, step);
    }

    private static void PrintItems(CaseSheet sheet, StepResult step)
    {
        var book = sheet.Book;
        var head = Row(
            ItemTable.Counter(sheet, step.Step.Per!),
            book.Words("条件", "Condition"),
            book.Words("計算", "Numbers put in"),
            book.Words("式による値", "By the formula"),
            ItemTable.Head(sheet, step.Step, withLabel: false));
        var rows = step.Items.Select((value, item) => step.Workings[item] is var working && working is null && value is null ? null : Row(
            ItemTable.Number(item),
            WorkingParts.Facts(sheet, working),
            (working?.Numbers ?? working?.Symbols) is { } math and not MathText ? [sheet.Math(OnOneLine(math))] : [],
            step.Override is null || working is null ? [] : Plain(working.Result.Bare(book.Language)),
            sheet.Digits(step.Step, value)));
        var table = new Table(
            [Centre, Left, Left, Right, step.Step.Choices.Count > 0 ? Left : Right], [head], Merged([.. rows], book))
        { FullWidth = false };
        book.AddTable(SideBySide(Trimmed(table)), book.Words(step.Step.Label));
    }

    /// <summary>Neighbouring items that read alike share a row, as in 3–7. An item without a row is null.</summary>
    private static List<Row> Merged(List<Row?> rows, Manuscript book)
    {
        var texts = rows.ConvertAll(row =>
            row is null ? null : string.Join('|', row.Cells.Skip(1).Select(cell => PlainText.Of(cell.Content, book.Language))));
        List<Row> merged = [];
        for (int first = 0, end = 1; end <= rows.Count; end++)
        {
            if (end < rows.Count && texts[end] == texts[first])
                continue;
            if (rows[first] is { } row)
                merged.Add(end - first == 1 ? row : row with { Cells = [new(Plain($"{first + 1}–{end}", TextStyle.Bold)), .. row.Cells.Skip(1)] });
            first = end;
        }
        return merged;
    }

    /// <summary>A long and narrow table, cut into two or three parts that stand beside each other.</summary>
    private static Table SideBySide(Table table)
    {
        var rows = table.Head.Concat(table.Body).ToList();
        var width = table.Columns.Select((_, column) => 4 + rows.Max(row => TextExtent.Of(row.Cells[column].Content, size: 3.1).Width)).Sum();
        var parts = Math.Min(Math.Min(3, (int)(165 / width)), (table.Body.Count + 5) / 6);
        if (parts < 2)
            return table;
        var length = (table.Body.Count + parts - 1) / parts;
        var blank = Row(table.Columns.Select(_ => Plain("")));
        Row Across(Func<int, Row> rowOf) => new([.. Enumerable.Range(0, parts).SelectMany(part => rowOf(part).Cells)]);
        return table with
        {
            Columns = [.. Enumerable.Repeat(table.Columns, parts).SelectMany(columns => columns)],
            Head = [Across(_ => table.Head[0])],
            Body = [.. Enumerable.Range(0, length).Select(line => Across(part => table.Body.ElementAtOrDefault(part * length + line) ?? blank))],
        };
    }

    // A stacked fraction is set small in a table, and doubles the height of every row.
    private static MathNode OnOneLine(MathNode math) => math is MathFraction { Numerator: MathNumber above, Denominator: MathNumber below }
        ? new MathRow([above, new MathOperator("/", OperatorKind.Multiplicative), below])
        : math;
}
