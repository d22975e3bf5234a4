namespace Compliance.Books.Model;

/// <summary>The segments of common shapes.</summary>
internal static class Outlines
{
    /// <summary>How far a Bézier handle reaches to draw a quarter of a circle.</summary>
    private const double Handle = 0.5522847498;

    public static Segment[] Line(params IEnumerable<Point> points) =>
        [.. points.Select((point, index) => index == 0 ? (Segment)new MoveTo(point) : new LineTo(point))];

    public static Segment[] Polygon(params IEnumerable<Point> points) => [.. Line(points), new ClosePath()];

    public static Segment[] Rectangle(double x, double y, double width, double height) =>
        Polygon(new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height));

    public static Segment[] Circle(Point centre, double radius) =>
        RoundedRectangle(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius, radius);

    public static Segment[] RoundedRectangle(double x, double y, double width, double height, double radius)
    {
        var (right, bottom, inset) = (x + width, y + height, radius * (1 - Handle));
        return
        [
            new MoveTo(new(x + radius, y)),
            new LineTo(new(right - radius, y)),
            new CurveTo(new(right - inset, y), new(right, y + inset), new(right, y + radius)),
            new LineTo(new(right, bottom - radius)),
            new CurveTo(new(right, bottom - inset), new(right - inset, bottom), new(right - radius, bottom)),
            new LineTo(new(x + radius, bottom)),
            new CurveTo(new(x + inset, bottom), new(x, bottom - inset), new(x, bottom - radius)),
            new LineTo(new(x, y + radius)),
            new CurveTo(new(x, y + inset), new(x + inset, y), new(x + radius, y)),
            new ClosePath(),
        ];
    }
}
