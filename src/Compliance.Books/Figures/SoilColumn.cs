using System.Globalization;
using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <param name="Thickness">In metres.</param>
internal sealed record SoilLayer(double Thickness, Hatch Hatch, IReadOnlyList<Inline> Label);

/// <summary>A value for each layer, plotted against depth beside the column. NaN leaves a layer out.</summary>
/// <param name="Labels">Each value as the book prints it.</param>
/// <param name="Depths">Where each value applies; null draws it as a bar over its whole layer.</param>
internal sealed record DepthPanel(
    Axis Axis, IReadOnlyList<double> Values, IReadOnlyList<IReadOnlyList<Inline>> Labels, IReadOnlyList<double>? Depths, double? Limit);

/// <summary>A pipe, or any outline, in the ground. Its points are metres from the column's axis and below the surface.</summary>
internal sealed record BuriedBody(IReadOnlyList<Point> Outline, IReadOnlyList<Inline> Label);

/// <summary>The layers of the ground to scale, with their depths and names, and panels of values beside them.</summary>
internal sealed class SoilColumn(IReadOnlyList<SoilLayer> layers, IReadOnlyList<Inline> depthTitle)
{
    private const double Pitch = 3.7;
    private const double BaseHeight = 8;
    private const double FullWidth = 152;

    /// <summary>The label of the base under the last layer; null if the column ends without one.</summary>
    public IReadOnlyList<Inline>? Base { get; set; }

    public (double Depth, IReadOnlyList<Inline> Label)? Water { get; set; }

    public List<BuriedBody> Bodies { get; } = [];

    public List<DepthPanel> Panels { get; } = [];

    public Drawing Draw()
    {
        var depths = new double[layers.Count + 1];
        for (var i = 0; i < layers.Count; i++)
            depths[i + 1] = depths[i] + layers[i].Thickness;
        var height = Math.Clamp(layers.Count * 5.4, layers.Count > 2 ? 72 : 52, 180);
        var scale = height / Math.Max(1e-9, Bodies.SelectMany(body => body.Outline).Select(point => point.Y).Append(depths[^1]).Max());
        var levels = depths.Select(depth => depth * scale).ToArray();
        var rows = Spreading.Apart([.. layers.Select((_, i) => (levels[i] + levels[i + 1]) / 2)], Pitch, Pitch / 2, levels[^1] - Pitch / 2);
        var width = Panels.Count switch { 0 => 60, 1 => 42, _ => 34 };

        var canvas = new Canvas();
        DrawLayers(canvas, levels, width);
        DrawDepths(canvas, depths, levels);
        var left = DrawNames(canvas, levels, rows, width) + 4;
        var panelWidth = Math.Clamp((FullWidth - left - Panels.Sum(DepthPanels.Gutter)) / Math.Max(1, Panels.Count) - 3, 22, 50);
        foreach (var panel in Panels)
        {
            DepthPanels.Draw(canvas, panel, new Box(left, 0, left + panelWidth, levels[^1]), levels, rows, scale);
            left += panelWidth + DepthPanels.Gutter(panel) + 3;
        }
        if (Water is var (water, label) && water * scale <= levels[^1])
            new WaterLevel(new(0, Math.Max(-3, water * scale)), new(width, Math.Max(-3, water * scale)), label).Draw(canvas, point => point);
        foreach (var body in Bodies)
            DrawBody(canvas, body, width, scale);
        return canvas.Finish();
    }

