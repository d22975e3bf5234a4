using System.Numerics;

namespace Compliance.Methods.Tests.Settlement;

/// <summary>
/// The paper's boundary-value problem (eq. 1 to 5), solved as linear equations in the general solution and using none of its closed
/// forms. Two pipes meet at the joint; one that runs to infinity keeps only the waves that die away.
/// </summary>
internal sealed class DirectBeam
{
    private readonly (int Pipe, Complex Root, Complex Phase)[] _waves;
    private readonly double[] _amplitudes, _ground;
    private readonly double _joint;

    /// <param name="compliance">EI over the joint's rotational stiffness; 0 without a joint.</param>
    /// <param name="wallToJoint">Null for a pipe across an edge, whose firm side is three times as stiff.</param>
    public DirectBeam(double settlement, double beta, double compliance, double? wallToJoint)
    {
        (_joint, _ground) = (wallToJoint ?? 0, [wallToJoint is null ? 0 : settlement, settlement]);
        (int, Complex)[] roots = wallToJoint is null
            ? [(0, Math.Pow(3, 0.25) * new Complex(beta, beta)), (1, new(-beta, beta))]
            : [(0, new(beta, beta)), (0, new(-beta, beta)), (1, new(-beta, beta))];
        _waves = [.. roots.SelectMany(root => new[] { (root.Item1, root.Item2, Complex.One), (root.Item1, root.Item2, Complex.ImaginaryOne) })];

        var equations = new List<double[]>();
        for (var order = 0; order < 4; order++)
        {
            var kink = order == 1 ? compliance : 0;
            var terms = _waves.Select((_, i) => Wave(i, 0, _joint, order) + kink * Wave(i, 0, _joint, 2) - Wave(i, 1, _joint, order));
            equations.Add([.. terms, order == 0 ? _ground[1] - _ground[0] : 0]);
            if (wallToJoint is not null && order < 2)
                equations.Add([.. _waves.Select((_, i) => Wave(i, 0, 0, order)), order == 0 ? -settlement : 0]);
        }
        _amplitudes = Solve(equations);
    }

    public double Rotation => Math.Abs(On(1, _joint, 1) - On(0, _joint, 1));

    public double Deflection(double x) => On(x < _joint ? 0 : 1, x, 0);

    public double Curvature(double x) => On(x < _joint ? 0 : 1, x, 2);

    private static double[] Solve(List<double[]> rows)
    {
        for (var column = 0; column < rows.Count; column++)
        {
            var best = Enumerable.Range(column, rows.Count - column).MaxBy(row => Math.Abs(rows[row][column]));
            (rows[column], rows[best]) = (rows[best], rows[column]);
            foreach (var row in Enumerable.Range(0, rows.Count).Where(row => row != column))
                rows[row] = [.. rows[row].Zip(rows[column], (own, pivot) => own - pivot * rows[row][column] / rows[column][column])];
        }
        return [.. rows.Select((row, i) => row[^1] / row[i])];
    }

    private double On(int pipe, double x, int order) => (order == 0 ? _ground[pipe] : 0) + _amplitudes.Select((a, i) => a * Wave(i, pipe, x, order)).Sum();

    private double Wave(int index, int pipe, double x, int order) =>
        _waves[index] is var (own, root, phase) && own == pipe ? (phase * Complex.Pow(root, order) * Complex.Exp(root * (x - _joint))).Real : 0;
}
