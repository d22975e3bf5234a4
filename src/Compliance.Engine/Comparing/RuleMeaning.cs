using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Comparing;

/// <summary>What a rule computes, without its wording. Two rules that compute alike give equal values here.</summary>
internal static class RuleMeaning
{
    /// <summary>The keys of an entry that only a reader sees.</summary>
    public static string[] Wording { get; } = ["label", "note", "source", "method", "section", "load", "dms", "message", "cure", "text", "extension"];

    public static string? Of(Ruleset ruleset, string stepId) => ruleset.Find(stepId) is not StepDefinition step ? null : string.Join('\n', [
        Line(RuleSections.Entries(ruleset, RuleSections.Steps)[stepId]),
        .. step.Recipes.Select(recipe => Line(recipe.Formula.Document)),
        .. step.Reads().Select(read => read.Id),
    ]);

    public static (string, string, double, string)? Of(CheckDefinition? check) => check is null ? null
        : (check.Demand.Id, check.Allowable.Id, check.SafetyFactor, check.When is null ? "" : PlainMath.Write(RuleText.Line(check.When), default));

    public static (double, int, bool) RoundingOf(StepDefinition step) => (step.Unit.Factor, step.Decimals, step.RoundsDown);

    private static string Line(Node entry) => CanonicalForm.Line(((MapNode)entry).Without([.. Wording, "symbol"]));
}
