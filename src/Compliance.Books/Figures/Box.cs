using Compliance.Books.Model;

namespace Compliance.Books.Figures;

// These small values are classes: lists and queries of a struct are compiled at run time, which a cold start pays for.

/// <summary>A straight piece of line.</summary>
internal sealed record Leg(Point From, Point To);

/// <summary>An upright rectangle. On paper, y runs downwards.</summary>
internal sealed record Box(double Left, double Top, double Right, double Bottom)
{
    public static Box Empty { get; } = new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public bool IsEmpty => Right < Left;

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public Segment[] Outline => Outlines.Rectangle(Left, Top, Width, Height);

    public static Box Around(IEnumerable<Point> points)
    {
        var box = Empty;
        foreach (var point in points)
            box = box.With(point);
        return box;
    }

    public Box With(Point point) => point.IsFinite() && !Holds(point) ? With(new Box(point.X, point.Y, point.X, point.Y)) : this;

    public Box With(Box other) => new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Holds(Point point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

    public bool Holds(Box other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    public bool Overlaps(Box other) => other.Left < Right && other.Right > Left && other.Top < Bottom && other.Bottom > Top;

    /// <summary>The part of a straight line that lies inside, if any (Liang and Barsky).</summary>
    public Leg? Cut(Point from, Point to)
    {
        var (enter, leave) = (0.0, 1.0);
        var (dx, dy) = (to.X - from.X, to.Y - from.Y);
        return Within(-dx, from.X - Left) && Within(dx, Right - from.X) && Within(-dy, from.Y - Top) && Within(dy, Bottom - from.Y)
            ? new Leg(enter > 0 ? from.Moved(dx * enter, dy * enter) : from, leave < 1 ? from.Moved(dx * leave, dy * leave) : to)
            : null;

        bool Within(double speed, double room)
        {
            if (speed == 0)
                return room >= 0;
            if (speed < 0)
                enter = Math.Max(enter, room / speed);
            else
                leave = Math.Min(leave, room / speed);
            return enter <= leave;
        }
    }
}

internal static class Points
{
    public static bool IsFinite(this Point point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    public static Point Moved(this Point point, double dx, double dy) => new(point.X + dx, point.Y + dy);

    public static Point Moved(this Point point, Point direction, double distance) => point.Moved(direction.X * distance, direction.Y * distance);

    public static Point Halfway(this Point from, Point to) => new((from.X + to.X) / 2, (from.Y + to.Y) / 2);

    public static double DistanceTo(this Point from, Point to) => Math.Sqrt((to.X - from.X) * (to.X - from.X) + (to.Y - from.Y) * (to.Y - from.Y));

    /// <summary>The unit vector from one point to another; to the right if they coincide.</summary>
    public static Point Towards(this Point from, Point to) =>
        from.DistanceTo(to) is > 1e-9 and var length ? new((to.X - from.X) / length, (to.Y - from.Y) / length) : new(1, 0);

    /// <summary>A direction turned a quarter to the left, as seen on paper.</summary>
    public static Point Leftwards(this Point direction) => new(direction.Y, -direction.X);
}
