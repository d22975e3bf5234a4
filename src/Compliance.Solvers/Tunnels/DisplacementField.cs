using Compliance.Solvers.Meshing;

namespace Compliance.Solvers.Tunnels;

/// <summary>
/// The soil's movement along the tunnel, held at the bottom and at the far sides. The kept unknowns are its movements at the joint
/// elements, between which the nodes on the outline are interpolated. A displacement model is too stiff, never too soft.
/// </summary>
internal sealed class DisplacementField : ShearField
{
    private const int MostJoints = 64;

    private readonly Tie[] _ties;

    public DisplacementField(Mesh mesh, double[] rowModuli)
        : base(mesh, rowModuli)
    {
        _ties = new Tie[mesh.Points.Count];
        var perimeter = mesh.Grid.Outline.Perimeter;
        var nodes = mesh.TunnelNodes.ToArray();
        var arcs = Array.ConvertAll(nodes, node => mesh.Grid.Outline.ArcTo(mesh.Points[node]));
        Array.Sort(arcs, nodes);

        // The first node at or past each of the equal divisions of the outline carries a joint.
        var joints = new List<double>();
        foreach (var arc in arcs)
        {
            if (joints.Count == 0 || Division(arc) > Division(joints[^1]))
                joints.Add(arc);
        }
        JointArcs = [.. joints];
        for (int i = 0, joint = 0; i < nodes.Length; i++)
        {
            if (joint + 1 < joints.Count && arcs[i] >= joints[joint + 1])
                joint++;
            var next = joint + 1 < joints.Count ? joints[joint + 1] : joints[0] + perimeter;
            var share = (arcs[i] - joints[joint]) / (next - joints[joint]);
            _ties[nodes[i]] = new Tie(joint, 1 - share, (joint + 1) % joints.Count, share);
        }

        var count = joints.Count;
        for (var node = 0; node < _ties.Length; node++)
        {
            if (_ties[node] is { FirstWeight: 0, SecondWeight: 0 } && !mesh.IsOnBottom(node) && !mesh.IsOnSide(node))
                _ties[node] = new Tie(count++, 1);
        }
        Unknowns = count;

        int Division(double arc) => Math.Min(MostJoints - 1, (int)(arc / perimeter * MostJoints));
    }

    /// <summary>Where each joint element stands, as a length along the outline.</summary>
    public double[] JointArcs { get; }

    public override int Unknowns { get; }

    public override int Kept => JointArcs.Length;

    public double[] AtNodes(double[] unknowns)
    {
        var values = new double[_ties.Length];
        for (var node = 0; node < values.Length; node++)
            values[node] = _ties[node].FirstWeight * unknowns[_ties[node].First] + _ties[node].SecondWeight * unknowns[_ties[node].Second];
        return values;
    }

    protected override Tie TieOf(int node, Element element) => _ties[node];
}
