using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>Draws the panels beside a soil column.</summary>
internal static class DepthPanels
{
    /// <summary>The room to the right of a panel, where its values stand level with the layers' names.</summary>
    public static double Gutter(DepthPanel panel) => 2 + panel.Labels.Select(label => TextExtent.Of(label, Canvas.SmallText).Width).DefaultIfEmpty().Max();

    /// <param name="levels">The layers' boundaries on paper.</param>
    /// <param name="rows">Where each layer's labels stand; NaN for none.</param>
    /// <param name="scale">Millimetres to a metre of depth.</param>
    public static void Draw(Canvas canvas, DepthPanel panel, Box area, double[] levels, double[] rows, double scale)
    {
        var withHeadroom = panel.Values.Select(value => value * 1.03).Concat(panel.Values).Append(panel.Limit * 1.2 ?? double.NaN);
        var x = Scale.Fit(panel.Axis, withHeadroom, (int)Math.Max(2, area.Width / 9));
        var frame = new PlotFrame(canvas, area, x, new Scale(0, area.Height, Log: false, Reversed: true, []));
        var layers = Enumerable.Range(0, Math.Min(panel.Values.Count, rows.Length))
            .Where(i => double.IsFinite(panel.Values[i] + (panel.Depths?[i] ?? 0))).ToList();
        Point At(int layer, double level) => frame.ToPaperWithin(new(panel.Values[layer], level));

        Segment[] bars = panel.Depths is not null ? [] : [.. layers.SelectMany(i => new Box(area.Left, levels[i], At(i, 0).X, levels[i + 1]).Outline)];
        canvas.Path(bars, null, Palette.Shade);
        frame.DrawGrid();
        frame.DrawAcross(panel.Axis.Title, onTop: true);
        if (panel.Limit is { } limit)
            frame.DrawRule(new Rule(limit, Vertical: true, [], Pens.Limit));

        List<Segment> profile = [];
        for (var n = 0; n < layers.Count; n++)
        {
            var i = layers[n];
            var start = At(i, panel.Depths is null ? levels[i] : panel.Depths[i] * scale);
            profile.Add(n > 0 && layers[n - 1] == i - 1 ? new LineTo(start) : new MoveTo(start));
            if (panel.Depths is null)
                profile.Add(new LineTo(At(i, levels[i + 1])));
        }
        canvas.Path(profile, Pens.Bold with { Width = rows.Length > 60 ? 0.12 : 0.4 });

        foreach (var i in layers.Where(i => !double.IsNaN(rows[i])))
        {
            if (panel.Depths is not null)
                canvas.Mark(At(i, panel.Depths[i] * scale), panel.Values[i] <= panel.Limit ? Marker.Dot : Marker.Ring, Palette.Accent, 0.7);
            canvas.Label(new(area.Right + Gutter(panel), rows[i]), new(-1, 0), panel.Labels[i], Canvas.SmallText);
        }
    }
}
