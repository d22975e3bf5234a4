using Compliance.Solvers.Meshing;
using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>
/// The ground near the tunnel as lists of segments (x₁, z₁, x₂, z₂, …): the first mesh, whose lines can still be told apart, and the
/// contours of the finest. Lines run on through the tunnel, which is to be drawn over them.
/// </summary>
internal static class MeshDrawing
{
    private const int Levels = 10;
    private const int MostDiagonals = 2000;

    public static Dictionary<string, double[]> Of(List<MeshSolution> meshes)
    {
        var (outline, depth) = (meshes[0].Mesh.Grid.Outline, meshes[0].Mesh.Grid.Z[^1]);
        var size = Math.Max(outline.Right - outline.Left, outline.Bottom - outline.Top);
        var (top, bottom) = (outline.Top > 8 * size ? outline.Top - 4 * size : 0, Math.Min(depth, outline.Bottom + 4 * size));
        if (depth - top < 1.5 * (bottom - top))
            bottom = depth;
        var reach = Math.Min(Math.Max(0.8 * (bottom - top), size), meshes[0].Mesh.Grid.X[^1]);

        List<double> contours = [], labels = [];
        double[] room = [0.95 * reach, 0.95 * reach];
        if (meshes.FindLast(mesh => mesh.Displacements is not null) is { } drawn)
        {
            for (var level = 1; level < Levels; level++)
            {
                var lines = Contours.At(drawn.Mesh, drawn.Displacements!, (double)level / Levels, reach / 2000);
                foreach (var line in lines)
                {
                    for (var i = 1; i < line.Count; i++)
                        Add(contours, line[i - 1], line[i]);
                }
                // Labels alternate between the two sides and are left out where they would crowd.
                var side = level % 2 == 0 ? -1 : 1;
                if (CrossingAt(lines, (outline.Top + outline.Bottom) / 2, side) is { } label
                    && label.X * side < room[level % 2] && label.X * side > outline.Right + 0.04 * reach)
                {
                    labels.AddRange([label.X, label.Z, (double)level / Levels]);
                    room[level % 2] = label.X * side - 0.09 * reach;
                }
            }
        }
        return new()
        {
            ["window"] = [-reach, top, reach, bottom],
            ["mesh"] = Lines(meshes[0].Mesh, reach, top, bottom),
            ["contours"] = [.. contours],
            ["contour_labels"] = [.. labels],
        };
    }

    private static double[] Lines(Mesh mesh, double reach, double top, double bottom)
    {
        List<double> lines = [];
        foreach (var x in Visible(mesh.Grid.X, -reach, reach))
            Add(lines, new(x, top), new(x, bottom));
        foreach (var z in Visible(mesh.Grid.Z, top, bottom))
            Add(lines, new(-reach, z), new(reach, z));

        List<double> diagonals = [];
        foreach (var element in mesh.Elements)
        {
            for (var i = 0; i < 3 && element.Nodes.Length == 3; i++)
            {
                var (from, to) = (element.Nodes[i], element.Nodes[(i + 1) % 3]);
                var along = mesh.Points[to] - mesh.Points[from];
                if (from < to && Math.Min(Math.Abs(along.X), Math.Abs(along.Z)) > reach / 500)
                    Add(diagonals, mesh.Points[from], mesh.Points[to]);
            }
        }
        return diagonals.Count > 4 * MostDiagonals ? [.. lines] : [.. lines, .. diagonals];

        // Lines closer than a pen is wide would only add weight.
        List<double> Visible(double[] all, double from, double to)
        {
            List<double> visible = [];
            foreach (var line in all)
            {
                if (line >= from && line <= to && (visible.Count == 0 || line - visible[^1] > reach / 1000))
                    visible.Add(line);
            }
            return visible;
        }
    }

    private static Point? CrossingAt(List<List<Point>> lines, double depth, int side)
    {
        Point? outermost = null;
        foreach (var line in lines)
        {
            for (var i = 1; i < line.Count; i++)
            {
                if (line[i - 1].Z < depth == line[i].Z < depth)
                    continue;
                var crossing = line[i - 1].Toward(line[i], (depth - line[i - 1].Z) / (line[i].Z - line[i - 1].Z));
                if (outermost is not { } known || crossing.X * side > known.X * side)
                    outermost = crossing;
            }
        }
        return outermost;
    }

    private static void Add(List<double> segments, Point from, Point to) => segments.AddRange([from.X, from.Z, to.X, to.Z]);
}
