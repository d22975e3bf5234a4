using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Formulas;

/// <param name="Unit">The unit in which the book substitutes; null for a choice or a list.</param>
internal sealed record Parameter(string Name, Unit? Unit, Place Place);

/// <param name="When">Null for "otherwise".</param>
internal sealed record FormulaCase(Syntax? When, Syntax Expression, Place Place, Localized? Label = null, bool IsExtension = false);

/// <summary>A formula of the registry, not yet tied to a ruleset's values.</summary>
internal sealed record Formula
{
    public required string Id { get; init; }

    public required MapNode Document { get; init; }

    public required IReadOnlyList<Parameter> Parameters { get; init; }

    public required Localized Source { get; init; }

    /// <summary>The first whose condition holds gives the value. Tables and interpolations are read into cases. None for a solver.</summary>
    public IReadOnlyList<FormulaCase> Cases { get; init; } = [];

    /// <summary>For an empirical formula, the unit of the number that it gives.</summary>
    public Unit? Empirical { get; init; }

    public Localized? Note { get; init; }

    public bool IsExtension { get; init; }

    /// <summary>The solver's id and version.</summary>
    public string? Solver { get; init; }

    /// <summary>Which of the solver's outputs this formula gives.</summary>
    public string? Output { get; init; }

    /// <summary>How the solver works and what its residual means.</summary>
    public Localized? Method { get; init; }
}
