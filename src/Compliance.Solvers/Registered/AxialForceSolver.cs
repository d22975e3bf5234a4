using Compliance.Engine.Solving;
using Compliance.Solvers.Tunnels;

namespace Compliance.Solvers.Registered;

/// <summary>The peak axial <c>force</c> and <c>slip</c> of a bar on hyperbolic springs in a ground wave.</summary>
internal sealed class AxialForceSolver : ISolver
{
    public const string Name = "slipping-bar@1";

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var bar = SlippingBar.Solve(call["EA"], call["K_0"], call["P_max"], call["U"], call["L"]);
        return new Solution(new Dictionary<string, double> { ["force"] = bar.PeakForce, ["slip"] = bar.PeakSlip }, bar.Change);
    }
}
