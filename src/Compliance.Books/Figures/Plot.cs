using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>A curve of a plot. A point that is not finite leaves a gap.</summary>
/// <param name="Pen">Null takes the next of the plot's own pens.</param>
internal sealed record Series(IReadOnlyList<Point> Points, IReadOnlyList<Inline> Label, Stroke? Pen = null, Marker? Marker = null, bool Joined = true);

/// <summary>A line across the whole plot: an allowable value, or a guide.</summary>
internal sealed record Rule(double Value, bool Vertical, IReadOnlyList<Inline> Label, Stroke Pen);

/// <param name="Guides">Whether thin lines lead from the point to both axes.</param>
internal sealed record MarkedPoint(Point At, IReadOnlyList<Inline> Label, Marker Marker = Marker.Dot, bool Guides = false);

/// <summary>An XY plot. Width and height are those of the frame, in millimetres.</summary>
internal sealed class Plot(double width, double height)
{
    public Axis X { get; set; } = new([]);

    public Axis Y { get; set; } = new([]);

    public List<Series> Series { get; } = [];

    public List<Rule> Rules { get; } = [];

    public List<MarkedPoint> Marks { get; } = [];

    /// <summary>Drawn under the curves, in the axes' coordinates.</summary>
    public List<Element> Elements { get; } = [];

    public Drawing Draw()
    {
        var points = Series.SelectMany(s => s.Points).Concat(Marks.Select(m => m.At))
            .Concat(Elements.SelectMany(e => e.Extent)).Where(p => p.IsFinite()).ToList();
        var x = Scale.Fit(X, points.Select(p => p.X).Concat(Clearance(vertical: true)), (int)Math.Max(2, width / 17));
        var shown = points.Where(p => x.Fraction(p.X) is >= -1e-9 and <= 1 + 1e-9).Select(p => p.Y);
        var y = Scale.Fit(Y, shown.Concat(Clearance(vertical: false)), (int)Math.Max(2, height / 11));

        var canvas = new Canvas();
        var frame = new PlotFrame(canvas, new Box(0, 0, width, height), x, y);
        frame.DrawGrid();
        frame.DrawAxes(X.Title, Y.Title);
        foreach (var element in Elements)
            element.Draw(canvas, frame.ToPaperWithin);

        var styled = Series.Select((series, index) => series with
        {
            Pen = series.Pen ?? Pens.ForCurve(index),
            Marker = series.Marker ?? (!series.Joined || index >= Pens.CurveCount ? (Marker)((index + 1) % 6) : null),
        }).ToList();
        foreach (var series in styled)
            frame.DrawSeries(series);
        foreach (var rule in Rules)
            frame.DrawRule(rule);

        var placer = new LabelPlacer(canvas, frame);
        var marks = Marks.Where(mark => frame.Area.Grown(0.01).Holds(frame.ToPaper(mark.At))).ToList();
        foreach (var mark in marks)
            frame.DrawMark(mark);
        foreach (var mark in marks)
            placer.Beside(frame.ToPaper(mark.At), mark.Label);
        foreach (var rule in Rules)
            placer.Along(rule);
        Legend.Draw(canvas, placer, frame.Area, [.. styled.Where(series => series.Label.Count > 0)]);
        return canvas.Finish();
    }

    // An allowable line must not vanish in the frame, nor a marked point sit on it.
    private IEnumerable<double> Clearance(bool vertical) =>
        Rules.Where(rule => rule.Vertical == vertical).Select(rule => rule.Value).Concat(vertical ? [] : Marks.Select(mark => mark.At.Y))
            .SelectMany(value => (double[])[value, value * 1.06]);
}
