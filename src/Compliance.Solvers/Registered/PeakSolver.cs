using Compliance.Engine.Solving;
using Compliance.Solvers.Searching;

namespace Compliance.Solvers.Registered;

/// <summary>The <c>position</c> between <c>from</c> (or 0) and <c>to</c> at which a wave of the given <c>wavenumber</c> is largest in size.</summary>
internal sealed class PeakSolver : ISolver
{
    public const string Name = "peak-search@1";

    private const double Tolerance = 1e-5;
    private const double SampleAngle = Math.PI / 8;

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var (from, to, wavenumber) = (call.Optional("from") ?? 0, call["to"], call["wavenumber"]);
        var function = call.VaryingItself().AsFunction(call);
        var intervals = (int)Math.Clamp(Math.Ceiling(Math.Abs(to - from) * wavenumber / SampleAngle - 1e-9), 2, 10_000);
        var samples = PeakSearch.Even(Math.Min(from, to), Math.Max(from, to), intervals);
        var peak = PeakSearch.Find(position => Math.Abs(function(position)), samples, Tolerance / wavenumber);
        return new Solution(new Dictionary<string, double> { ["position"] = peak.At }, Tolerance);
    }
}
