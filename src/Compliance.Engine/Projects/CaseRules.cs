using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Quantities;
using FluentValidation;
using FluentValidation.Results;

namespace Compliance.Engine.Projects;

/// <summary>A case whose values have each been read, as far as they could be.</summary>
/// <param name="IsOpen">More inputs are still to come.</param>
internal sealed record CaseDraft(ProjectCase Case, MapNode Inputs, IReadOnlyList<RaisedFactor> Factors, IReadOnlySet<int> Unread, bool IsOpen);

/// <summary>The rules that span several values of a case, which no schema can state.</summary>
internal sealed class CaseRules : AbstractValidator<CaseDraft>
{
    private static readonly CaseRules Instance = new();

    // One chain, because each RuleFor compiles an expression tree at every start.
    private CaseRules() => RuleFor(draft => draft).Custom(KeepsToTheMethod).Custom(OnlyRaisesFactors).Custom(OverridesEveryItem);

    public static IEnumerable<Diagnostic> Faults(CaseDraft draft) => Instance.Validate(draft).Errors.Select(failure => (Diagnostic)failure.CustomState);

    private static void KeepsToTheMethod(CaseDraft draft, ValidationContext<CaseDraft> context)
    {
        foreach (var refusal in draft.IsOpen ? [] : InputLimits.Refusals(draft.Case.Ruleset, draft.Case.Inputs, draft.Unread))
            Fail(context, refusal with { Place = NearestPlace(draft.Inputs, refusal.Path) ?? draft.Case.Place });
    }

    private static void OnlyRaisesFactors(CaseDraft draft, ValidationContext<CaseDraft> context)
    {
        foreach (var (check, value, place) in draft.Factors.Where(f => f.Value < f.Check.SafetyFactor))
        {
            var (given, least) = (Units.Write(value, Unit.One), Units.Write(check.SafetyFactor, Unit.One));
            Fail(context, new Diagnostic(
                new($"安全率 {given} はルールセットの {least} を下回ります。", $"The safety factor {given} is lower than the ruleset's {least}."),
                new($"安全率は引き上げることしかできません。{least} 以上にしてください。", $"A project may only raise it: write {least} or more."), place)
            { Path = $"safety_factors.{check.Id}", Label = check.Label });
        }
    }

    private static void OverridesEveryItem(CaseDraft draft, ValidationContext<CaseDraft> context)
    {
        foreach (var (step, values, _, place) in draft.Case.Overrides)
        {
            if (step.Per is not { } list || draft.Unread.Contains(list.Slot) || draft.Case.Inputs.Count(list.Slot) is var count && count == values.Count)
                continue;
            Fail(context, new Diagnostic(
                new($"値が {values.Count} 個ですが、{list.Id} は {count} 項目です。", $"There are {values.Count} values, but {list.Id} has {count} items."),
                new("項目ごとに 1 つずつ値を書いてください。", "Write one value for each item."), place)
            { Path = $"overrides.{step.Id}.value", Label = step.Label });
        }
    }

    private static void Fail(ValidationContext<CaseDraft> context, Diagnostic fault) =>
        context.AddFailure(new ValidationFailure(fault.Path, fault.Message.En) { CustomState = fault });

    // The value at the path or, if it is not written, the nearest key above it.
    private static Place? NearestPlace(MapNode inputs, string? path)
    {
        Node node = inputs;
        Place? place = null;
        foreach (var step in NodePath.Parse(path ?? "") ?? [])
        {
            if (step.In(node) is not { } child)
                break;
            place = child is not ScalarNode && node is MapNode map ? map.Entries.First(e => e.Key == step.Key).KeyPlace : child.Place;
            node = child;
        }
        return place?.Source is null ? null : place;
    }
}
