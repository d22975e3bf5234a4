using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>Lines through every corner of the outline and along every layer boundary, closer toward the corners.</summary>
internal sealed record Grid(Polygon Outline, double[] X, double[] Z)
{
    /// <param name="margin">The distance from the tunnel to each side of the model.</param>
    /// <param name="growth">Roughly the share by which a cell is wider than its neighbour.</param>
    public static Grid Around(Polygon outline, Strata strata, double margin, double growth)
    {
        var (across, down) = (new GradedAxis(), new GradedAxis());
        across.Require(outline.Left - margin);
        across.Require(outline.Right + margin);
        down.Require(0);
        foreach (var bottom in strata.Bottoms)
            down.Require(bottom);

        var size = Math.Min(outline.Right - outline.Left, outline.Bottom - outline.Top);
        for (var i = 0; i < outline.Count; i++)
        {
            var (corner, next) = (outline[i], outline[i + 1]);
            // Stress is singular at a corner that juts into the soil, the more so the sharper it is, and most where it rests on another layer.
            var sharpness = Math.Max(0, outline.TurnAt(i)) / (Math.PI / 2);
            var restsOnBoundary = strata.TopOf(strata.LayerAt(corner.Z)) == corner.Z;
            Focus(corner, Math.Min(0.5, 0.5 * Math.Pow(growth, restsOnBoundary ? 4 : 2) / (sharpness * sharpness)));
            foreach (var boundary in strata.Bottoms)
            {
                if (boundary > Math.Min(corner.Z, next.Z) && boundary < Math.Max(corner.Z, next.Z))
                    Focus(corner.Toward(next, (boundary - corner.Z) / (next.Z - corner.Z)) with { Z = boundary }, growth);
            }
        }
        return new Grid(outline, across.Lines(growth), down.Lines(growth));

        void Focus(Point point, double share)
        {
            var scale = share * Math.Min(size, strata.Depth - point.Z);
            across.Require(point.X, scale);
            down.Require(point.Z, scale);
        }
    }

    /// <summary>No mesh on this grid has more nodes: its crossings, and those of its lines with sloping sides.</summary>
    public long MostNodes()
    {
        var nodes = (long)X.Length * Z.Length;
        for (var side = 0; side < Outline.Count; side++)
        {
            var (left, right, top, bottom) = Span(side);
            if (left < right && top < bottom)
                nodes += right - left + bottom - top;
        }
        return nodes;
    }

    /// <summary>The lines that box in one side of the outline.</summary>
    public (int Left, int Right, int Top, int Bottom) Span(int side)
    {
        var (from, to) = (Outline[side], Outline[side + 1]);
        return (Array.BinarySearch(X, Math.Min(from.X, to.X)), Array.BinarySearch(X, Math.Max(from.X, to.X)),
            Array.BinarySearch(Z, Math.Min(from.Z, to.Z)), Array.BinarySearch(Z, Math.Max(from.Z, to.Z)));
    }
}
