using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>A whole cell (four nodes, clockwise from its top left) or a triangle in a cell that the outline cuts.</summary>
internal sealed record Element(int[] Nodes, int Column, int Row);

/// <summary>The soil round a tunnel. No element crosses the outline or a layer boundary, and neighbours share whole sides.</summary>
/// <param name="Points">The grid's crossings row by row, then the places where sloping sides cut its lines.</param>
/// <param name="TunnelNodes">The nodes that lie on the outline.</param>
/// <param name="NodeCount">The number of points that the elements use.</param>
internal sealed record Mesh(Grid Grid, List<Point> Points, List<Element> Elements, List<int> TunnelNodes, int NodeCount)
{
    public bool IsOnSide(int node) => Points[node].X == Grid.X[0] || Points[node].X == Grid.X[^1];

    public bool IsOnSurface(int node) => Points[node].Z == 0;

    public bool IsOnBottom(int node) => Points[node].Z == Grid.Z[^1];
}
