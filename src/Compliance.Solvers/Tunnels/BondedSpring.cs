using Compliance.Engine.Diagnostics;
using Compliance.Solvers.Algebra;
using Compliance.Solvers.Meshing;
using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>The model on one mesh. The true K₀ lies between <paramref name="LowerBound"/> and <paramref name="Spring"/>.</summary>
/// <param name="Stiffness">The ground's stiffness as the joint elements feel it.</param>
/// <param name="Displacements">By node, for a unit movement of the tunnel; null on a mesh too large to keep its factor.</param>
internal sealed record MeshSolution(Mesh Mesh, double Spring, double LowerBound, double[] JointArcs, Symmetric Stiffness, double[]? Displacements)
{
    /// <summary>The most by which <see cref="Spring"/> can exceed the true value, as a share of it.</summary>
    public double ErrorBound => Spring / LowerBound - 1;
}

/// <summary>
/// K₀ of a rigid tunnel bonded to layered ground. Each mesh is solved twice, for displacement and for stress, which brackets the true
/// value. So the error, with that of the model's width and of a circle's polygon, is bounded and not merely estimated.
/// </summary>
internal static class BondedSpring
{
    public const long MostNodes = 2_000_000;
    public const double Tolerance = 0.01;

    private const double Aim = 0.005;
    private const double FirstGrowth = 0.4;
    private const int FirstSides = 48;
    private const int MostMeshes = 6;
    private const int MostNodesToDraw = 300_000;

    /// <summary>Two or more meshes, each about twice as fine as the one before. The last is within the tolerance.</summary>
    /// <param name="progress">Told the number of each mesh as it is begun, from 1.</param>
    public static List<MeshSolution> Solve(
        Section section, Strata strata, double[] moduli, long mostNodes = MostNodes, Action<int>? progress = null, CancellationToken cancellation = default)
    {
        strata.MustHold(section);
        var margin = 4 * DecayLength(strata, moduli);
        var least = Grids(1).Outer.MostNodes();
        if (least > mostNodes)
            throw TooLarge(least, mostNodes);

        var solutions = new List<MeshSolution>();
        for (var level = 0; level < MostMeshes && (level < 2 || solutions[^1].ErrorBound > Aim); level++)
        {
            var (outer, inner) = Grids(level);
            if (outer.MostNodes() > (level < 2 || solutions[^1].ErrorBound > Tolerance ? mostNodes : Math.Min(mostNodes, MostNodesToDraw)))
                break;
            progress?.Invoke(level + 1);
            solutions.Add(SolveOn(outer, inner, strata, moduli, cancellation));
        }

        // Bounds that cross can only come from lost digits.
        var last = solutions[^1];
        return last.ErrorBound is >= -1e-6 and <= Tolerance ? solutions : throw NotConverged.Because(new(
            $"{last.Mesh.NodeCount:N0} 節点でも K₀ の上界と下界が {last.ErrorBound:0.0%} 離れており、1 % 以内に収まりません。" +
            "硬さの大きく異なる層の境界に断面の角が点で接していないか確認してください。",
            $"With {last.Mesh.NodeCount:N0} nodes the bounds on K₀ are still {last.ErrorBound:0.0%} apart, not within 1 %. " +
            "See whether a corner of the section just touches a much stiffer layer."));

        (Grid Outer, Grid Inner) Grids(int level)
        {
            var (sides, growth) = (FirstSides << level, FirstGrowth / (1 << level));
            var outer = Grid.Around(section.Around(sides), strata, margin, growth);
            return (outer, section.Radius is null ? outer : Grid.Around(section.Within(sides), strata, margin, growth));
        }
    }

    /// <summary>
    /// Movement dies away sideways at least as fast as e^(−x/ℓ), with ℓ² = ∫G(z)·∫dζ/G(ζ) dz, the inner integral from z to the bottom.
    /// A stiff crust over soft soil carries it many times the depth.
    /// </summary>
    private static double DecayLength(Strata strata, double[] moduli)
    {
        double square = 0, flexibilityBelow = 0;
        for (var layer = moduli.Length - 1; layer >= 0; layer--)
        {
            var thickness = strata.Bottoms[layer] - strata.TopOf(layer);
            square += moduli[layer] * thickness * flexibilityBelow + thickness * thickness / 2;
            flexibilityBelow += thickness / moduli[layer];
        }
        return Math.Sqrt(square);
    }

    private static MeshSolution SolveOn(Grid outer, Grid inner, Strata strata, double[] moduli, CancellationToken cancellation)
    {
        var mesh = Mesher.Build(outer, cancellation);
        var innerMesh = ReferenceEquals(inner, outer) ? mesh : Mesher.Build(inner, cancellation);
        var flexibility = new Multifrontal(new StressField(innerMesh, RowModuli(inner)), keepFactors: false, cancellation).Condensed[0, 0];

        var field = new DisplacementField(mesh, RowModuli(outer));
        var isDrawn = mesh.NodeCount <= MostNodesToDraw;
        var ground = new Multifrontal(field, isDrawn, cancellation);
        var force = 0.0;
        var unit = new double[field.Kept];
        for (var i = 0; i < field.Kept; i++)
        {
            unit[i] = 1;
            for (var j = 0; j < field.Kept; j++)
                force += ground.Condensed[i, j];
        }
        return new MeshSolution(mesh, force, 1 / flexibility, field.JointArcs, ground.Condensed, isDrawn ? field.AtNodes(ground.Expand(unit)) : null);

        double[] RowModuli(Grid grid) => Array.ConvertAll(grid.Z[..^1], top => moduli[strata.LayerAt(top)]);
    }

    private static InputException TooLarge(long nodes, long most) => new(
        new($"この断面の要素分割には約 {nodes:N0} 節点が必要で、上限の {most:N0} を超えます。", $"This section needs a mesh of about {nodes:N0} nodes; the limit is {most:N0}."),
        new("外形の頂点または地層の数を減らしてください。", "Give the outline fewer corners, or the ground fewer layers."));
}
