namespace Compliance.Solvers.Sections;

/// <summary>The outside of a tunnel, placed under its cover and centred on x = 0.</summary>
internal sealed class Section
{
    private readonly Polygon? _polygon;

    private Section(Polygon polygon) => (_polygon, Top, Bottom) = (polygon, polygon.Top, polygon.Bottom);

    private Section(double radius, double cover) => (Radius, Top, Bottom) = (radius, Point.Snap(cover), Point.Snap(cover + 2 * radius));

    public double Top { get; }

    public double Bottom { get; }

    /// <summary>Null unless it is a circle.</summary>
    public double? Radius { get; }

    public double Perimeter => _polygon?.Perimeter ?? 2 * Math.PI * Radius!.Value;

    public static Section Rectangle(double width, double height, double cover) =>
        Outline([(0, height), (width, height), (width, 0), (0, 0)], cover);

    public static Section Circle(double diameter, double cover) => diameter < OutlineRules.LeastSize ? throw OutlineRules.NoArea() : new(diameter / 2, cover);

    /// <summary>Corners as on a drawing, y upward, from any origin and in either direction. The highest lies at the depth of the cover.</summary>
    public static Section Outline(IReadOnlyList<(double X, double Y)> corners, double cover)
    {
        double left = double.PositiveInfinity, right = double.NegativeInfinity, highest = double.NegativeInfinity;
        foreach (var (x, y) in corners)
            (left, right, highest) = (Math.Min(left, x), Math.Max(right, x), Math.Max(highest, y));
        var placed = new Point[corners.Count];
        for (var i = 0; i < placed.Length; i++)
            placed[i] = new Point(corners[i].X - Point.Snap((left + right) / 2), cover + (highest - corners[i].Y)).Snapped;
        OutlineRules.Check(placed);
        return new Section(new Polygon(placed));
    }

    /// <summary>The outline itself; for a circle, an inscribed polygon with this many sides, a multiple of four.</summary>
    public Polygon Within(int sides) => _polygon ?? Round(sides, touchesAtCorners: true);

    /// <summary>The outline itself; for a circle, a circumscribed polygon that is no higher or wider than the circle.</summary>
    public Polygon Around(int sides) => _polygon ?? Round(sides, touchesAtCorners: false);

    private Polygon Round(int sides, bool touchesAtCorners)
    {
        var corners = new Point[sides];
        for (var i = 0; i < sides; i++)
        {
            var half = touchesAtCorners ? 0 : (Contact(i + 1) - Contact(i)) / 2;
            var (angle, reach) = (Contact(i) + half, Radius!.Value / Math.Cos(half));
            var depth = (Top + Bottom) / 2 - Point.Snap(reach * Math.Cos(angle));
            corners[i] = new Point(reach * Math.Sin(angle), Math.Clamp(depth, Top, Bottom));
        }
        return new Polygon(corners);

        // Sides are shortest at the crown and the invert, where a layer boundary may all but touch the circle.
        double Contact(int i) => 2 * Math.PI * i / sides - 0.42 * Math.Sin(4 * Math.PI * i / sides);
    }
}
