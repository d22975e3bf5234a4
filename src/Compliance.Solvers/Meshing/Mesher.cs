using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>
/// Cuts a grid along the outline. Every corner is a grid crossing, so a side passes right through each cell that it enters and
/// leaves convex pieces, however concave the outline is.
/// </summary>
internal sealed class Mesher
{
    private const double OnLine = 1e-9;

    private readonly Grid _grid;
    private readonly List<Point> _points = [];
    private readonly List<Element> _elements = [];
    private readonly HashSet<int> _insideNodes = [];
    private readonly Dictionary<Cut, int> _cuts = [];

    private Mesher(Grid grid) => _grid = grid;

    public static Mesh Build(Grid grid, CancellationToken cancellation = default) => new Mesher(grid).Run(cancellation);

    private Mesh Run(CancellationToken cancellation)
    {
        foreach (var z in _grid.Z)
        {
            foreach (var x in _grid.X)
                _points.Add(new Point(x, z));
        }

        var width = _grid.X.Length;
        for (var row = 0; row < _grid.Z.Length - 1; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            var sides = SidesByColumn(row);
            for (var column = 0; column < width - 1; column++)
            {
                var first = row * width + column;
                int[] cell = [first, first + 1, first + width + 1, first + width];
                if (sides[column] is null)
                {
                    Keep(cell, column, row, isWhole: true);
                    continue;
                }
                List<int[]> pieces = [cell];
                foreach (var side in sides[column]!)
                    pieces = Split(pieces, side);
                foreach (var piece in pieces)
                    Keep(piece, column, row, isWhole: pieces.Count == 1);
            }
        }
        return Finish();
    }

    private List<int>?[] SidesByColumn(int row)
    {
        var sides = new List<int>?[_grid.X.Length];
        for (var side = 0; side < _grid.Outline.Count; side++)
        {
            var (from, to) = (_grid.Outline[side], _grid.Outline[side + 1]);
            if (Math.Min(from.Z, to.Z) > _grid.Z[row] || Math.Max(from.Z, to.Z) <= _grid.Z[row])
                continue;
            var (left, right, _, _) = _grid.Span(side);
            for (var column = left; column < right; column++)
                (sides[column] ??= []).Add(side);
        }
        return sides;
    }

    private List<int[]> Split(List<int[]> pieces, int side)
    {
        var (from, along) = (_grid.Outline[side], _grid.Outline[side + 1] - _grid.Outline[side]);
        var parts = new List<int[]>();
        foreach (var piece in pieces)
        {
            var offsets = new double[piece.Length];
            double least = 0, most = 0;
            for (var i = 0; i < piece.Length; i++)
            {
                var offset = along.Cross(_points[piece[i]] - from) / along.Length;
                offsets[i] = Math.Abs(offset) < OnLine ? 0 : offset;
                (least, most) = (Math.Min(least, offsets[i]), Math.Max(most, offsets[i]));
            }
            if (least == 0 || most == 0)
            {
                parts.Add(piece);
                continue;
            }

            List<int> one = [], other = [];
            for (var i = 0; i < piece.Length; i++)
            {
                var next = (i + 1) % piece.Length;
                if (offsets[i] >= 0)
                    one.Add(piece[i]);
                if (offsets[i] <= 0)
                    other.Add(piece[i]);
                if (offsets[i] * offsets[next] < 0)
                {
                    one.Add(NodeAtCut(side, piece[i], piece[next], offsets[i] / (offsets[i] - offsets[next])));
                    other.Add(one[^1]);
                }
            }
            parts.AddRange([[.. one], [.. other]]);
        }
        return parts;
    }

    private int NodeAtCut(int side, int from, int to, double share)
    {
        var cut = new Cut(side, Math.Min(from, to), Math.Max(from, to));
        if (!_cuts.TryGetValue(cut, out var node))
        {
            _cuts[cut] = node = _points.Count;
            _points.Add(_points[from].Toward(_points[to], share));
        }
        return node;
    }

    private void Keep(int[] piece, int column, int row, bool isWhole)
    {
        double x = 0, z = 0;
        foreach (var node in piece)
            (x, z) = (x + _points[node].X, z + _points[node].Z);
        if (_grid.Outline.Contains(new Point(x / piece.Length, z / piece.Length)))
            _insideNodes.UnionWith(piece);
        else if (isWhole)
            _elements.Add(new Element(piece, column, row));
        else
            _elements.AddRange(Fan.Triangles(piece, _points).ConvertAll(triangle => new Element(triangle, column, row)));
    }

    private Mesh Finish()
    {
        var used = new bool[_points.Count];
        foreach (var element in _elements)
        {
            foreach (var node in element.Nodes)
                used[node] = true;
        }
        var (onTunnel, count) = (new List<int>(), 0);
        for (var node = 0; node < used.Length; node++)
        {
            count += used[node] ? 1 : 0;
            if (used[node] && _insideNodes.Contains(node))
                onTunnel.Add(node);
        }
        return new Mesh(_grid, _points, _elements, onTunnel, count);
    }

    private sealed record Cut(int Side, int From, int To);
}
