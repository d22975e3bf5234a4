using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Formulas;
using Compliance.Engine.Solving;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>One line of the calculation.</summary>
internal sealed class StepDefinition : Definition
{
    public StepDefinition() => Hot = new HotCode(() => Emitter.Compile(this));

    public HotCode Hot { get; }

    /// <summary>The id of its load case.</summary>
    public string? Load { get; init; }

    /// <summary>The id of its chapter in a default book.</summary>
    public string? Section { get; init; }

    /// <summary>It may have no value, in a case or for an item.</summary>
    public bool IsConditional { get; init; }

    /// <summary>An override may be negative.</summary>
    public bool IsSigned { get; init; }

    /// <summary>A solver's result that is a capacity is rounded toward zero.</summary>
    public bool RoundsDown { get; init; }

    // The rest is set by the compiler once the step has a slot, since a per-item step may read its own value above.

    public Term? When { get; set; }

    /// <summary>The first whose condition holds is used; if none does, the step does not apply.</summary>
    public Recipe[] Recipes { get; set; } = [];

    /// <summary>It depends on a plot's variable, so only curves evaluate it.</summary>
    public bool IsPlotOnly { get; set; }

    /// <summary>The limits that can be judged as soon as it has its value.</summary>
    public Limit[] Limits { get; set; } = [];

    /// <summary>What it reads directly, in its conditions too.</summary>
    public IEnumerable<Definition> Reads() =>
        (When?.References() ?? []).Concat(Recipes.SelectMany(r => r.References())).Select(r => r.Definition).Distinct();

    /// <summary>The recipe that applies to the frame's item, if any.</summary>
    /// <param name="undecided">The condition that had no value, if one had none.</param>
    public Recipe? Choose(Frame frame, out Term? undecided)
    {
        undecided = null;
        if (When?.Evaluate(frame) is { } applies and not 1)
        {
            undecided = applies == 0 ? null : When;
            return null;
        }
        foreach (var recipe in Recipes)
        {
            var holds = recipe.When?.Evaluate(frame) ?? 1;
            if (holds == 1)
                return recipe;
            if (holds != 0)
            {
                undecided = recipe.When;
                break;
            }
        }
        return null;
    }
}

/// <param name="Value">In the step's unit.</param>
internal sealed record Branch(Term? When, Term Value, FormulaCase Case);

/// <summary>A formula tied to a ruleset's values.</summary>
internal sealed class Recipe(Formula formula, IReadOnlyDictionary<string, Reference> arguments, Branch[] branches)
{
    public Formula Formula => formula;

    /// <summary>By parameter name.</summary>
    public IReadOnlyDictionary<string, Reference> Arguments => arguments;

    public IReadOnlyList<Branch> Branches => branches;

    public Term? When { get; init; }

    public Localized? Label { get; init; }

    public ISolver? Solver { get; init; }

    /// <summary>What the solver's trials read. They may be later steps, so they are set last.</summary>
    public IReadOnlyList<Target> Tries { get; set; } = [];

    public IEnumerable<Reference> References() => (When?.References() ?? []).Concat(arguments.Values);

    /// <summary>The index of the branch that holds; −1 if none does or a condition has no value.</summary>
    public int Select(Frame frame)
    {
        for (var index = 0; index < branches.Length; index++)
        {
            var holds = branches[index].When?.Evaluate(frame) ?? 1;
            if (holds != 0)
                return holds == 1 ? index : -1;
        }
        return -1;
    }

    public double Evaluate(Frame frame) => Select(frame) is >= 0 and var index ? branches[index].Value.Evaluate(frame) : double.NaN;
}
