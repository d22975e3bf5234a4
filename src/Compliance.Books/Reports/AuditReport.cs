using Compliance.Books.Model;
using Compliance.Engine.Auditing;
using Compliance.Engine.Text;

namespace Compliance.Books.Reports;

/// <summary>An audit on paper: its terms, its counts, and a row for each project.</summary>
internal sealed class AuditReport : ReportParts
{
    private const int Columns = 9;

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
        AddLeftOut();
        return new Document(Language, $"{name}  {against.Id}", Blocks)
        {
            RunningHead = $"{name}  {against.Id}",
            Stamp = $"{against.Id}  {against.Hash[..12]}",
            Landscape = true,
        };
    }

    private void AddTerms()
    {
        var against = _audit.Against;
        var origin = against.IsBuiltIn ? "" : Say("（組込みではないルールセット）", " (not a built-in ruleset)");
        Row Term(string japanese, string english, string text) => new([Text(Say(japanese, english)), Text(text)]);
        Blocks.Add(new Table([new(Width: 46), new(Stretch: 1)], [], [
            Term("新の判定に用いた基準", "New verdicts by", $"{against.Id}{origin}    SHA-256 {against.Hash}"),
            Term("旧の判定に用いた基準", "Old verdicts by", Say("各プロジェクトが指定するルールセット", "The ruleset that each project names")),
            Term("新の判定のために与えた値", "Values given for the new", _audit.Sets.Count == 0 ? Say("なし", "None") : string.Join('\n', _audit.Sets.Select(Given))),
        ]));
    }

    private void AddCounts()
    {
        var statuses = Enum.GetValues<AuditStatus>();
        Blocks.Add(new Table(
            [.. Enumerable.Repeat(new Column(Alignment.Center, Width: 28, Stretch: 1), statuses.Length + 1)],
            [new([.. statuses.Select(status => Text(NameOf(status))), Head("合計", "Total")])],
            [new([.. statuses.Select(status => Number(_audit.Count(status), _audit.Count(status) > 0 ? TextStyle.Bold : TextStyle.Muted)),
                Number(_audit.Rows.Count, TextStyle.Bold)])]));
        if (_audit.Rows.Count(row => !row.IsComplete) is > 0 and var count)
        {
            var inputs = string.Join(
                Say("、", ", "), _audit.MissingInputs.Select(missing => $"{missing.Input.Label?.In(Language)} ({missing.Input.Path})".Trim()));
            Blocks.Add(new Note(NoteKind.Warning, [new TextRun(
                Say($"{count} 件は、入力不足またはエラーのため再照査が完了していない。",
                    $"The audit is incomplete: an input is missing, or there is an error, in {count} of the files.")
                + (inputs.Length == 0 ? "" : Say($"不足している入力：{inputs}", $" Missing: {inputs}.")))]));
        }
        if (_audit.Caution() is { } caution)
            Blocks.Add(new Note(NoteKind.Warning, [new TextRun(Say(caution))]));
    }

    private string Given(string set) => set.Split('=', 2, StringSplitOptions.TrimEntries) is [var path, var value]
        ? $"{_audit.Against.Find(path)?.Label.In(Language)}  {path} = {value}".TrimStart()
        : set;

    private void AddProjects()
    {
        var groups = Numbered().Where(listed => listed.Row.Status != AuditStatus.NotApplicable).GroupBy(listed => listed.Row.Status).ToList();
        AddChapter("プロジェクトごとの結果", "Results by project");
        if (groups.Count == 0)
        {
            AddSentence("この基準の対象となるプロジェクトはない。", "The ruleset applies to none of the projects.");
            return;
        }
        AddSentence("比は、応答値 × 所要安全率 ÷ 許容値で、1 を超えると NG である。各プロジェクトで比が最大の照査項目を示す。",
            "A ratio is demand × required safety factor ÷ allowable, and above 1 is NG. Each project shows the check with its largest ratio.",
            leadsOn: true);
        Column[] side = [new(), new(Alignment.Right), new(Alignment.Center)];
        Cell[] heads = [Head("比が最大の項目", "Governing check"), Head("比", "Ratio"), Head("判定", "Verdict")];
        Cell[] leading = [Head("番号", "No.", rows: 2), Head("件名・ファイル", "Project and file", rows: 2), Head("旧の基準", "Own ruleset", rows: 2)];
        Row Heading(AuditStatus status, int count) => Group(Say($"{NameOf(status)}（{count:N0} 件）", $"{NameOf(status)} ({count:N0})"), Columns);
        Blocks.Add(new Table(
            [new(Alignment.Right), new(Stretch: 1), new(), .. side, .. side],
            [new([.. leading, Head("旧", "Old", 3), Head("新", "New", 3)]), new([.. heads, .. heads])],
            [.. groups.SelectMany(group => group.SelectMany(listed => Rows(listed.Row, listed.Number)).Prepend(Heading(group.Key, group.Count())))]));
    }

    private IEnumerable<(AuditRow Row, int Number)> Numbered() => _audit.Rows.Select((row, index) => (row, index + 1));

    // Remarks take a line of their own, so that the many rows without any stay one line high.
    private IEnumerable<Row> Rows(AuditRow row, int number)
    {
        var remarks = row.Remarks(Language);
        var absence = Text(Say("判定なし", "no verdict"), TextStyle.Muted);
        if (row is { Status: AuditStatus.MissingInput, Old: not null })
            (absence, remarks) = (Text(remarks[0]), remarks[1..]);
        Cell[] Side(Outcome? outcome) => outcome is null
            ? [absence with { ColumnSpan = 3 }]
            : [Text((row.Cases.Count > 1 ? $"[{outcome.Case}] " : "") + Say(outcome.Label)), Text(outcome.ShownRatio.ToString()), Verdict(outcome.IsOk)];

        var span = remarks.Count == 0 || row.Info is null ? 1 : 2;
        var said = Text(string.Join('\n', remarks)) with { ColumnSpan = Columns - 2 };
        Cell[] results = row.Info is null ? [said] : [Text(string.Join('\n', row.Rulesets)), .. Side(row.Old), .. Side(row.New)];
        yield return new Row([Number(number) with { RowSpan = span }, Project(row) with { RowSpan = span }, .. results]);
        if (span > 1)
            yield return new Row([said]);
    }

    private Cell Project(AuditRow row)
    {
        string?[] words = [row.Info?.Number, row.Info?.Title, row.Info?.Revision is { } revision ? Say($"（{revision} 版）", $"(rev. {revision})") : null];
        return new([new TextRun(string.Concat(words.OfType<string>().Select(word => word + "  "))), new TextRun(row.Path, TextStyle.Muted)]);
    }

    private void AddLeftOut()
    {
        if (Numbered().Where(listed => listed.Row.Status == AuditStatus.NotApplicable).ToList() is { Count: > 0 } others)
        {
            AddChapter("対象外のプロジェクト", "Projects that it does not apply to");
            AddSentence("計算方法が異なるため、再照査していない。", "They are of another method, and were not calculated.", leadsOn: true);
            Blocks.Add(new Table(
                [new(Alignment.Right), new(Stretch: 1), new()],
                [new([Head("番号", "No."), Head("件名・ファイル", "Project and file"), Head("基準", "Ruleset")])],
                [.. others.Select(listed => new Row([Number(listed.Number), Project(listed.Row), Text(string.Join(", ", listed.Row.Rulesets))]))]));
        }
        if (_audit.Skipped.Count > 0)
        {
            AddChapter("プロジェクトではないため除いたファイル", "Files that are not projects");
            Blocks.Add(new Paragraph([new TextRun(string.Join(Say("、", ", "), _audit.Skipped), TextStyle.Muted)]) { Scale = 0.85 });
        }
    }

    private string NameOf(AuditStatus status) => Say(status.Name()) is var name ? char.ToUpperInvariant(name[0]) + name[1..] : "";
}
