namespace Compliance.Solvers.Sections;

/// <summary>A simple polygon whose corners run clockwise as drawn (depth downward): along the roof from left to right.</summary>
internal sealed class Polygon
{
    private readonly Point[] _corners;

    public Polygon(IEnumerable<Point> corners)
    {
        var distinct = new List<Point>();
        foreach (var corner in corners)
        {
            if (distinct.Count == 0 || distinct[^1] != corner.Snapped)
                distinct.Add(corner.Snapped);
        }
        if (distinct.Count > 1 && distinct[0] == distinct[^1])
            distinct.RemoveAt(distinct.Count - 1);
        _corners = [.. distinct];

        var twiceArea = 0.0;
        for (var i = 0; i < Count; i++)
        {
            twiceArea += (this[i] - this[0]).Cross(this[i + 1] - this[0]);
            Perimeter += (this[i + 1] - this[i]).Length;
            (Left, Right) = (Math.Min(Left, this[i].X), Math.Max(Right, this[i].X));
            (Top, Bottom) = (Math.Min(Top, this[i].Z), Math.Max(Bottom, this[i].Z));
        }
        if (twiceArea < 0)
            Array.Reverse(_corners);
        Area = Math.Abs(twiceArea) / 2;
    }

    public int Count => _corners.Length;

    public double Area { get; }

    public double Perimeter { get; }

    public double Left { get; } = double.PositiveInfinity;

    public double Right { get; } = double.NegativeInfinity;

    public double Top { get; } = double.PositiveInfinity;

    public double Bottom { get; } = double.NegativeInfinity;

    /// <summary>A corner; the index wraps round, from −1 up.</summary>
    public Point this[int index] => _corners[(index + Count) % Count];

    public bool Contains(Point point)
    {
        if (point.X < Left || point.X > Right || point.Z < Top || point.Z > Bottom)
            return false;
        var inside = false;
        var a = _corners[^1];
        foreach (var b in _corners)
        {
            if (a.Z > point.Z != b.Z > point.Z && point.X < a.X + (b.X - a.X) * (point.Z - a.Z) / (b.Z - a.Z))
                inside = !inside;
            a = b;
        }
        return inside;
    }

    /// <summary>The length along the outline from the first corner to the place nearest to a point.</summary>
    public double ArcTo(Point point)
    {
        double nearest = double.PositiveInfinity, arc = 0, walked = 0;
        for (var i = 0; i < Count; i++)
        {
            var (from, to) = (this[i], this[i + 1]);
            var (distance, length) = (point.DistanceTo(from, to), (to - from).Length);
            if (distance < nearest)
                (nearest, arc) = (distance, walked + point.ShareAlong(from, to) * length);
            walked += length;
        }
        return arc;
    }

    /// <summary>The angle through which the outline turns at a corner: positive where the corner juts into the soil.</summary>
    public double TurnAt(int corner)
    {
        var (before, after) = (this[corner] - this[corner - 1], this[corner + 1] - this[corner]);
        return Math.Atan2(before.Cross(after), before.Dot(after));
    }
}
