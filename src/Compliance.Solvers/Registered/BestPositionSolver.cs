using Compliance.Engine.Solving;
using Compliance.Solvers.Searching;

namespace Compliance.Solvers.Registered;

/// <summary>The <c>position</c> between <c>from</c> and <c>to</c> for the length <c>varied</c> that gives the largest <c>value</c>.</summary>
internal sealed class BestPositionSolver : ISolver
{
    public const string Name = "best-position@1";

    private const double StepsPerMetre = 10_000;
    private const int Intervals = 48;

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var function = call.Varying("varied").AsFunction(call);
        var from = call["from"];
        var peak = PeakSearch.Find(function, PeakSearch.Geometric(from, Math.Max(call["to"], 2 * from), Intervals), 0.5 / StepsPerMetre);

        // The peak may stand at a cliff, so the value is taken at a position that the book can print in full.
        var (position, value) = (from, double.NegativeInfinity);
        for (var step = -1; step <= 1; step++)
        {
            var candidate = Math.Max(from, (Math.Round(peak.At * StepsPerMetre) + step) / StepsPerMetre);
            if (function(candidate) is var found && found > value)
                (position, value) = (candidate, found);
        }
        return new Solution(new Dictionary<string, double> { ["position"] = position, ["value"] = value }, 1 / StepsPerMetre / position);
    }
}
