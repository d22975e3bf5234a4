using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Tracing;

/// <summary>Finds what a user's id stands for in a case.</summary>
internal static class TraceIds
{
    public static List<TraceNode> Find(CaseResult result, string typed)
    {
        var id = Plain(typed);
        return
        [
            .. result.Checks.Where(check => check.Id == id || CheckNode.Prefix + check.Id == id).Select(check => new CheckNode(check, result.Ruleset)),
            .. Keys(result, id, typed.Trim()).Select(key => new ValueNode(key, result)),
        ];
    }

    /// <summary>Why none of these cases has the id.</summary>
    public static InputException Unknown(IReadOnlyList<CaseResult> cases, string typed)
    {
        var (id, shown) = (Plain(typed), TerminalText.Excerpt(typed));
        var rulesets = cases.Select(c => c.Ruleset).Distinct().ToList();
        var (stem, item) = WithoutItem(id);
        foreach (var result in cases)
        {
            if (item is not null && (result.Find(stem)
                ?? result.Find(stem.Replace("[]", "", StringComparison.Ordinal))) is { Definition.Per: not null } list && item >= list.Items.Count)
            {
                return new InputException(
                    new($"「{shown}」はありません（項目は {list.Items.Count} 個です）。", $"There is no '{shown}': the list has {list.Items.Count} items."),
                    new($"項目は 0 から数えます。最後は {list.Definition.PathAt(list.Items.Count - 1)} です。",
                        $"Items are counted from 0, so the last is {list.Definition.PathAt(list.Items.Count - 1)}."));
            }
        }
        if (rulesets.Exists(r => Definition(r, id) is not null || r.Checks.Any(check => check.Id == id || CheckNode.Prefix + check.Id == id)))
        {
            return new InputException(
                new($"「{shown}」は、このプロジェクトでは値を持ちません。", $"'{shown}' has no value in this project."),
                new($"省略された入力か、適用条件を満たさない項目です。条件は compliance rules show {rulesets[0].Id} で確認できます。",
                    $"It is an input that was left out, or its condition does not hold. 'compliance rules show {rulesets[0].Id}' gives the conditions."));
        }
        var known = cases.SelectMany(c => c.Checks.Select(check => check.Id)
            .Concat(c.Steps.Concat(c.Constants).Select(value => value.Id)).Concat(c.Case.Given.Keys)).Distinct().ToList();
        var nearest = known.Find(path => path.EndsWith("." + id, StringComparison.Ordinal)) ?? Suggestion.Nearest(id, known)
            ?? known.MinBy(path => Suggestion.Distance(TerminalText.Excerpt(id), path));
        return new InputException(
            new($"照査項目、ステップ、入力のどれにも「{shown}」はありません。", $"There is no check, step or input '{shown}'."),
            new($"「{nearest}」ではありませんか。ID を省くと、すべてのステップを表示します。", $"Did you mean '{nearest}'? Without an id, every step is shown."));
    }

    private static string Plain(string typed) =>
        Spelling.Fold(typed).Trim() is var id && id.StartsWith("inputs.", StringComparison.Ordinal) ? id["inputs.".Length..] : id;

    private static IEnumerable<ValueKey> Keys(CaseResult result, string id, string symbol)
    {
        var (stem, item) = WithoutItem(id);
        var exact = Definition(result.Ruleset, id);
        var inGroup = result.Inputs.Where(input =>
            input.Id.StartsWith(stem + ".", StringComparison.Ordinal) || input.Id.StartsWith(stem + "[].", StringComparison.Ordinal));
        List<ValueResult> values = [.. inGroup];
        if (exact is not null && result.Find(exact.Id) is { } own)
            values.Insert(0, own);
        if (values.Count == 0)
            values = [.. result.Steps.Concat(result.Constants).Concat(result.Inputs).Where(value => value.Definition.Symbol == symbol.Replace('\'', '′'))];
        return values.Where(value => item is null || value.Items.ElementAtOrDefault(item.Value) is not null)
            .Select(value => ValueKey.At(value.Definition, item));
    }

    // An input's id marks the place of the item with [], and a step's does not.
    private static Definition? Definition(Ruleset ruleset, string id)
    {
        if (WithoutItem(id) is not (var stem, not null))
            return ruleset.Find(id);
        var found = ruleset.Find(stem) ?? (stem.EndsWith("[]", StringComparison.Ordinal) ? ruleset.Find(stem[..^2]) : null);
        return found?.Per is null ? null : found;
    }

    private static (string Stem, int? Item) WithoutItem(string id) =>
        id.Split('[', ']') is [var before, var digits, var after] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var item)
            ? ($"{before}[]{after}", item)
            : (id, null);
}
