using Compliance.Books.Model;
using Compliance.Engine.Auditing;
using Compliance.Engine.Text;

namespace Compliance.Books.Reports;

/// <summary>An audit on paper: its terms, its counts, and a row for each project.</summary>
internal sealed class AuditReport : ReportParts
{
    private const int Columns = 10;

    private readonly Audit _audit;

    private AuditReport(Audit audit, Language language)
        : base(language) => _audit = audit;

    public static Document Compose(Audit audit, Language language) => new AuditReport(audit, language).Compose();

    private Document Compose()
    {
        var (name, against) = (Say("再照査結果一覧表", "Audit report"), _audit.Against);
        AddTitle(name, Say(against.Title));
        AddTerms();
        AddCounts();
        AddProjects();
        AddSkipped();
        return new Document(Language, $"{name}  {against.Id}", Blocks) { RunningHead = $"{name}  {against.Id}", Stamp = $"{against.Id}  {against.Hash[..12]}", Landscape = true };
    }

    private void AddTerms()
    {
        var against = _audit.Against;
        var origin = against.IsBuiltIn ? "" : Say("（組込みではないルールセット）", " (not a built-in ruleset)");
        Row Term(string japanese, string english, string text) => new([Text(Say(japanese, english)), Text(text)]);
        Blocks.Add(new Table([new(Width: 46), new(Stretch: 1)], [], [
            Term("新の判定に用いた基準", "New verdicts by", $"{against.Id}{origin}    SHA-256 {against.Hash}"),
            Term("旧の判定に用いた基準", "Old verdicts by", Say("各プロジェクトが指定するルールセット", "The ruleset that each project names")),
            Term("新の判定のために与えた値", "Values given for the new", _audit.Sets.Count == 0 ? Say("なし", "None") : string.Join('\n', _audit.Sets.Select(set => set.Replace("=", " = ", StringComparison.Ordinal)))),
        ]));
    }

    private void AddCounts()
    {
        var statuses = Enum.GetValues<AuditStatus>();
        Blocks.Add(new Table(
            [.. Enumerable.Repeat(new Column(Alignment.Center, Width: 28, Stretch: 1), statuses.Length + 1)],
            [new([.. statuses.Select(status => Text(NameOf(status))), Head("合計", "Total")])],
            [new([.. statuses.Select(status => Number(_audit.Count(status), _audit.Count(status) > 0 ? TextStyle.Bold : TextStyle.Muted)), Number(_audit.Rows.Count, TextStyle.Bold)])]));
        if (_audit.Rows.Count(row => !row.IsComplete) is > 0 and var count)
        {
            var inputs = string.Join(Say("、", ", "), _audit.MissingInputs.Select(missing => $"{missing.Input.Label?.In(Language)} {missing.Input.Path}".Trim()));
            Blocks.Add(new Note(NoteKind.Warning, [new TextRun(
                Say($"{count} 件は、入力不足またはエラーのため再照査が完了していない。", $"The audit is incomplete: an input is missing, or there is an error, in {count} of the files.")
                + (inputs.Length == 0 ? "" : Say($"不足している入力：{inputs}", $" Missing: {inputs}.")))]));
        }
    }

    private void AddProjects()
    {
        AddChapter("プロジェクトごとの結果", "Results by project");
        AddSentence("比は、応答値 × 所要安全率 ÷ 許容値で、1 を超えると NG である。各プロジェクトで比が最大の照査項目を示す。",
            "A ratio is demand × required safety factor ÷ allowable, and above 1 is NG. Each project shows the check with its largest ratio.", leadsOn: true);
        Column[] side = [new(Stretch: 1), new(Alignment.Right), new(Alignment.Center)];
        Cell[] heads = [Head("最大の照査項目", "Governing check"), Head("比", "Ratio"), Head("判定", "Verdict")];
        var rows = _audit.Rows.Select((row, index) => (Row: row, Number: index + 1)).GroupBy(listed => listed.Row.Status).SelectMany(group =>
            group.SelectMany(listed => Rows(listed.Row, listed.Number)).Prepend(Group(Say($"{NameOf(group.Key)}（{group.Count():N0} 件）", $"{NameOf(group.Key)} ({group.Count():N0})"), Columns)));
        Blocks.Add(new Table(
            [new(Alignment.Right), new(Stretch: 2), new(), .. side, .. side, new(Stretch: 1)],
            [
                new([Head("番号", "No.", rows: 2), Head("件名・ファイル", "Project and file", rows: 2), Head("旧の基準", "Own ruleset", rows: 2), Head("旧", "Old", 3), Head("新", "New", 3), Head("備考", "Remarks", rows: 2)]),
                new([.. heads, .. heads]),
            ],
            [.. rows]));
    }

    private IEnumerable<Row> Rows(AuditRow row, int number)
    {
        Cell[] Side(Outcome? outcome) => outcome is null ? [Blank with { ColumnSpan = 3 }]
            : [Text((row.Cases.Count > 1 ? $"[{outcome.Case}] " : "") + Say(outcome.Label)), Text(outcome.ShownRatio.ToString()), Verdict(outcome.IsOk)];
        var title = row.Info is { } info ? string.Join("  ", ((string?[])[info.Number, info.Title, info.Revision is null ? null : Say($"（{info.Revision} 版）", $"(rev. {info.Revision})")]).OfType<string>()) + "\n" : "";
        yield return new Row(
            [
                Number(number), new([new TextRun(title), new TextRun(row.Path, TextStyle.Muted)]), Text(string.Join('\n', row.Rulesets)),
                .. Side(row.Old), .. Side(row.New), Text(string.Join('\n', row.Remarks(Language))),
            ],
            row.New is { IsOk: false } ? RowStyle.Marked : RowStyle.Plain);
    }

    private void AddSkipped()
    {
        if (_audit.Skipped.Count == 0)
            return;
        AddChapter("プロジェクトではないため除いたファイル", "Files left out as no projects");
        Blocks.Add(new Paragraph([new TextRun(string.Join(Say("、", ", "), _audit.Skipped), TextStyle.Muted)]) { Scale = 0.85 });
    }

    private string NameOf(AuditStatus status) => Say(status.Name()) is var name ? char.ToUpperInvariant(name[0]) + name[1..] : "";
}
