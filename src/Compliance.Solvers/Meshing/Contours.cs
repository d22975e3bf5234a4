using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>Lines of equal value through a mesh, joined up and thinned so that a drawing stays small.</summary>
internal static class Contours
{
    /// <param name="tolerance">How far a thinned line may stray, in m.</param>
    public static List<List<Point>> At(Mesh mesh, double[] values, double level, double tolerance)
    {
        // A line enters an element by a side on which the value rises, which is a side on which it falls for the neighbour.
        var segments = new List<Segment>();
        var byEntry = new Dictionary<Side, Segment>();
        var exits = new HashSet<Side>();
        var crossed = new List<Side>();
        foreach (var element in mesh.Elements)
        {
            crossed.Clear();
            var from = element.Nodes[^1];
            foreach (var to in element.Nodes)
            {
                if (values[from] < level != values[to] < level)
                    crossed.Add(new Side(from, to));
                from = to;
            }
            for (var i = 0; i < crossed.Count; i++)
            {
                if (values[crossed[i].From] >= level)
                    continue;
                var leaving = crossed[(i + 1) % crossed.Count];
                segments.Add(new Segment(crossed[i], new Side(leaving.To, leaving.From)));
                byEntry[crossed[i]] = segments[^1];
                exits.Add(segments[^1].Exit);
            }
        }

        var lines = new List<List<Point>>();
        foreach (var start in (Segment[])[.. segments.FindAll(segment => !exits.Contains(segment.Entry)), .. segments])
        {
            List<Point> line = [PointOn(start.Entry)];
            for (var side = start.Entry; byEntry.Remove(side, out var segment); side = segment.Exit)
                line.Add(PointOn(segment.Exit));
            if (line.Count == 1)
                continue;
            lines.Add([line[0]]);
            Thin(line, 0, line.Count - 1, tolerance, lines[^1]);
        }
        return lines;

        Point PointOn(Side side) =>
            mesh.Points[side.From].Toward(mesh.Points[side.To], (level - values[side.From]) / (values[side.To] - values[side.From]));
    }

    private static void Thin(List<Point> line, int first, int last, double tolerance, List<Point> kept)
    {
        var (farthest, distance) = (-1, tolerance);
        for (var i = first + 1; i < last; i++)
        {
            var stray = line[i].DistanceTo(line[first], line[last]);
            if (stray > distance)
                (farthest, distance) = (i, stray);
        }
        if (farthest < 0)
        {
            kept.Add(line[last]);
            return;
        }
        Thin(line, first, farthest, tolerance, kept);
        Thin(line, farthest, last, tolerance, kept);
    }

    private sealed record Side(int From, int To);

    private sealed record Segment(Side Entry, Side Exit);
}
