using Compliance.Solvers.Algebra;

namespace Compliance.Solvers.Tunnels;

internal sealed record LoadIncrement(double Load, double Displacement);

/// <summary>
/// Pushes the tunnel through joint elements. Each slips by p²/(k·(p_max − p)) (eq. 6), with p_max from the strength of its own stretch
/// of the outline and k its share of K₀ by length. The elastic movement is the ground's alone.
/// </summary>
internal sealed class JointLoading
{
    private const double Tolerance = 1e-9;
    private const int MostIterations = 100;

    private readonly double[] _limits, _springs;
    private readonly Symmetric _flexibility;
    private readonly double _slipResistance;

    public JointLoading(MeshSolution ground, Soil soil, double slipResistance)
    {
        var outline = ground.Mesh.Grid.Outline;
        var faces = PerimeterShear.Faces(outline, soil);
        var (arcs, perimeter) = (ground.JointArcs, outline.Perimeter);
        List<int> joints = [];
        List<double> limits = [], springs = [];
        var total = 0.0;
        for (var i = 0; i < arcs.Length; i++)
        {
            var from = (arcs[i] + (i > 0 ? arcs[i - 1] : arcs[^1] - perimeter)) / 2;
            var to = (arcs[i] + (i + 1 < arcs.Length ? arcs[i + 1] : arcs[0] + perimeter)) / 2;
            var resistance = 0.0;
            foreach (var turn in (double[])[-perimeter, 0, perimeter])
                resistance += ResistanceBetween(faces, soil, from + turn, to + turn);
            // A joint in soil without strength carries nothing.
            if (resistance <= 0)
                continue;
            joints.Add(i);
            limits.Add(resistance);
            springs.Add(ground.Spring * (to - from) / perimeter);
            total += resistance;
        }
        (_limits, _springs, _slipResistance) = ([.. limits.ConvertAll(limit => limit / total * slipResistance)], [.. springs], slipResistance);
        _flexibility = Flexibility(ground.Stiffness, joints);
    }

    public int Joints => _limits.Length;

    /// <param name="shares">The loads as rising shares of P_max, each above 0 and below 1.</param>
    public List<LoadIncrement> Load(IReadOnlyList<double> shares, CancellationToken cancellation = default)
    {
        var forces = new double[Joints];
        var increments = new List<LoadIncrement>();
        var before = 0.0;
        foreach (var share in shares)
        {
            cancellation.ThrowIfCancellationRequested();
            // Each joint first takes its part of the increment by what it has left, which keeps it under its limit.
            for (var i = 0; i < Joints; i++)
                forces[i] += (_limits[i] - forces[i]) * (share - before) / (1 - before);
            increments.Add(Balance(forces, share * _slipResistance));
            before = share;
        }
        return increments;
    }

    /// <summary>Newton's method on the joint forces, keeping their sum, until every joint agrees on the tunnel's movement.</summary>
    private LoadIncrement Balance(double[] forces, double load)
    {
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var tangent = _flexibility.Copy();
            var (movements, ones) = (new double[Joints], new double[Joints]);
            double least = double.PositiveInfinity, most = 0;
            for (var i = 0; i < Joints; i++)
            {
                var (size, spare) = (Math.Abs(forces[i]), _limits[i] - Math.Abs(forces[i]));
                movements[i] = forces[i] * size / (_springs[i] * spare);
                for (var j = 0; j < Joints; j++)
                    movements[i] += _flexibility[i, j] * forces[j];
                tangent[i, i] += size * (_limits[i] + spare) / (_springs[i] * spare * spare);
                (ones[i], least, most) = (1, Math.Min(least, movements[i]), Math.Max(most, movements[i]));
            }
            if (most - least <= Tolerance * most)
                return new LoadIncrement(load, (least + most) / 2);

            tangent.Eliminate(Joints);
            tangent.Solve(movements);
            tangent.Solve(ones);
            var displacement = movements.Sum() / ones.Sum();
            var step = 1.0;
            for (var i = 0; i < Joints; i++)
            {
                var change = displacement * ones[i] - movements[i];
                step = Math.Min(step, 0.8 * (_limits[i] - Math.Sign(change) * forces[i]) / Math.Abs(change));
            }
            for (var i = 0; i < Joints; i++)
                forces[i] += step * (displacement * ones[i] - movements[i]);
        }
        throw NotConverged.Because(new(
            $"荷重 {load / 1000:0.#} kN/m でジョイント要素の力がつり合いません。", $"The joint elements found no balance under {load / 1000:0.#} kN/m."));
    }

    private static double ResistanceBetween(List<Face> faces, Soil soil, double from, double to)
    {
        double resistance = 0, start = 0;
        foreach (var face in faces)
        {
            var (first, last) = (Math.Max(from, start), Math.Min(to, start + face.Length));
            if (last > first)
            {
                var depth = face.From.Toward(face.To, ((first + last) / 2 - start) / face.Length).Z;
                var normal = soil.VerticalStress(depth) * soil.NormalShare((face.To.X - face.From.X) / face.Length);
                resistance += soil.Strength(face.Layer, normal) * (last - first);
            }
            start += face.Length;
        }
        return resistance;
    }

    private static Symmetric Flexibility(Symmetric stiffness, List<int> joints)
    {
        var factor = stiffness.Copy();
        factor.Eliminate(factor.Size);
        var flexibility = new Symmetric(joints.Count);
        for (var i = 0; i < joints.Count; i++)
        {
            var column = new double[factor.Size];
            column[joints[i]] = 1;
            factor.Solve(column);
            for (var j = i; j < joints.Count; j++)
                flexibility[i, j] = column[joints[j]];
        }
        return flexibility;
    }
}
