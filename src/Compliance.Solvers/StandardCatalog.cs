using Compliance.Engine.Rulesets;
using Compliance.Engine.Solving;
using Compliance.Solvers.Registered;

namespace Compliance.Solvers;

/// <summary>The built-in rulesets, with the solvers that they name.</summary>
public static class StandardCatalog
{
    public static RulesetCatalog Rulesets { get; } = new(FindSolver);

    // A released version stays here for good, so that old books still verify.
    private static ISolver? FindSolver(string id) => id switch
    {
        PeakSolver.Name => new PeakSolver(),
        CapacitySolver.Name => new CapacitySolver(),
        BestPositionSolver.Name => new BestPositionSolver(),
        PerimeterSolver.Name => new PerimeterSolver(),
        FiniteElementSolver.Name => new FiniteElementSolver(),
        AxialForceSolver.Name => new AxialForceSolver(),
        _ => null,
    };
}
