using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>The design conditions and the method's constants.</summary>
internal static class InputTables
{
    public static IEnumerable<ValueResult> Unprinted(CaseSheet sheet) =>
        sheet.Case.Inputs.Where(input => input.Definition is InputDefinition { IsCarried: false } && !sheet.Printed.Contains(input.Id));

    /// <summary>The constants that this case's formulas and checks read, and that are not in the book yet.</summary>
    public static List<ValueResult> UnprintedConstants(CaseSheet sheet)
    {
        return [.. sheet.Case.Constants.Where(constant => !sheet.Printed.Contains(constant.Id) && IsRead(constant.Definition))];

        bool IsRead(Definition constant) =>
            sheet.Case.Steps.Any(step => step.Step.Reads().Contains(constant)) || sheet.Case.Checks.Any(check => check.Check.Reads().Contains(constant));
    }

    /// <summary>One table for the single values, then one for each list.</summary>
    public static void Print(CaseSheet sheet, IReadOnlyList<ValueResult> inputs, IReadOnlyList<Inline> caption)
    {
        var book = sheet.Book;
        var singles = inputs.Where(input => input.Definition is InputDefinition { Kind: not InputKind.List } single && sheet.ListOf(single) is null)
            .ToList();
        var groups = singles.GroupBy(input =>
            sheet.Case.Ruleset.Groups.FirstOrDefault(group => input.Id.StartsWith(group.Path + ".", StringComparison.Ordinal))).ToList();
        List<Row> rows = [];
        foreach (var group in groups.OrderBy(group => group.Key is not null))
        {
            if (groups.Count > 1 && group.Key is not null)
                rows.Add(Group(book.Words(group.Key.Label), 5));
            rows.AddRange(group.Select(input => RowOf(sheet, input, Origin(sheet, input.Id))));
        }
        if (rows.Count > 0)
            book.AddTable(TableOf(book, rows, book.Words("備考", "Remarks")), caption);

        foreach (var list in inputs.Select(input => input.Definition).OfType<InputDefinition>()
            .Select(input => input.Kind == InputKind.List ? input : sheet.ListOf(input)).Distinct())
        {
            if (list is not null)
                ItemTable.PrintInputs(sheet, list, rows.Count == 0 && caption.Count > 0 ? caption : book.Words(list.Label));
        }
    }

    public static void PrintConstants(CaseSheet sheet, IReadOnlyList<Inline> caption)
    {
        var rows = UnprintedConstants(sheet)
            .ConvertAll(constant => RowOf(sheet, constant, sheet.Book.Words(((ConstantDefinition)constant.Definition).Source, TextStyle.Muted)));
        if (rows.Count > 0)
            sheet.Book.AddTable(TableOf(sheet.Book, rows, sheet.Book.Words("出典", "Source")), caption);
    }

    // A value given by --set is not marked: the project that a book carries has it written in, and must give the same pages.
    public static List<Inline> Origin(CaseSheet sheet, string path) => sheet.Case.Case.Given.GetValueOrDefault(path) switch
    {
        { Provenance: { } provenance } => sheet.Book.Words(provenance, TextStyle.Muted),
        { Origin: Engine.Projects.Origin.Default } => sheet.Book.Words("既定値", "default", TextStyle.Muted),
        _ => [],
    };

    private static Row RowOf(CaseSheet sheet, ValueResult value, List<Inline> remark)
    {
        sheet.Printed.Add(value.Id);
        var (book, definition, shown) = (sheet.Book, value.Definition, value.Value);
        var remarks = Joined("\n", shown.Dms is null ? [] : Plain(shown.Dms), remark);
        var bare = Plain(shown.Bare(book.Language));
        Cell[] rest = shown.Words is null ? [new(bare), new(Plain(shown.Unit.Display)), new(remarks)]
            : remarks.Count > 0 || definition.Choices.Count > 0 ? [new(bare, ColumnSpan: 2) { Alignment = Alignment.Center }, new(remarks)]
            : [new(bare, ColumnSpan: 3) { Alignment = Alignment.Left }];
        return new Row([new(book.Words(definition.Label)), new(sheet.Symbol(definition)), .. rest]) { Anchor = sheet.AnchorOf(definition) };
    }

    // Fixed widths line the tables of one chapter up with each other.
    private static Table TableOf(Manuscript book, List<Row> rows, List<Inline> last) => new(
        rows.Exists(IsWordy)
            ? [Wide, new(Alignment.Center, 14), Right, Left, new(Alignment.Left, 62)]
            : [Wide, new(Alignment.Center, 18), new(Alignment.Right, 27), new(Alignment.Left, 20), new(Alignment.Left, 30)],
        [Row(book.Words("項目", "Item"), book.Words("記号", "Symbol"), book.Words("値", "Value"), book.Words("単位", "Unit"), last)],
        rows);

    private static bool IsWordy(Row row) => row.Cells.Count > 3 && TextExtent.Of(row.Cells[^1].Content, size: 1).Width > 9;
}
