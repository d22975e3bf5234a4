namespace Compliance.Books.Model;

/// <summary>A vector figure in millimetres, with y downwards. One that is larger than the text area is scaled down.</summary>
internal sealed record Drawing(double Width, double Height, IReadOnlyList<Shape> Shapes);

internal readonly record struct Point(double X, double Y);

internal readonly record struct Colour(byte Red, byte Green, byte Blue);

internal abstract record Shape;

/// <summary>Filled by the non-zero rule, then stroked with round joins.</summary>
internal sealed record PathShape(IReadOnlyList<Segment> Segments, Stroke? Stroke = null, Colour? Fill = null) : Shape;

/// <summary>Shapes that show only inside the outline, such as hatching.</summary>
internal sealed record ClipShape(IReadOnlyList<Segment> Outline, IReadOnlyList<Shape> Shapes) : Shape;

/// <summary>Text that is not wrapped; a line feed starts a new line.</summary>
/// <param name="Alignment">Which end of the text stands at <paramref name="At"/>.</param>
internal sealed record LabelShape(Point At, IReadOnlyList<Inline> Content, Alignment Alignment = Alignment.Left) : Shape
{
    public VerticalAnchor Vertical { get; init; }

    /// <summary>The size of the type; 2.8 mm is 8 pt.</summary>
    public double Size { get; init; } = 2.8;

    /// <summary>Degrees anticlockwise about <see cref="At"/>: at 90 the text reads upwards.</summary>
    public double Rotation { get; init; }

    public Colour Colour { get; init; } = Palette.Ink;

    /// <summary>Painted behind the text, to keep it legible over hatching.</summary>
    public Colour? Background { get; init; }
}

internal enum VerticalAnchor
{
    Baseline,
    Top,
    Middle,
    Bottom,
}

/// <param name="Dashes">Lengths drawn and left out in turn; null for a solid line.</param>
internal sealed record Stroke(Colour Colour, double Width, IReadOnlyList<double>? Dashes = null);

internal abstract record Segment;

internal sealed record MoveTo(Point To) : Segment;

internal sealed record LineTo(Point To) : Segment;

/// <summary>A cubic Bézier curve.</summary>
internal sealed record CurveTo(Point First, Point Second, Point To) : Segment;

internal sealed record ClosePath : Segment;
