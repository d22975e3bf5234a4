using Compliance.Solvers.Meshing;
using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>
/// The stress function of the same problem, with 1/G in place of G. It is zero along the free surface and the far sides, and jumps by
/// the force on the tunnel, the one kept unknown, across a cut from the floor to the bottom. Its stresses are in equilibrium everywhere,
/// so this model is too soft, never too stiff.
/// </summary>
internal sealed class StressField : ShearField
{
    private readonly Point _foot;
    private readonly double _intoTunnel;

    public StressField(Mesh mesh, double[] rowModuli)
        : base(mesh, Array.ConvertAll(rowModuli, modulus => 1 / modulus))
    {
        var outline = mesh.Grid.Outline;
        var lowest = 0;
        while (outline[lowest].Z < outline.Bottom)
            lowest++;
        _foot = outline[lowest];
        _intoTunnel = (Bearing(outline[lowest - 1] - _foot) + Bearing(outline[lowest + 1] - _foot)) / 2;
    }

    public override int Unknowns => Mesh.Points.Count + 1;

    public override int Kept => 1;

    protected override Tie TieOf(int node, Element element)
    {
        if (Mesh.IsOnSurface(node) || Mesh.IsOnSide(node))
            return default;
        var point = Mesh.Points[node];
        return new Tie(node + 1, 1, 0, point.X == _foot.X && point.Z >= _foot.Z && IsPastCut(point, element) ? 1 : 0);
    }

    /// <summary>Clockwise from straight up.</summary>
    private static double Bearing(Point direction) => Math.Atan2(direction.X, -direction.Z);

    // At the top of the cut it is the tunnel, which may lean either way, that parts left from right.
    private bool IsPastCut(Point point, Element element)
    {
        var toward = default(Point);
        foreach (var node in element.Nodes)
            toward -= point - Mesh.Points[node];
        return Bearing(toward) > (point == _foot ? _intoTunnel : 0);
    }
}
