using Compliance.Solvers.Meshing;
using Compliance.Solvers.Sections;

namespace Compliance.Methods.Tests.Solvers;

public class MeshTests
{
    private static readonly Strata Layers = new([1.7, 0.002, 1.1, 6]);

    [Fact]
    public void Elements_fill_the_soil_exactly_and_share_whole_sides()
    {
        Seeded.Sample(Shapes.Jagged, 25, corners =>
        {
            var outline = Shapes.Outline(0.01, corners).Within(0);
            var mesh = Mesher.Build(Grid.Around(outline, Layers, 10, 0.5));
            var (width, depth) = (mesh.Grid.X[^1] - mesh.Grid.X[0], Layers.Depth);
            var sides = mesh.Elements.SelectMany(e => e.Nodes.Select((node, i) => (From: node, To: e.Nodes[(i + 1) % e.Nodes.Length]))).ToHashSet();
            var free = sides.Where(side => !sides.Contains((side.To, side.From))).ToList();

            Assert.True(mesh.Elements.Min(element => Area(mesh, element)) > 0);
            Assert.Equal(width * depth - outline.Area, mesh.Elements.Sum(element => Area(mesh, element)), 1e-7);
            Assert.Equal(2 * (width + depth) + outline.Perimeter, free.Sum(side => (mesh.Points[side.To] - mesh.Points[side.From]).Length), 1e-6);
            Assert.InRange(mesh.NodeCount, 1, mesh.Grid.MostNodes());
            Assert.Subset(mesh.Grid.Z.ToHashSet(), Layers.Bottoms.ToHashSet());
        });
    }

    [Fact]
    public void The_contour_of_a_distance_is_one_closed_circle()
    {
        var mesh = Mesher.Build(Grid.Around(Section.Rectangle(1, 1, 3.5).Within(0), Layers, 10, 0.1));
        var centre = new Point(0, 4);

        var line = Assert.Single(Contours.At(mesh, [.. mesh.Points.Select(point => (point - centre).Length)], 2, 0.01));

        Assert.Equal(0, (line[0] - line[^1]).Length, 1e-9);
        Assert.All(line, point => Assert.Equal(2, (point - centre).Length, 0.01));
        Assert.InRange(line.Count, 20, 70);
    }

    private static double Area(Mesh mesh, Element element)
    {
        var corners = Array.ConvertAll(element.Nodes, node => mesh.Points[node] - mesh.Points[element.Nodes[0]]);
        return corners.Zip(corners.Skip(1), (a, b) => a.Cross(b)).Sum() / 2;
    }
}
