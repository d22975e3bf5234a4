using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>Something placed in a figure's own coordinates. Its pens, arrowheads and labels keep their size on paper.</summary>
internal abstract record Element(IReadOnlyList<Point> Points)
{
    /// <summary>What must fit in the figure.</summary>
    public virtual IEnumerable<Point> Extent => Points;

    public abstract void Draw(Canvas canvas, Func<Point, Point> toPaper);
}

/// <summary>An open line or a closed area.</summary>
internal sealed record Polyline(IReadOnlyList<Point> Points, Stroke? Pen, bool Closed = false, Colour? Fill = null, Hatch Hatch = Hatch.None)
    : Element(Points)
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        if (Points.Count > 1)
            canvas.Area(Closed ? Outlines.Polygon(Points.Select(toPaper)) : Outlines.Line(Points.Select(toPaper)), Pen, Fill, Hatch);
    }

    /// <summary>Points along a circle between two angles in degrees, counted from the x axis towards the y axis.</summary>
    public static Point[] Arc(Point centre, double radius, double from, double to)
    {
        var pieces = Math.Clamp((int)Math.Ceiling(Math.Abs(to - from) / 5), 2, 72);
        var points = new Point[pieces + 1];
        for (var piece = 0; piece <= pieces; piece++)
        {
            var angle = double.DegreesToRadians(from + (to - from) * piece / pieces);
            points[piece] = centre.Moved(radius * Math.Cos(angle), radius * Math.Sin(angle));
        }
        return points;
    }
}

/// <summary>Many separate lines, each a pair of points: a mesh or contours.</summary>
internal sealed record Segments(IReadOnlyList<Point> Points, Stroke Pen, Box? Window = null) : Element(Points)
{
    public override IEnumerable<Point> Extent => Window is { } window ? [new(window.Left, window.Top), new(window.Right, window.Bottom)] : Points;

    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        List<Segment> path = [];
        Point? pen = null;
        for (var i = 0; i + 1 < Points.Count; i += 2)
        {
            if ((Window is { } window ? window.Cut(Points[i], Points[i + 1]) : new Leg(Points[i], Points[i + 1])) is not var (from, to))
                continue;
            if (pen != from)
                path.Add(new MoveTo(toPaper(from)));
            path.Add(new LineTo(toPaper(to)));
            pen = to;
        }
        canvas.Path(path, Pen);
    }
}

/// <summary>A line with a head at its last point, and a label at its tail.</summary>
internal sealed record Arrow(IReadOnlyList<Point> Points, Stroke Pen, IReadOnlyList<Inline> Label) : Element(Points)
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var line = Points.Select(toPaper).ToArray();
        var (tip, direction) = (line[^1], line[^2].Towards(line[^1]));
        var head = Math.Min(1.3 + 3 * Pen.Width, line[0].DistanceTo(tip));
        canvas.Label(line[0], line[1].Towards(line[0]), Label);
        canvas.Line(Pen, [.. line.Where(point => point.DistanceTo(tip) > head * 0.8), tip.Moved(direction, -head * 0.8)]);
        canvas.Arrowhead(tip, direction, Pen.Colour, head);
    }
}

/// <param name="Offset">Millimetres to the left of the way from the first point to the second, as seen on paper.</param>
internal sealed record DimensionLine(Point From, Point To, IReadOnlyList<Inline> Label, double Offset) : Element([From, To])
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var (from, to) = (toPaper(From), toPaper(To));
        var along = from.Towards(to);
        var outwards = new Point().Moved(along.Leftwards(), Offset < 0 ? -1 : 1);
        var reach = Math.Abs(Offset);
        var (start, end) = (from.Moved(outwards, reach), to.Moved(outwards, reach));
        foreach (var foot in (Point[])[from, to])
            canvas.Line(Pens.Thin, foot.Moved(outwards, reach > 1 ? 0.6 : -1), foot.Moved(outwards, reach + 1));

        // Heads that have no room between the ends point at them from outside.
        var inside = from.DistanceTo(to) > 5 ? 1 : -1;
        var overshoot = inside > 0 ? 0 : 3;
        canvas.Line(Pens.Thin, start.Moved(along, -overshoot), end.Moved(along, overshoot));
        canvas.Arrowhead(start, new Point().Moved(along, -inside), Palette.Ink, 1.6);
        canvas.Arrowhead(end, new Point().Moved(along, inside), Palette.Ink, 1.6);
        canvas.Label(start.Halfway(end).Moved(outwards, 0.2), outwards, Label);
    }
}

/// <param name="Side">The direction on paper in which the text lies.</param>
/// <param name="Leader">The length in millimetres of a line from the point to the text.</param>
internal sealed record Annotation(Point At, IReadOnlyList<Inline> Text, Point Side, double Leader = 0, Marker? Marker = null, bool Opaque = false)
    : Element([At])
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var at = toPaper(At);
        var end = Side == default ? at : at.Moved(new Point().Towards(Side), Leader > 0 ? Leader : Marker is null ? 0 : 0.9);
        if (Leader > 0)
            canvas.Line(Pens.Thin, at, end);
        if (Marker is { } marker)
            canvas.Mark(at, marker, Palette.Ink);
        canvas.Label(end, Side, Text, opaque: Opaque);
    }
}

/// <summary>A ground surface or a fixed wall: a line with short strokes on its right-hand side.</summary>
internal sealed record Surface(IReadOnlyList<Point> Points) : Element(Points)
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var line = Points.Select(toPaper).ToArray();
        List<Segment> strokes = [];
        var next = 1.6;
        for (var i = 1; i < line.Length; i++)
        {
            var (along, length) = (line[i - 1].Towards(line[i]), line[i - 1].DistanceTo(line[i]));
            for (; next <= length; next += 1.6)
            {
                var root = line[i - 1].Moved(along, next);
                strokes.AddRange(Outlines.Line(root, root.Moved(along, -1.2).Moved(along.Leftwards(), -1.4)));
            }
            next -= length;
        }
        canvas.Path(strokes, Pens.Thin);
        canvas.Line(Pens.Solid, line);
    }
}

internal sealed record Spring(Point From, Point To) : Element([From, To])
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var (from, to) = (toPaper(From), toPaper(To));
        var (along, length) = (from.Towards(to), from.DistanceTo(to));
        var coils = Enumerable.Range(0, 6).Select(i => from.Moved(along, length * (0.25 + 0.1 * i)).Moved(along.Leftwards(), i % 2 == 0 ? 0.9 : -0.9));
        canvas.Line(Pens.Solid with { Width = 0.2 }, [from, from.Moved(along, length * 0.2), .. coils, to.Moved(along, -length * 0.2), to]);
    }
}

/// <summary>A water table: a dashed line with the usual triangle standing on it.</summary>
internal sealed record WaterLevel(Point From, Point To, IReadOnlyList<Inline> Label) : Element([From, To])
{
    public override void Draw(Canvas canvas, Func<Point, Point> toPaper)
    {
        var (from, to) = (toPaper(From), toPaper(To));
        var tip = from.Moved(from.Towards(to), 3);
        canvas.Label(tip.Moved(1.4, 0), new(1, -1), Label, Canvas.SmallText, Pens.Water.Colour, opaque: true);
        canvas.Line(Pens.Water, from, to);
        canvas.Path(Outlines.Polygon(tip, tip.Moved(-1.4, -2.3), tip.Moved(1.4, -2.3)), Pens.Water with { Dashes = null }, Palette.White);
    }
}
