using Compliance.Engine.Formulas;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Solving;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>A value that a step reads: one row of its legend.</summary>
/// <param name="Unit">The unit in which it is put in.</param>
/// <param name="Item">Which item is read: 0 if it is not per item, null if the step goes through them all or starts above the first.</param>
/// <param name="Value">As it is put in; null if the step goes through all its items.</param>
internal sealed record Operand(Definition Definition, MathNode Symbol, Unit Unit, int? Item, Shown? Value)
{
    /// <summary>It is the value of the item before the one that is being worked.</summary>
    public bool IsAbove { get; init; }
}

/// <summary>A true statement that led to the branch taken: h ≤ 1.5, and with its numbers 1.20 ≤ 1.5.</summary>
/// <param name="Numbers">Null where it has none, as for a choice.</param>
internal sealed record Fact(MathNode Symbols, MathNode? Numbers);

/// <summary>One row of a piecewise formula or a table.</summary>
/// <param name="Condition">Null for "otherwise".</param>
internal sealed record BranchRow(Localized? Label, MathNode? Condition, MathNode Expression, bool IsExtension = false);

/// <summary>How one value of a step came about.</summary>
internal sealed record Working
{
    /// <summary>Its id, source, note and, for a solver, its method.</summary>
    public required Formula Formula { get; init; }

    /// <summary>What the formula gives.</summary>
    public required Shown Result { get; init; }

    /// <summary>The right-hand side in symbols; null for a solver.</summary>
    public MathNode? Symbols { get; init; }

    /// <summary>The same with numbers put in; null where it would only repeat the formula or the result.</summary>
    public MathNode? Numbers { get; init; }

    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <summary>Every branch, if there are several.</summary>
    public IReadOnlyList<BranchRow> Branches { get; init; } = [];

    /// <summary>The index of the branch taken.</summary>
    public int Branch { get; init; }

    /// <summary>The name of the branch or alternative taken, if the ruleset gives one.</summary>
    public Localized? BranchLabel { get; init; }

    public IReadOnlyList<Operand> Operands { get; init; } = [];

    /// <summary>The formula, or this branch of it, is ours and not the source's.</summary>
    public bool IsExtension { get; init; }

    public Solution? Solution { get; init; }
}
