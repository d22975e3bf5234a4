using Compliance.Books.Model;

namespace Compliance.Books.Figures;

internal enum Marker
{
    Dot,
    Ring,
    Square,
    Triangle,
    Diamond,
    Cross,
}

/// <summary>Paper without edges, in millimetres. The finished drawing is cropped to what was drawn, so nothing is ever cut off.</summary>
internal sealed class Canvas
{
    public const double TextSize = 2.8;
    public const double SmallText = 2.45;

    private readonly List<Shape> _shapes = [];
    private Box _extent = Box.Empty;

    /// <summary>Where labels stand, so that later ones can avoid them.</summary>
    public List<Box> Labels { get; } = [];

    public void Path(IReadOnlyList<Segment> segments, Stroke? stroke, Colour? fill = null)
    {
        if (segments.Count == 0 || (stroke is null && fill is null))
            return;
        _extent = _extent.With(Extent(segments));
        _shapes.Add(new PathShape(segments, stroke, fill));
    }

    public void Line(Stroke stroke, params IEnumerable<Point> points) => Path(Outlines.Line(points), stroke);

    public void Area(IReadOnlyList<Segment> outline, Stroke? stroke, Colour? fill, Hatch hatch)
    {
        if (hatch == Hatch.None)
        {
            Path(outline, stroke, fill);
            return;
        }
        Path(outline, null, fill ?? Hatching.Tint(hatch));
        _shapes.Add(new ClipShape(outline, [Hatching.Over(Extent(outline), hatch)]));
        Path(outline, stroke);
    }

    public void Mark(Point at, Marker marker, Colour colour, double radius = 0.85)
    {
        var (x, y, r, wide) = (at.X, at.Y, radius, radius * 1.25);
        Segment[] outline = marker switch
        {
            Marker.Square => Outlines.Rectangle(x - r * 0.9, y - r * 0.9, r * 1.8, r * 1.8),
            Marker.Triangle => Outlines.Polygon(new(x, y - wide), new(x + wide, y + r), new(x - wide, y + r)),
            Marker.Diamond => Outlines.Polygon(new(x, y - wide), new(x + wide, y), new(x, y + wide), new(x - wide, y)),
            Marker.Cross => [.. Outlines.Line(new(x - r, y - r), new(x + r, y + r)), .. Outlines.Line(new(x - r, y + r), new(x + r, y - r))],
            _ => Outlines.Circle(at, r),
        };
        Path(outline, new Stroke(colour, 0.3), marker is Marker.Ring or Marker.Triangle ? Palette.White : marker == Marker.Cross ? null : colour);
    }

    public void Arrowhead(Point tip, Point direction, Colour colour, double length = 2)
    {
        var (foot, across) = (tip.Moved(direction, -length), direction.Leftwards());
        Path(Outlines.Polygon(tip, foot.Moved(across, length * 0.24), foot.Moved(across, -length * 0.24)), null, colour);
    }

    /// <summary>Puts a label beside a point.</summary>
    /// <param name="side">The direction on paper in which the label lies; (0, 0) centres it on the point.</param>
    public void Label(Point at, Point side, IReadOnlyList<Inline> content, double size = TextSize, Colour? colour = null, bool opaque = false)
    {
        if (content.Count == 0)
            return;
        var box = Room(at, side, content, size);
        var (alignment, x) = side.X > 0.3 ? (Alignment.Left, box.Left) : side.X < -0.3 ? (Alignment.Right, box.Right) : (Alignment.Center, box.Centre.X);
        Add(box, new LabelShape(new(x, box.Centre.Y), content, alignment)
        {
            Vertical = VerticalAnchor.Middle,
            Size = size,
            Colour = colour ?? Palette.Ink,
            Background = opaque ? Palette.White : null,
        });
    }

    /// <summary>A label that reads upwards, centred on a point.</summary>
    public void UprightLabel(Point at, IReadOnlyList<Inline> content)
    {
        var (width, height) = TextExtent.Of(content, TextSize);
        var box = new Box(at.X - height / 2, at.Y - width / 2, at.X + height / 2, at.Y + width / 2);
        Add(box, new LabelShape(at, content, Alignment.Center) { Vertical = VerticalAnchor.Middle, Rotation = 90 });
    }

    /// <summary>The room that <see cref="Label"/> would take.</summary>
    public static Box Room(Point at, Point side, IReadOnlyList<Inline> content, double size = TextSize)
    {
        var (width, height) = TextExtent.Of(content, size);
        var left = side.X > 0.3 ? at.X + 1 : side.X < -0.3 ? at.X - 1 - width : at.X - width / 2;
        var top = side.Y > 0.3 ? at.Y + 0.5 : side.Y < -0.3 ? at.Y - 0.5 - height : at.Y - height / 2;
        return new Box(left, top, left + width, top + height);
    }

    public Drawing Finish()
    {
        var page = (_extent.IsEmpty ? new Box(0, 0, 1, 1) : _extent).Grown(1);
        return new Drawing(Tidy(page.Width), Tidy(page.Height), [.. _shapes.Select(Place)]);

        Point At(Point point) => new(Tidy(point.X - page.Left), Tidy(point.Y - page.Top));

        Segment Move(Segment segment) => segment switch
        {
            MoveTo move => new MoveTo(At(move.To)),
            LineTo line => new LineTo(At(line.To)),
            CurveTo curve => new CurveTo(At(curve.First), At(curve.Second), At(curve.To)),
            _ => segment,
        };

        Shape Place(Shape shape) => shape switch
        {
            PathShape path => path with { Segments = [.. path.Segments.Select(Move)] },
            ClipShape clip => new ClipShape([.. clip.Outline.Select(Move)], [.. clip.Shapes.Select(Place)]),
            LabelShape label => label with { At = At(label.At) },
            _ => shape,
        };
    }

    // Sines and logarithms differ in their last bit between systems, and a book must not. The nudge keeps exact halves off the edge.
    private static double Tidy(double length) => Math.Round(length + 1e-7, 2) + 0.0;

    private static Box Extent(IReadOnlyList<Segment> segments)
    {
        var box = Box.Empty;
        foreach (var segment in segments)
            box = segment switch { MoveTo move => box.With(move.To), LineTo line => box.With(line.To), CurveTo curve => box.With(curve.To), _ => box };
        return box;
    }

    private void Add(Box box, LabelShape label)
    {
        _extent = _extent.With(box);
        Labels.Add(box);
        _shapes.Add(label);
    }
}
