using Compliance.Engine.Diagnostics;

namespace Compliance.Solvers.Tunnels;

/// <param name="PeakForce">Where the ground stands still.</param>
/// <param name="PeakSlip">At the crest of the ground's movement.</param>
/// <param name="Change">How much the two moved, at most, when the divisions were last doubled.</param>
internal sealed record BarSolution(double PeakForce, double PeakSlip, double Change);

/// <summary>
/// EA·u″ + p(r) = 0 with r = U·sin kx − u and the hyperbolic spring p, by finite differences over a quarter wave and Newton's method.
/// With ξ = kx and ρ = r/U it reads ρ″ = a·ρ/(1 + b·|ρ|) − sin ξ, with ρ(0) = 0 and ρ′(π/2) = 0.
/// </summary>
internal static class SlippingBar
{
    private const double Tolerance = 1e-5;
    private const int MostDivisions = 1 << 16;
    private const int MostIterations = 500;

    public static BarSolution Solve(double axialStiffness, double initialSpring, double slipResistance, double amplitude, double wavelength)
    {
        var k = 2 * Math.PI / wavelength;
        var (a, b) = (initialSpring / (axialStiffness * k * k), initialSpring * amplitude / slipResistance);
        BarSolution? coarser = null;
        for (var divisions = 64; divisions <= MostDivisions; divisions *= 2)
        {
            // The spring turns from one limit to the other close to ξ = 0, so the points crowd there.
            var xi = new double[divisions + 1];
            for (var i = 0; i <= divisions; i++)
                xi[i] = Math.PI / 2 * i / divisions * i / divisions;
            var rho = Slips(xi, a, b);

            var pull = 0.0;
            for (var i = 0; i < divisions; i++)
                pull += (Spring(rho[i], a, b) + Spring(rho[i + 1], a, b)) / 2 * (xi[i + 1] - xi[i]);
            var finer = new BarSolution(axialStiffness * k * amplitude * pull, amplitude * rho[^1], 0);
            var change = coarser is null ? 1 : Math.Max(Change(coarser.PeakForce, finer.PeakForce), Change(coarser.PeakSlip, finer.PeakSlip));
            if (change <= Tolerance)
                return finer with { Change = change };
            coarser = finer;
        }
        throw NoSolution();
    }

    private static double Spring(double rho, double a, double b) => a * rho / (1 + b * Math.Abs(rho));

    private static double Change(double before, double after) => before == after ? 0 : Math.Abs(after / before - 1);

    // The spring is concave, so from ρ = 0 the iterates rise to the solution and never overshoot it.
    private static double[] Slips(double[] xi, double a, double b)
    {
        var last = xi.Length - 1;
        var (rho, factors, changes) = (new double[last + 1], new double[last + 1], new double[last + 1]);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            for (var i = 1; i <= last; i++)
            {
                var (before, after) = (1 / (xi[i] - xi[i - 1]), i < last ? 1 / (xi[i + 1] - xi[i]) : 0);
                var width = (xi[Math.Min(i + 1, last)] - xi[i - 1]) / 2;
                var softening = 1 + b * Math.Abs(rho[i]);
                var unbalanced = width * (Math.Sin(xi[i]) - Spring(rho[i], a, b))
                    - before * (rho[i] - rho[i - 1]) + after * (rho[Math.Min(i + 1, last)] - rho[i]);
                var pivot = before * (1 - factors[i - 1]) + after + width * a / (softening * softening);
                factors[i] = after / pivot;
                changes[i] = (unbalanced + before * changes[i - 1]) / pivot;
            }
            var settled = true;
            for (var i = last; i >= 1; i--)
            {
                changes[i] += i < last ? factors[i] * changes[i + 1] : 0;
                rho[i] += changes[i];
                settled &= Math.Abs(changes[i]) <= 1e-8 * Math.Abs(rho[i]);
            }
            if (settled)
                return rho;
        }
        throw NoSolution();
    }

    private static InputException NoSolution() =>
        NotConverged.Because(new("軸力の解が 0.1 % 以内に収束しません。", "The axial force did not settle to within 0.1 %."));
}
