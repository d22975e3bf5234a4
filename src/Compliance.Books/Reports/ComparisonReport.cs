using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Comparing;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Reports;

/// <summary>The old-and-new comparison table (新旧対照表) that goes with a resubmission.</summary>
internal sealed class ComparisonReport : ReportParts
{
    private const int LongestBold = 40;

    private readonly ProjectComparison _comparison;

    private ComparisonReport(ProjectComparison comparison, Language language)
        : base(language) => _comparison = comparison;

    private Cell OldHead => Head("旧（変更前）", "Old");

    private Cell NewHead => Head("新（変更後）", "New");

    public static Document Compose(ProjectComparison comparison, Language language) => new ComparisonReport(comparison, language).Compose();

    private static IEnumerable<string> Rulesets(Result result) => result.Cases.Select(item => $"{item.RulesetId}  {item.Ruleset.Hash[..12]}").Distinct();

    private static Cell Symbol(MathNode? symbol) => symbol is null ? new([]) : new([new InlineMath(symbol)]);

    private static string AnchorOf(int number) => string.Create(CultureInfo.InvariantCulture, $"change-{number}");

    private Document Compose()
    {
        var (name, info) = (Say("新旧対照表", "Comparison of revisions"), _comparison.New.Project.Info);
        AddTitle(name, info.Title);
        AddRevisions();
        AddFlips();
        AddChanges();
        AddChecks();
        AddSteps();
        AddCover();
        return new Document(Language, $"{name}  {info.Title}", Blocks)
        {
            RunningHead = $"{name}  {info.Title}",
            Stamp = Rulesets(_comparison.New).ToList() is [var only] ? only : "",
            Author = info.Company ?? "",
            Date = info.Date,
            Landscape = true,
        };
    }

    private void AddRevisions()
    {
        var (old, now) = (_comparison.Old, _comparison.New);
        var rows = new List<Row>();
        void Add(string japanese, string english, Func<Result, string?> text)
        {
            if ((text(old) ?? text(now)) is not null)
                rows.Add(new Row([Text(Say(japanese, english)), Text(text(old) ?? "–"),
                    Text(text(now) ?? "–", text(old) == text(now) ? TextStyle.Plain : TextStyle.Bold)]));
        }

        if (old.Project.Title != now.Project.Title)
            Add("件名", "Title", result => result.Project.Title);
        Add("業務番号", "Project number", result => result.Project.Info.Number);
        Add("発注者", "Client", result => result.Project.Info.Client);
        Add("会社名", "Company", result => result.Project.Info.Company);
        Add("版", "Revision", result => result.Project.Info.Revision);
        Add("作成日", "Date", result => CoverChanges.Date(result.Project.Info.Date));
        Add("ルールセット", "Ruleset", result => string.Join('\n', Rulesets(result)));
        rows.Add(new Row([Text(Say("総合判定", "Verdict")), Verdict(old.IsOk), Verdict(now.IsOk)]));
        Blocks.Add(new Table([new(Width: 36), new(Width: 100, Stretch: 1), new(Width: 100, Stretch: 1)], [new([Text(""), OldHead, NewHead])], rows));
        Blocks.Add(new Note(now.IsOk ? NoteKind.Info : NoteKind.Warning, [new TextRun(Say(_comparison.Summary))]));
    }

    private void AddFlips()
    {
        if (_comparison.IsSame)
            return;
        AddChapter("判定が変わった照査項目", "Verdicts that flipped");
        if (_comparison.Flips is { Count: > 0 } flips)
            Blocks.Add(CheckTable(flips.Select(flip => CheckRow(flip.Check, _comparison.HasSeveralCases ? $"[{flip.Case.Id}] " : ""))));
        else
            AddSentence("判定が変わった照査項目はない。", "No verdict flipped.");
    }

    private void AddChanges()
    {
        if (_comparison.Changes.Count == 0)
            return;
        AddChapter("変更事項", "What was changed");
        T[] Cases<T>(T part) => _comparison.HasSeveralCases ? [part] : [];
        Blocks.Add(new Table(
            [new(Alignment.Right), new(), .. Cases(new Column()), new(Stretch: 1), new(Alignment.Center), new(Stretch: 2), new(Stretch: 2)],
            [new([Head("番号", "No."), Head("区分", "Kind"), .. Cases(Head("ケース", "Cases")), Head("項目", "Item"), Head("記号", "Symbol"), OldHead, NewHead])],
            [.. _comparison.Changes.Select(listed => new Row([
                Number(listed.Number), Text(Say(listed.Change.KindName)),
                .. Cases(Text(listed.Cases.Count == _comparison.Cases.Count ? Say("すべて", "all") : string.Join(", ", listed.Cases))),
                Labelled(listed.Change.Label, listed.Change.Path), Symbol(listed.Change.Symbol),
                Side(listed.Change.Old, TextStyle.Plain), Side(listed.Change.New, TextStyle.Bold)])
            { Anchor = AnchorOf(listed.Number) })]));
    }

    private void AddChecks()
    {
        AddChapter("照査結果の対照", "All checks");
        Blocks.Add(CheckTable(_comparison.Cases.SelectMany(item => InCase(item, 12, item.Checks.Select(check => CheckRow(check, ""))))));
    }

