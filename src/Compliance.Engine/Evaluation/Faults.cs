using Compliance.Engine.Diagnostics;
using Compliance.Engine.Expressions;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Evaluation;

/// <summary>Says why a case has no verdict.</summary>
internal static class Faults
{
    public static Localized OfItem(InputDefinition list, int item, Localized message) =>
        new($"{list.Label.Ja}の {item + 1} 番目: {message.Ja}", $"{list.Label.En}, no. {item + 1}: {message.En}");

    /// <summary>A step gave NaN or infinity, or its condition had no value.</summary>
    public static Diagnostic NoValue(StepDefinition step, Frame frame)
    {
        var recipe = step.Choose(frame, out var undecided);
        var branch = recipe?.Select(frame) ?? -1;
        var terms = undecided is not null
            ? [undecided]
            : branch >= 0 ? [recipe!.Branches[branch].Value]
            : recipe?.Branches.Select(b => b.When).OfType<Term>() ?? [];
        var read = terms.SelectMany(term => term.References()).DistinctBy(r => r.Definition).ToList();
        var known = read.Where(r => r.Definition.Per is null || r.Definition.Per == step.Per).ToList();
        if (known.Find(r => double.IsNaN(r.Evaluate(frame))) is { Definition: var absent })
            return Needs(step.Id, absent, frame.Item);

        string Values(Language language) => string.Join(", ", known.Select(r =>
            $"{r.Definition.Id} = {Presenter.Plainly(r.Definition, frame.Values, r.ItemFor(frame.Item))?.Text(language) ?? "0"}")
                .Concat(read.Except(known).Select(r => r.Definition.Id)));
        var message = new Localized(
            $"ステップ {step.Id} が有限の値になりません（0 による割り算、負の数の根、範囲外の引数、桁あふれ、または該当する場合がない）。",
            $"The step {step.Id} has no finite value: a division by zero, a root of a negative number, an argument out of range, an overflow, or no case that fits.");
        return new Diagnostic(
            step.Per is null ? message : OfItem(step.Per, frame.Item, message),
            new($"次の値を確かめてください: {Values(Language.Japanese)}", $"Check these values: {Values(Language.English)}"))
        {
            Path = step.PathAt(frame.Item),
            Label = step.Label,
        };
    }

    public static Diagnostic Needs(string user, Definition absent, int item = 0) => new(
        new($"{user} には {absent.PathAt(item)} が必要ですが、値がありません。", $"{user} needs {absent.PathAt(item)}, which has no value."),
        absent is InputDefinition ? new("この入力を指定してください。", "Give this input.") : new("ルールセットの when を確かめてください。", "Check the 'when' conditions of the ruleset."))
    {
        Path = absent.PathAt(item),
        Label = absent.Label,
    };

    /// <summary>A check that cannot be judged must never count as passed.</summary>
    public static Diagnostic Unjudged(CheckDefinition check, Frame frame)
    {
        if (check.Reads().FirstOrDefault(read => read.Per is null && double.IsNaN(frame.Scalars[read.Slot])) is { } absent)
            return Needs(check.Id, absent);
        return new Diagnostic(
            new($"照査 {check.Id} を判定できません。応答値は 0 以上、許容値は正の有限の値である必要があります。",
                $"The check {check.Id} cannot be judged: its demand must be 0 or more, and its allowable above 0 and finite."),
            new($"{check.Demand.Id} と {check.Allowable.Id} を確かめてください。", $"Check {check.Demand.Id} and {check.Allowable.Id}."))
        {
            Path = check.Allowable.Id,
            Label = check.Label,
        };
    }

    public static Diagnostic NothingChecked() => new(
        new("この入力に当てはまる照査がひとつもありません。", "No check applies to these inputs."),
        new("照査に必要な入力を指定してください。", "Give the inputs that a check needs."));

    public static Diagnostic IdleOverride(StepDefinition step) => new(
        new($"{step.Id} はこのケースでは計算されないため、指定した値は使われません。", $"{step.Id} is not calculated in this case, so its override would have no effect."),
        new("overrides からこの項目を消してください。", "Remove it from 'overrides'."))
    {
        Path = step.Id,
        Label = step.Label,
    };

    public static Diagnostic NegativeOverride(StepDefinition step) => new(
        new($"{step.Id} は負の値にできません。", $"{step.Id} cannot be negative."),
        new("0 以上の値を指定してください。", "Give a value of 0 or more."))
    {
        Path = step.Id,
        Label = step.Label,
    };

    public static Diagnostic OverrideCount(StepDefinition step, int items) => new(
        new($"{step.Id} には {items} 個の値が必要です。", $"{step.Id} needs {items} values."),
        new("項目ごとにひとつずつ並べてください。", "List one for each item."))
    {
        Path = step.Id,
        Label = step.Label,
    };
}
