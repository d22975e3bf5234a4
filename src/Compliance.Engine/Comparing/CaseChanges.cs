using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>Lists what was changed between two revisions of a case.</summary>
internal static class CaseChanges
{
    public const string RulesetPath = "ruleset";
    public const string ArithmeticPath = "arithmetic";

    public static string OverridePath(string step) => "overrides." + step;

    public static string FactorPath(string check) => "safety_factors." + check;

    public static List<Change> Between(CaseResult old, CaseResult now) =>
        [.. Inputs(old, now), .. Overrides(old, now), .. Factors(old, now), .. Arithmetics(old, now), .. Rules(old.Ruleset, now.Ruleset)];

    private static IEnumerable<Change> Inputs(CaseResult old, CaseResult now) =>
        from pair in ValuePair.Between(old, now, result => result.Inputs).Values
        let path = pair.Key.Path
        select new Change(ChangeKind.Input, path, pair.Label, Input(old, path, pair.Old), Input(now, path, pair.New)) { Symbol = pair.Symbol };

    private static Side? Input(CaseResult result, string path, Shown? shown) => shown is null ? null : Side.Of(language => shown.Text(language) + (
        result.Find(path)?.Definition is InputDefinition { Kind: InputKind.List } ? new Localized(" 項目", shown.Si == 1 ? " item" : " items").In(language)
        : result.Case.Given.GetValueOrDefault(path)?.Origin == Origin.Default ? new Localized("（既定値）", " (default)").In(language)
        : ""));

    private static IEnumerable<Change> Overrides(CaseResult old, CaseResult now)
    {
        foreach (var step in now.Case.Overrides.Concat(old.Case.Overrides).Select(given => given.Step).DistinctBy(step => step.Id))
        {
            var (before, after) = (old.Find(step.Id) as StepResult, now.Find(step.Id) as StepResult);
            if ((before?.Override, after?.Override) is ({ } a, { } b) && a.Reason.Trim() == b.Reason.Trim() && a.Values.Count == b.Values.Count
                && before!.Items.Zip(after!.Items).All(pair => ValuePair.AreSame(pair.First, pair.Second)))
            {
                continue;
            }
            var label = (after?.Step == step ? now : old).Ruleset.LabelOf(new ValueKey(step));
            yield return new Change(ChangeKind.Override, OverridePath(step.Id), label, Overridden(before), Overridden(after))
            {
                Symbol = step.Symbol is null ? null : Typesetting.MathSymbol.Parse(step.Symbol),
            };
        }
    }

    private static Side? Overridden(StepResult? step) => step?.Override is not { } given ? null : Side.Of(language =>
        string.Join(", ", step.Items.Select(item => item?.Text(language) ?? "–")) + new Localized($"（{given.Reason}）", $" ({given.Reason})").In(language));

    // A factor that only repeats the ruleset's is no change, and a change of the ruleset's own is one of its rules.
    private static IEnumerable<Change> Factors(CaseResult old, CaseResult now)
    {
        foreach (var id in now.Case.SafetyFactors.Keys.Union(old.Case.SafetyFactors.Keys))
        {
            var (before, after) = (Factor(old, id), Factor(now, id));
            if (before?.IsRaised != true && after?.IsRaised != true)
                continue;
            if (before is null || after is null || !Rounding.AreEqual(before.Value.Value, after.Value.Value))
                yield return new Change(ChangeKind.SafetyFactor, FactorPath(id), (after ?? before)!.Value.Label, Text(before?.Value), Text(after?.Value));
        }

        static Side? Text(double? factor) => factor is null ? null : Side.Of(Typesetting.Numeral.Shortest(factor.Value, 2, 15).ToString());
    }

    private static (double Value, bool IsRaised, Localized Label)? Factor(CaseResult result, string id) =>
        result.Ruleset.Checks.FirstOrDefault(check => check.Id == id) is { } check && result.Case.SafetyFactors.GetValueOrDefault(id) is var own
            ? (Math.Max(own, check.SafetyFactor), own > check.SafetyFactor, result.Ruleset.LabelOf(check))
            : null;

    private static IEnumerable<Change> Arithmetics(CaseResult old, CaseResult now)
    {
        static Side Name(CaseResult result) => new(result.Case.Arithmetic == Arithmetic.Printed ? new("表示桁で丸めて計算", "printed") : new("丸めずに計算", "exact"));
        return old.Case.Arithmetic == now.Case.Arithmetic
            ? []
            : [new Change(ChangeKind.Arithmetic, ArithmeticPath, new("途中の値の丸め", "Rounding of steps"), Name(old), Name(now))];
    }

    private static IEnumerable<Change> Rules(Ruleset old, Ruleset now)
    {
        if (old == now || old.Hash == now.Hash)
            return [];
        Side? Name(Ruleset ruleset) => Side.Of(old.Id == now.Id ? $"{ruleset.Id} {ruleset.Hash[..12]}" : ruleset.Id);
        // A formula that comes or goes is already shown with the step that uses it.
        var rules = RulesetComparison.Between(old, now).Where(rule => rule.Section != RuleSections.Formulas || rule.Kind == RuleChangeKind.Changed);
        return
        [
            new Change(ChangeKind.Ruleset, RulesetPath, new("ルールセット", "Ruleset"), Name(old), Name(now)),
            .. rules.Select(rule => new Change(ChangeKind.Rule, rule.Path, RuleSections.Describe(rule), rule.Old, rule.New)),
        ];
    }
}
