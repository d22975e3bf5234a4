using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Tracing;

/// <summary>Labels that stand alone. A ruleset's own lean on a book's headings, so two load cases share them.</summary>
internal static class Labels
{
    public static Localized LabelOf(this Ruleset ruleset, CheckDefinition check) => InLoad(check.Label, check.Load, ruleset);

    public static Localized LabelOf(this Ruleset ruleset, ValueKey key) => key switch
    {
        { Item: { } item, Definition: { Per.Label: var list, Label: var own } } =>
            new($"{own.Ja}（{list.Ja} {item + 1}）", $"{own.En} ({list.En}, no. {item + 1})"),
        { Definition: StepDefinition step } when ruleset.Steps.Any(other => other != step && other.Label == step.Label) =>
            InLoad(step.Label, step.Load, ruleset),
        _ => key.Definition.Label,
    };

    private static Localized InLoad(Localized label, string? load, Ruleset ruleset) =>
        load is not null && ruleset.Loads[load] is var name ? new($"{label.Ja}（{name.Ja}）", $"{label.En} ({name.En})") : label;
}
