using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Engine.Comparing;

/// <param name="Number">Counted from 1.</param>
/// <param name="Cases">The ids of the cases in which it was made.</param>
internal sealed record ListedChange(int Number, Change Change, IReadOnlyList<string> Cases);

/// <summary>Two revisions of a project: what was changed, and what followed from it.</summary>
internal sealed record ProjectComparison(Result Old, Result New, IReadOnlyList<CaseComparison> Cases, IReadOnlyList<Change> Cover)
{
    /// <summary>The calculation is the same. The cover may differ, as it does between any two revisions.</summary>
    public bool IsSame => Cases.All(item => item.IsSame);

    /// <summary>The checks that are NG in one revision only; those that now fail come first.</summary>
    public IReadOnlyList<(CaseComparison Case, CheckComparison Check)> Flips =>
        [.. Cases.SelectMany(item => item.Checks.Where(check => check.IsFlipped).Select(check => (Case: item, Check: check)))
            .OrderBy(flip => flip.Check.New?.IsOk != false)];

    /// <summary>Each change once, however many cases share it.</summary>
    public IReadOnlyList<ListedChange> Changes => field ??=
    [
        .. Cases.SelectMany(item => item.Changes.Select(change => (item.Id, Change: change)))
            .GroupBy(made => Identity(made.Change)).OrderBy(group => group.Key.Kind)
            .Select((group, index) => new ListedChange(index + 1, group.First().Change, [.. group.Select(made => made.Id)])),
    ];

    public bool HasSeveralCases => Cases.Count > 1;

    private Dictionary<(ChangeKind, string, string?, string?), int> Numbers =>
        field ??= Changes.ToDictionary(listed => Identity(listed.Change), listed => listed.Number);

    /// <summary>The outcome in a sentence.</summary>
    public Localized Summary
    {
        get
        {
            if (IsSame)
            {
                return Cover.Count == 0
                    ? new("変更はありません。", "No change.")
                    : new("計算に変更はありません。表紙などの記載だけが異なります。", "No change in the calculation. Only the cover data differ.");
            }
            var (changes, steps, flips) = (Changes.Count, Cases.Sum(item => item.Steps.Count), Flips.Count);
            return new(
                $"変更 {changes} 件、変化した計算値 {steps} 件、判定が変わった照査項目 {flips} 件。",
                $"Changes: {changes}. Values that moved: {steps}. Verdicts that flipped: {flips}.");
        }
    }

    /// <summary>Cases are paired by id, but the only case of each revision is one case under any name.</summary>
    public static ProjectComparison Of(Result old, Result now)
    {
        var (before, after) = (old.Cases.ToDictionary(item => item.Id), now.Cases.ToDictionary(item => item.Id));
        List<CaseComparison> cases = (old.Cases, now.Cases) is ([var first], [var second])
            ? [CaseComparison.Of(first, second)]
            : [.. now.Cases.Concat(old.Cases).Select(item => item.Id).Distinct()
                .Select(id => CaseComparison.Of(before.GetValueOrDefault(id), after.GetValueOrDefault(id)))];
        return new ProjectComparison(old, now, cases, CoverChanges.Between(old.Project, now.Project, cases));
    }

    /// <summary>Its number in <see cref="Changes"/>.</summary>
    public int NumberOf(Change change) => Numbers[Identity(change)];

    private static (ChangeKind Kind, string, string?, string?) Identity(Change change) =>
        (change.Kind, change.Path, change.Old?.Plain(default), change.New?.Plain(default));
}
