using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Solving;

/// <summary>A formula that needs an algorithm. It is a pure function of its call, and safe on any thread.</summary>
internal interface ISolver
{
    /// <summary>With its version, as formulas name it: <c>peak-search@1</c>. A change of results is a new version.</summary>
    string Id { get; }

    /// <exception cref="InputException">
    /// The problem is impossible or did not converge. A diagnostic whose path is a parameter's name is placed at that input.
    /// </exception>
    Solution Solve(SolverCall call);
}

/// <summary>What a solver found.</summary>
/// <param name="Outputs">By name, in SI; for a step that is a choice, the option's index.</param>
/// <param name="Residual">Its relative error, as the formula's <c>method</c> explains it.</param>
internal sealed record Solution(IReadOnlyDictionary<string, double> Outputs, double Residual)
{
    /// <summary>Numbers for the book's tables and figures, in SI.</summary>
    public IReadOnlyDictionary<string, double[]> Series { get; init; } = new Dictionary<string, double[]>();

    public IReadOnlyList<Localized> Warnings { get; init; } = [];
}