    private void DrawLayers(Canvas canvas, double[] levels, double width)
    {
        for (int first = 0, end = 1; end <= layers.Count; end++)
        {
            if (end < layers.Count && (layers[end].Hatch == layers[first].Hatch || levels[end] - levels[first] < 0.4))
                continue;
            canvas.Area(new Box(0, levels[first], width, levels[end]).Outline, null, null, layers[first].Hatch);
            first = end;
        }
        if (Base is not null)
            canvas.Area(new Box(0, levels[^1], width, levels[^1] + BaseHeight).Outline, Pens.Thin, null, Hatch.Rock);

        List<Segment> boundaries = [];
        var drawn = 0.0;
        foreach (var level in levels.Where(level => level - drawn >= (layers.Count > 60 ? 1.5 : 0.2)))
            boundaries.AddRange(Outlines.Line(new(0, drawn = level), new(width, level)));
        canvas.Path(boundaries, Pens.Solid with { Width = 0.18 });
        canvas.Path(new Box(0, 0, width, levels[^1]).Outline, Pens.Solid);
        canvas.Line(Pens.Solid with { Width = 0.6 }, new(0, 0), new(width, 0));
    }

    private void DrawDepths(Canvas canvas, double[] depths, double[] levels)
    {
        canvas.Label(new(-2, -2.6), new(-1, -1), depthTitle, Canvas.SmallText);
        var rows = Spreading.Apart(levels, Pitch - 0.4, 0, levels[^1]);
        for (var i = 0; i < rows.Length; i++)
        {
            if (double.IsNaN(rows[i]))
                continue;
            canvas.Line(Pens.Thin, new(0, levels[i]), new(-1, levels[i]), new(-3, rows[i]), new(-3.6, rows[i]));
            canvas.Label(new(-3.4, rows[i]), new(-1, 0), [new TextRun(depths[i].ToString("0.00#", CultureInfo.InvariantCulture))], Canvas.SmallText);
        }
    }

    /// <returns>How far to the right the names reach.</returns>
    private double DrawNames(Canvas canvas, double[] levels, double[] rows, double width)
    {
        var before = canvas.Labels.Count;
        for (var i = 0; i < layers.Count; i++)
        {
            if (double.IsNaN(rows[i]))
                continue;
            var middle = (levels[i] + levels[i + 1]) / 2;
            canvas.Line(Pens.Thin, new(width, middle), new(width + 1, middle), new(width + 3.4, rows[i]), new(width + 4, rows[i]));
            canvas.Label(new(width + 3.8, rows[i]), new(1, 0), layers[i].Label, Canvas.SmallText);
        }
        var reach = canvas.Labels.Skip(before).Select(box => box.Right).DefaultIfEmpty(width).Max();
        canvas.Label(new(width + 3.8, levels[^1] + BaseHeight / 2), new(1, 0), Base ?? [], Canvas.SmallText);
        return reach;
    }

    // A small pipe in deep ground would be a speck, so it is enlarged about its centre.
    private static void DrawBody(Canvas canvas, BuriedBody body, double width, double scale)
    {
        var box = Box.Around(body.Outline);
        var down = Math.Max(scale, 3 / Math.Max(1e-9, Math.Max(box.Width, box.Height)));
        var across = Math.Min(down, (width - 4) / Math.Max(1e-9, box.Width));
        var reach = box.Width * across / 2;
        var centre = new Point(
            Math.Max(reach + 2, Math.Min(width / 2, width - 3 - reach - TextExtent.Of(body.Label, Canvas.SmallText).Width)), box.Centre.Y * scale);
        var fits = centre.X + reach + 2 + TextExtent.Of(body.Label, Canvas.SmallText).Width < width;
        canvas.Path(
            Outlines.Polygon(body.Outline.Select(p => centre.Moved((p.X - box.Centre.X) * across, (p.Y - box.Centre.Y) * down))),
            Pens.Bold,
            Palette.White);
        if (fits)
            canvas.Label(new(centre.X + reach + 0.5, Math.Max(2.2, centre.Y)), new(1, 0), body.Label, Canvas.SmallText, Palette.Accent, opaque: true);
        else
            canvas.Label(new(width / 2, centre.Y + box.Height * down / 2 + 0.4), new(0, 1), body.Label, Canvas.SmallText, Palette.Accent, opaque: true);
    }
}
