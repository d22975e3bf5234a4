using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>The value of an input, a constant or a step in one case.</summary>
internal class ValueResult(Definition definition, IReadOnlyList<Shown?> items)
{
    public Definition Definition => definition;

    public string Id => definition.Id;

    /// <summary>Its symbol, or its label if it has none.</summary>
    public MathNode Symbol => SymbolTypesetter.SymbolOf(definition);

    /// <summary>One value; or one for each item of its list, null where that item has none.</summary>
    public IReadOnlyList<Shown?> Items => items;

    /// <summary>The value of one that is not per item.</summary>
    public Shown Value => items[0]!;
}

internal sealed class StepResult(StepDefinition step, IReadOnlyList<Shown?> items, Lazy<IReadOnlyList<Working?>> workings) : ValueResult(step, items)
{
    public StepDefinition Step => step;

    /// <summary>Set if the engineer gave the value. The working then shows what the formula would have given.</summary>
    public Override? Override { get; init; }

    /// <summary>How each item came about; null where the step does not apply, or is overridden and cannot be worked. Set on first use.</summary>
    public IReadOnlyList<Working?> Workings => workings.Value;
}
