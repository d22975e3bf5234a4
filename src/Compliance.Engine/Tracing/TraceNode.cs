using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Tracing;

/// <summary>One check or value in a trace, with what it rests on.</summary>
internal abstract class TraceNode
{
    /// <summary>What <see cref="Trace.Of"/> takes to start from here.</summary>
    public abstract string Id { get; }

    public abstract Localized Label { get; }

    /// <summary>It is set out in full earlier in the same trace, and has no children here.</summary>
    public bool IsRepeat { get; set; }

    /// <summary>Its parent is a solver that works it out again and again, with trial values.</summary>
    public bool IsTried { get; init; }

    public IReadOnlyList<TraceNode> Children { get; set; } = [];
}

/// <summary>Its children are the demand, the allowable, and whatever decides that it applies.</summary>
internal sealed class CheckNode(CheckResult check, Ruleset ruleset) : TraceNode
{
    /// <summary>Where a step has the same id, the check's starts with this.</summary>
    public const string Prefix = "check:";

    public CheckResult Check => check;

    public override string Id => ruleset.Find(check.Id) is null ? check.Id : Prefix + check.Id;

    public override Localized Label => ruleset.LabelOf(check.Check);
}

/// <summary>An input, a constant or a step. If it stands for all items of a list, each is a child.</summary>
internal sealed class ValueNode(ValueKey key, CaseResult result) : TraceNode
{
    public ValueKey Key => key;

    public Definition Definition => key.Definition;

    public override string Id => key.Path;

    public override Localized Label => Definition.Label;

    /// <summary>Null if the ruleset gives it none.</summary>
    public MathNode? Symbol => Definition.Symbol is null ? null : SymbolTypesetter.SymbolOf(Definition);

    /// <summary>Its one value, or one for each item, null where an item has none.</summary>
    public IReadOnlyList<Shown?> Values => key.Item is { } item ? [Found.Items[item]] : Found.Items;

    /// <summary>For one value of a step. Under an override it shows what the formula would have given.</summary>
    public Working? Working => key.IsColumn ? null : (Found as StepResult)?.Workings[key.Item ?? 0];

    public Override? Override => (Found as StepResult)?.Override;

    /// <summary>For one value of an input: as it was typed, and where.</summary>
    public GivenInput? Given => Definition is InputDefinition ? result.Case.Given.GetValueOrDefault(Id) : null;

    private ValueResult Found => result.Find(Definition.Id)!;
}
