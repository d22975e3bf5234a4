using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>A step, or one item of it, whose value differs.</summary>
internal sealed record MovedStep(ValuePair Value, IReadOnlyList<Change> Causes);

/// <summary>One check in both revisions; null in one where it does not apply.</summary>
internal sealed record CheckComparison(string Id, Localized Label, CheckResult? Old, CheckResult? New)
{
    public IReadOnlyList<Change> Causes { get; init; } = [];

    /// <summary>A failing check that comes or goes counts too.</summary>
    public bool IsFlipped => Old is { IsOk: false } != New is { IsOk: false };

    public bool IsSame => Old is not null && New is not null && !IsFlipped && Rounding.AreEqual(Old.Ratio, New.Ratio)
        && ValuePair.AreSame(Old.Demand, New.Demand) && ValuePair.AreSame(Old.Allowable, New.Allowable);
}

/// <summary>One case in both revisions; null in one that lacks it.</summary>
/// <param name="Checks">All of them, moved or not.</param>
internal sealed record CaseComparison(
    CaseResult? Old, CaseResult? New, IReadOnlyList<Change> Changes, IReadOnlyList<MovedStep> Steps, IReadOnlyList<CheckComparison> Checks)
{
    public string Id => Latest.Id;

    public CaseResult Latest => (New ?? Old)!;

    public bool IsSame => Changes.Count == 0 && Steps.Count == 0 && Checks.All(check => check.IsSame);

    public static CaseComparison Of(CaseResult? old, CaseResult? now)
    {
        var checks = (now?.Checks ?? []).Concat(old?.Checks ?? []).Select(check => check.Id).Distinct().Select(id => Pair(id, old, now)).ToList();
        if (old is null || now is null)
        {
            var (only, label) = ((now ?? old)!, now is null ? new Localized("ケースの削除", "Case removed") : new("ケースの追加", "Case added"));
            var side = Side.Of($"{only.Case.Title ?? only.Id} ({only.RulesetId})");
            Change[] change = [new(ChangeKind.Case, "cases." + only.Id, label, old is null ? null : side, now is null ? null : side)];
            return new CaseComparison(old, now, change, [], [.. checks.Select(check => check with { Causes = change })]);
        }
        var changes = CaseChanges.Between(old, now);
        var causes = new Causes(old, now, changes);
        return new CaseComparison(
            old, now, changes,
            [.. ValuePair.Between(old, now, result => result.Steps).Values.Select(pair => new MovedStep(pair, causes.Of(pair)))],
            [.. checks.Select(check => check.IsSame ? check : check with { Causes = causes.Of(check) })]);
    }

    private static CheckComparison Pair(string id, CaseResult? old, CaseResult? now)
    {
        var (before, after) = (old?.Checks.FirstOrDefault(check => check.Id == id), now?.Checks.FirstOrDefault(check => check.Id == id));
        return new CheckComparison(id, after is null ? old!.Ruleset.LabelOf(before!.Check) : now!.Ruleset.LabelOf(after.Check), before, after);
    }
}
