using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>Finds room in a plot where a label hides no curve and no other label.</summary>
internal sealed class LabelPlacer(Canvas canvas, PlotFrame frame)
{
    private static readonly Point[] Sides = [new(1, -1), new(-1, -1), new(1, 1), new(-1, 1), new(0, -1), new(0, 1), new(1, 0), new(-1, 0)];
    private static readonly double[] Distances = [1.2, 5, 10, 16];
    private static readonly double[] Shares = [0.98, 0.02, 0.75, 0.25, 0.5];

    /// <summary>0 where a box is inside the frame and covers nothing.</summary>
    public int Cost(Box box) =>
        (frame.Area.Holds(box) ? 0 : 1000)
        + 100 * canvas.Labels.Count(box.Overlaps)
        + Math.Min(99, frame.Ink.Count(line => box.Cut(line.From, line.To) is not null));

    public void Beside(Point at, IReadOnlyList<Inline> label)
    {
        if (label.Count == 0)
            return;
        List<Spot> spots = [];
        foreach (var distance in Distances)
            spots.AddRange(Array.ConvertAll(Sides, side => new Spot(at.Moved(new Point().Towards(side), distance), side)));
        var (end, side) = Cheapest(spots, label, Canvas.TextSize);
        if (at.DistanceTo(end) > 2)
            canvas.Line(Pens.Thin, at.Moved(at.Towards(end), 1.4), end);
        canvas.Label(end, side, label, opaque: true);
    }

    public void Along(Rule rule)
    {
        var (from, to) = frame.Span(rule.Value, rule.Vertical);
        if (rule.Label.Count == 0 || !frame.Area.Grown(0.01).Holds(from))
            return;
        List<Spot> spots = [];
        foreach (var share in Shares)
            spots.AddRange(Array.ConvertAll(Sides, side => new Spot(from.Moved(from.Towards(to), share * from.DistanceTo(to)), side))[..4]);
        var (at, side) = Cheapest(spots, rule.Label, Canvas.SmallText);
        canvas.Label(at, side, rule.Label, Canvas.SmallText, rule.Pen.Colour, opaque: true);
    }

    private Spot Cheapest(List<Spot> spots, IReadOnlyList<Inline> label, double size) =>
        spots.MinBy(spot => Cost(Canvas.Room(spot.At, spot.Side, label, size).Grown(0.3)))!;

    private sealed record Spot(Point At, Point Side);
}
