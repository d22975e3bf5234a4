using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>Two scales laid over a rectangle of paper, and what is drawn against them.</summary>
internal sealed class PlotFrame(Canvas canvas, Box area, Scale x, Scale y)
{
    public Box Area => area;

    /// <summary>Every piece of line inside the frame, which labels and the legend keep clear of.</summary>
    public List<Leg> Ink { get; } = [];

    public Point ToPaper(Point point) => new(area.Left + x.Fraction(point.X) * area.Width, area.Bottom - y.Fraction(point.Y) * area.Height);

    public Point ToPaperWithin(Point point) =>
        ToPaper(point) is var at && at.IsFinite()
            ? new(Math.Clamp(at.X, area.Left, area.Right), Math.Clamp(at.Y, area.Top, area.Bottom))
            : new(area.Left, area.Bottom);

    public Leg Span(double value, bool vertical)
    {
        var at = ToPaper(new(value, value));
        return vertical ? new(new(at.X, area.Bottom), new(at.X, area.Top)) : new(new(area.Left, at.Y), new(area.Right, at.Y));
    }

    public void DrawGrid()
    {
        Lines(tick => tick.Label == "", Pens.MinorGrid);
        Lines(tick => tick.Label != "", Pens.Grid);
        Lines(tick => tick.Label == "0", Pens.Thin);
        canvas.Path(area.Outline, Pens.Solid with { Width = 0.25 });

        void Lines(Func<Tick, bool> wanted, Stroke pen)
        {
            var lines = x.Ticks.Where(wanted).Select(tick => Span(tick.Value, true)).Concat(y.Ticks.Where(wanted).Select(tick => Span(tick.Value, false)));
            canvas.Path([.. lines.SelectMany(line => Outlines.Line(line.From, line.To))], pen);
        }
    }

    public void DrawAxes(IReadOnlyList<Inline> xTitle, IReadOnlyList<Inline> yTitle)
    {
        // Against depth, the values are read along the top.
        DrawAcross(xTitle, onTop: y.Reversed);
        var widest = 0.0;
        foreach (var tick in y.Ticks.Where(tick => tick.Label != ""))
        {
            var at = Span(tick.Value, false).From;
            canvas.Line(Pens.Thin, at, at.Moved(-0.8, 0));
            canvas.Label(at.Moved(-0.4, 0), new(-1, 0), [new TextRun(tick.Label)], Canvas.SmallText);
            widest = Math.Max(widest, canvas.Labels[^1].Width);
        }
        if (yTitle.Count > 0)
            canvas.UprightLabel(new(area.Left - widest - 5, area.Centre.Y), yTitle);
    }

    public void DrawAcross(IReadOnlyList<Inline> title, bool onTop)
    {
        var (edge, outwards) = onTop ? (area.Top, -1) : (area.Bottom, 1);
        var previous = Box.Empty;
        foreach (var tick in x.Ticks.Where(tick => tick.Label != ""))
        {
            var at = new Point(Span(tick.Value, true).From.X, edge);
            Inline[] label = [new TextRun(tick.Label)];
            canvas.Line(Pens.Thin, at, at.Moved(0, 0.8 * outwards));
            if (Canvas.Room(at, new(0, outwards), label, Canvas.SmallText).Grown(0.4).Overlaps(previous))
                continue;
            canvas.Label(at.Moved(0, 0.6 * outwards), new(0, outwards), label, Canvas.SmallText);
            previous = canvas.Labels[^1];
        }
        canvas.Label(new(area.Centre.X, edge + 4.8 * outwards), new(0, outwards), title);
    }

    public void DrawSeries(Series series)
    {
        var (pen, points) = (series.Pen ?? Pens.Bold, series.Points.Select(ToPaper).ToList());
        var inside = area.Grown(0.01);
        List<Segment> path = [];
        for (var i = 1; i < points.Count && series.Joined; i++)
        {
            if (!points[i - 1].IsFinite() || !points[i].IsFinite() || inside.Cut(points[i - 1], points[i]) is not var (from, to))
                continue;
            if (path.Count == 0 || Ink[^1].To != from)
                path.Add(new MoveTo(from));
            path.Add(new LineTo(to));
            Ink.Add(new(from, to));
        }
        canvas.Path(path, pen);

        if (series.Marker is not { } marker)
            return;
        var stride = series.Joined && points.Count > 40 ? points.Count / 12 : 1;
        foreach (var point in points.Where((point, index) => index % stride == 0 && inside.Holds(point)))
        {
            canvas.Mark(point, marker, pen.Colour, 0.7);
            Ink.Add(new(point, point));
        }
    }

    public void DrawRule(Rule rule)
    {
        var (from, to) = Span(rule.Value, rule.Vertical);
        if (area.Grown(0.01).Holds(from))
            Trace(rule.Pen, from, to);
    }

    public void DrawMark(MarkedPoint mark)
    {
        var at = ToPaper(mark.At);
        if (mark.Guides)
        {
            Trace(Pens.Dotted, new(area.Left, at.Y), at);
            Trace(Pens.Dotted, new(at.X, y.Reversed ? area.Top : area.Bottom), at);
        }
        canvas.Path(Outlines.Circle(at, 1.6), null, Palette.White);
        canvas.Mark(at, mark.Marker, Palette.Ng, 1);
        canvas.Labels.Add(new Box(at.X, at.Y, at.X, at.Y).Grown(1));
    }

    private void Trace(Stroke pen, Point from, Point to)
    {
        canvas.Line(pen, from, to);
        Ink.Add(new(from, to));
    }
}
