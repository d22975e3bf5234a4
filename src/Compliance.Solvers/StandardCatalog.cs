using Compliance.Engine.Rulesets;
using Compliance.Engine.Solving;

namespace Compliance.Solvers;

/// <summary>The built-in rulesets, with the solvers that they name.</summary>
public static class StandardCatalog
{
    public static RulesetCatalog Rulesets { get; } = new(FindSolver);

    // A released version stays here for good, so that old books still verify.
    private static ISolver? FindSolver(string id) => id switch
    {
        _ => null,
    };
}