    private void AddSteps()
    {
        if (_comparison.Cases.All(item => item.Steps.Count == 0))
            return;
        AddChapter("変化した計算値", "Values that moved");
        AddSentence("計算の順に示す。新旧の両方にあるケースの計算値で、ここにないものは変わらない。",
            "They are in the order of the calculation. In a case that both revisions have, any other value is the same.", leadsOn: true);
        Cell Value(Shown? shown, TextStyle style) => shown is null ? Text("–", TextStyle.Muted) : Text(shown.Text(Language), style);
        Row StepRow(MovedStep step) => new([
            Labelled(step.Value.Label, step.Value.Key.Path), Symbol(step.Value.Symbol),
            Value(step.Value.Old, TextStyle.Plain), Value(step.Value.New, TextStyle.Bold),
            Text(step.Value.Growth), Causes(step.Causes)]);
        Blocks.Add(new Table(
            [new(Stretch: 2), new(Alignment.Center), new(Alignment.Right, Stretch: 1),
                new(Alignment.Right, Stretch: 1), new(Alignment.Right, Stretch: 1), new(Stretch: 1)],
            [new([Head("項目", "Item"), Head("記号", "Symbol"), OldHead, NewHead, Head("増減", "Change"), Head("原因（変更番号）", "Caused by no.")])],
            [.. _comparison.Cases.Where(item => item.Steps.Count > 0).SelectMany(item => InCase(item, 6, item.Steps.Select(StepRow)))]));
    }

    // The project's own data are in the first table.
    private void AddCover()
    {
        var changes = _comparison.Cover.Where(change => !change.Path.StartsWith("project.", StringComparison.Ordinal)).ToList();
        if (changes.Count == 0)
            return;
        AddChapter("計算に関係しない記載の変更", "Changes that no calculation reads");
        Blocks.Add(new Table(
            [new(Width: 60), new(Stretch: 1), new(Stretch: 1)], [new([Head("項目", "Item"), OldHead, NewHead])],
            [.. changes.Select(change => new Row([Text(Say(change.Label)), Side(change.Old, TextStyle.Plain), Side(change.New, TextStyle.Bold)]))]));
    }

    private IEnumerable<Row> InCase(CaseComparison item, int columns, IEnumerable<Row> rows)
    {
        var state = item.Old is null ? Say("（追加）", " (added)")
            : item.New is null ? Say("（削除）", " (removed)")
            : item.IsSame ? Say("（変更なし）", " (no change)") : "";
        return _comparison.HasSeveralCases
            ? rows.Prepend(Group($"{Say("ケース", "Case")} {item.Id}  {item.Latest.Case.Title}".TrimEnd() + state, columns))
            : rows;
    }

    private Table CheckTable(IEnumerable<Row> rows)
    {
        Column[] side = [.. Enumerable.Repeat(new Column(Alignment.Right, Stretch: 1), 4), new(Alignment.Center)];
        Cell[] heads = [Head("応答値", "Demand"), Head("許容値", "Allowable"), Head("所要安全率", "Factor"), Head("比", "Ratio"), Head("判定", "Verdict")];
        return new Table(
            [new(Stretch: 2), .. side, .. side, new(Stretch: 1)],
            [new([Head("照査項目", "Check", rows: 2), Head("旧（変更前）", "Old", 5), Head("新（変更後）", "New", 5), Head("原因\n（変更番号）", "Caused\nby no.", rows: 2)]),
                new([.. heads, .. heads])],
            [.. rows]);
    }

    private Row CheckRow(CheckComparison check, string prefix)
    {
        Cell[] Figures(CheckResult? result, CheckResult? other)
        {
            if (result is null)
                return [new([new TextRun(Say("照査なし", "not checked"), TextStyle.Muted)], ColumnSpan: 5) { Alignment = Alignment.Center }];
            Cell Figure(Func<CheckResult, string> text) =>
                Text(text(result), other is null || text(other) == text(result) ? TextStyle.Plain : TextStyle.Bold);
            return [Figure(c => c.Demand.Text(Language)), Figure(c => c.Allowable.Text(Language)),
                Figure(c => $"{c.RequiredFactor}"), Figure(c => $"{c.ShownRatio}"), Verdict(result.IsOk)];
        }

        Inline[] remarks = (check.New?.Disagreement ?? check.Old?.Disagreement) is { } remark ? [new TextRun("\n" + Say(remark), TextStyle.Muted)] : [];
        return new Row(
            [new([new TextRun(prefix + Say(check.Label)), .. remarks]), .. Figures(check.Old, null),
                .. Figures(check.New, check.Old), Causes(check.Causes)],
            check.New is { IsOk: false } ? RowStyle.Marked : RowStyle.Plain);
    }

    private Cell Labelled(Localized label, string path) => new([new TextRun(Say(label) + "  "), new TextRun(path, TextStyle.Muted)]);

    private Cell Side(Side? side, TextStyle style)
    {
        if (side is null)
            return Text(Say("（なし）", "(none)"), TextStyle.Muted);
        var text = Say(side.Text);
        var look = side.Formulas.Count > 0 ? TextStyle.Muted : text.Length > LongestBold ? TextStyle.Plain : style;
        List<Inline> lines = [.. text.Length == 0 ? [] : (Inline[])[new TextRun(text, look)], .. side.Formulas.Select(formula => new InlineMath(formula))];
        return new([.. lines.SelectMany(line => (Inline[])[new TextRun("\n"), line]).Skip(1)]);
    }

    // Runs of numbers are joined, as a new layer can change forty inputs at once.
    private Cell Causes(IEnumerable<Change> causes)
    {
        var runs = causes.Select(_comparison.NumberOf).Order()
            .Select((number, index) => (Number: number, Run: number - index)).GroupBy(one => one.Run, one => one.Number);
        var links = runs.SelectMany(run => run.Count() > 2 ? [(run.First(), $"{run.First()}–{run.Last()}")] : run.Select(number => (number, $"{number}")));
        return new([.. links.SelectMany(link => (Inline[])[new TextRun(", "), new Link(AnchorOf(link.Item1), [new TextRun(link.Item2)])]).Skip(1)]);
    }
}
