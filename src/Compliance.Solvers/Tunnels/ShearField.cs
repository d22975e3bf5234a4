using Compliance.Solvers.Algebra;
using Compliance.Solvers.Meshing;
using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>A node's value as a weighted sum of up to two unknowns. A weight of zero leaves its unknown out.</summary>
internal readonly record struct Tie(int First, double FirstWeight, int Second = 0, double SecondWeight = 0);

/// <summary>∇·(a∇f) = 0 on a mesh, with bilinear rectangles and linear triangles, and a constant in each row of cells.</summary>
internal abstract class ShearField(Mesh mesh, double[] rowCoefficients) : IElementSystem
{
    public abstract int Unknowns { get; }

    public abstract int Kept { get; }

    public int Elements => mesh.Elements.Count;

    protected Mesh Mesh => mesh;

    public (int Column, int Row) CellOf(int element) => (mesh.Elements[element].Column, mesh.Elements[element].Row);

    public int UnknownsOf(int element, Span<int> unknowns) =>
        Terms(mesh.Elements[element], unknowns, stackalloc int[IElementSystem.MostPerElement], stackalloc double[IElementSystem.MostPerElement]);

    public void MatrixOf(int element, Span<double> matrix)
    {
        Span<int> corners = stackalloc int[IElementSystem.MostPerElement];
        Span<double> weights = stackalloc double[IElementSystem.MostPerElement];
        Span<double> local = stackalloc double[16];
        var cell = mesh.Elements[element];
        var count = Terms(cell, stackalloc int[IElementSystem.MostPerElement], corners, weights);
        if (cell.Nodes.Length == 4)
            Rectangle(mesh.Points[cell.Nodes[2]] - mesh.Points[cell.Nodes[0]], local);
        else
            Triangle(mesh.Points[cell.Nodes[0]], mesh.Points[cell.Nodes[1]], mesh.Points[cell.Nodes[2]], local);
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
                matrix[i * count + j] = rowCoefficients[cell.Row] * weights[i] * weights[j] * local[corners[i] * 4 + corners[j]];
        }
    }

    protected abstract Tie TieOf(int node, Element element);

    private int Terms(Element element, Span<int> unknowns, Span<int> corners, Span<double> weights)
    {
        var count = 0;
        for (var corner = 0; corner < element.Nodes.Length; corner++)
        {
            var tie = TieOf(element.Nodes[corner], element);
            if (tie.FirstWeight != 0)
                (unknowns[count], corners[count], weights[count++]) = (tie.First, corner, tie.FirstWeight);
            if (tie.SecondWeight != 0)
                (unknowns[count], corners[count], weights[count++]) = (tie.Second, corner, tie.SecondWeight);
        }
        return count;
    }

    private static void Rectangle(Point size, Span<double> local)
    {
        var (across, down) = (size.Z / size.X / 6, size.X / size.Z / 6);
        for (var corner = 0; corner < 4; corner++)
        {
            local[corner * 4 + corner] = 2 * (across + down);
            local[corner * 4 + (corner ^ 1)] = down - 2 * across;
            local[corner * 4 + (corner ^ 2)] = -across - down;
            local[corner * 4 + (corner ^ 3)] = across - 2 * down;
        }
    }

    private static void Triangle(Point a, Point b, Point c, Span<double> local)
    {
        Point[] opposite = [c - b, a - c, b - a];
        var fourAreas = 2 * Math.Abs(opposite[1].Cross(opposite[2]));
        for (var i = 0; i < 3; i++)
        {
            for (var j = 0; j < 3; j++)
                local[i * 4 + j] = opposite[i].Dot(opposite[j]) / fourAreas;
        }
    }
}
