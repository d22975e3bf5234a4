using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>The tables that give verdicts.</summary>
internal static class CheckTables
{
    public const string Summary = ":summary";

    /// <summary>Every check of a case, and what must be said of them.</summary>
    public static void PrintSummary(CaseSheet sheet, IReadOnlyList<Inline> caption)
    {
        sheet.Printed.Add(Summary);
        var book = sheet.Book;
        var head = Row(
            book.Words("照査項目", "Check"), book.Words("応答値", "Demand"), book.Words("許容値", "Allowable"), book.Words("単位", "Unit"),
            book.Words("安全率", "Safety\nfactor"), book.Words("所要\n安全率", "Required\nfactor"), book.Words("照査比", "Ratio"), book.Words("判定", "Verdict"));
        List<Row> rows = [];
        foreach (var load in sheet.Case.Checks.GroupBy(check => check.Check.Load))
        {
            if (load.Key is not null || rows.Count > 0)
                rows.Add(Group(load.Key is null ? book.Words("その他", "Other") : book.Words(sheet.Case.Ruleset.Loads[load.Key]), head.Cells.Count));
            rows.AddRange(load.Select(check => SummaryRow(sheet, check)));
        }
        book.AddTable(new Table([Wide, Right, Right, Left, Right, Right, Right, Centre], [head], rows) { Anchor = sheet.Anchor("summary") }, caption);

        var key = book.Words(
            "安全率 = 許容値 ÷ 応答値、照査比 = 応答値 × 所要安全率 ÷ 許容値。照査比が 1 以下であれば OK。",
            "Safety factor = allowable ÷ demand. Ratio = demand × required factor ÷ allowable; up to 1 it is OK.",
            TextStyle.Muted);
        var raised = sheet.Case.Checks.Any(check => check.IsFactorRaised)
            ? book.Words("* この設計で引き上げた所要安全率。", "* Raised for this project.", TextStyle.Muted)
            : [];
        book.Add(new Paragraph(Joined("\n", key, raised)) { Scale = 0.85 });
        foreach (var check in sheet.Case.Checks.Where(check => check.Disagreement is not null))
        {
            book.Add(new Model.Note(
                NoteKind.Warning, [.. book.Words($"† {check.Label.Ja}：", $"† {check.Label.En}: ", TextStyle.Bold), .. book.Words(check.Disagreement)]));
        }
    }

    /// <summary>Checks with the parts that add up to each demand.</summary>
    public static void PrintBreakdown(
        CaseSheet sheet, IEnumerable<(CheckResult Check, IEnumerable<ValueResult> Parts)> checks, IReadOnlyList<Inline> caption)
    {
        var book = sheet.Book;
        List<Row> rows = [];
        foreach (var (check, parts) in checks)
        {
            rows.Add(Group(book.Words(check.Label), 5));
            rows.AddRange(parts.Select(part => Line(part.Definition, part.Value)));
            rows.Add(Line(check.Check.Demand, check.Demand) with { Style = parts.Any() ? RowStyle.Emphasised : RowStyle.Plain });
            rows.Add(Line(check.Check.Allowable, check.Allowable));
            var factor = book.Words($"安全率（所要 {check.RequiredFactor}）", $"Safety factor ({check.RequiredFactor} required)");
            rows.Add(Row(factor, [], Achieved(check), [], [new Link(sheet.Anchor("check/" + check.Id), Verdict(check))])
                with
            { Style = check.IsOk ? RowStyle.Emphasised : RowStyle.Marked });
        }
        var head = Row(
            book.Words("項目", "Item"), book.Words("記号", "Symbol"), book.Words("値", "Value"), book.Words("単位", "Unit"), book.Words("判定", "Verdict"));
        if (rows.Count > 0)
        {
            Column[] columns = [Wide, new(Alignment.Center, 18), new(Alignment.Right, 28), new(Alignment.Left, 20), new(Alignment.Center, 20)];
            book.AddTable(new Table(columns, [head], rows) { StaysWhole = true }, caption);
        }

        Row Line(Definition definition, Shown value) =>
            Row(book.Words(definition.Label), sheet.Symbol(definition), sheet.Digits(definition, value), Plain(value.Unit.Display), []);
    }

    /// <summary>A line for each case of the book.</summary>
    public static void PrintOverview(Manuscript book, IReadOnlyList<Inline> caption)
    {
        var head = Row(
            book.Words("ケース", "Case"), book.Words("ルールセット", "Ruleset"), book.Words("最も厳しい照査項目", "Governing check"),
            book.Words("照査比", "Ratio"), book.Words("指定値", "Overrides"), book.Words("警告", "Warnings"), book.Words("判定", "Verdict"));
        var rows = book.Sheets.Select(sheet => Row(
            [new Link(sheet.Anchor("case"), sheet.Title)],
            Plain(sheet.Case.RulesetId),
            Joined(
                book.Say("：", ": "),
                sheet.Case.Governing.Check.Load is { } load ? book.Words(sheet.Case.Ruleset.Loads[load]) : [],
                book.Words(sheet.Case.Governing.Label)),
            [new Link(sheet.Anchor("check/" + sheet.Case.Governing.Id), Plain(sheet.Case.Governing.ShownRatio.ToString()))],
            Plain(sheet.Case.Case.Overrides.Count is > 0 and var overrides ? $"※ {overrides}" : ""),
            Plain(sheet.Case.Warnings.Count is > 0 and var warnings ? $"{warnings}" : ""),
            [new Badge(sheet.Case.IsOk)]) with
        { Style = Style(sheet.Case.IsOk) });
        book.AddTable(Trimmed(new Table([Wide, Left, Wide, Right, Centre, Centre, Centre], [head], [.. rows])), caption);
    }

    private static Row SummaryRow(CaseSheet sheet, CheckResult check)
    {
        var row = Row(
            sheet.Book.Words(check.Label),
            sheet.Digits(check.Check.Demand, check.Demand),
            sheet.Digits(check.Check.Allowable, check.Allowable),
            Plain(check.Demand.Unit.Display),
            Achieved(check),
            Required(check),
            Plain(check.ShownRatio.ToString()),
            Verdict(check));
        return row with { Style = Style(check.IsOk), Anchor = sheet.Anchor("check/" + check.Id) };
    }

    private static RowStyle Style(bool isOk) => isOk ? RowStyle.Plain : RowStyle.Marked;

    private static List<Inline> Achieved(CheckResult check) => Plain(check.AchievedFactor?.ToString() ?? "—");

    private static List<Inline> Required(CheckResult check) => Plain(check.RequiredFactor + (check.IsFactorRaised ? "*" : ""));

    private static List<Inline> Verdict(CheckResult check) => [new Badge(check.IsOk), .. Plain(check.Disagreement is null ? "" : "†")];
}
