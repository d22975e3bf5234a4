using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>The key of a plot: inside the frame where there is free room, otherwise below it.</summary>
internal static class Legend
{
    private const double Sample = 9;
    private const double Pitch = 4.2;

    public static void Draw(Canvas canvas, LabelPlacer placer, Box frame, IReadOnlyList<Series> entries)
    {
        if (entries.Count == 0)
            return;
        var widths = entries.Select(entry => Sample + 1 + TextExtent.Of(entry.Label, Canvas.SmallText).Width).ToList();
        var (width, height) = (widths.Max() + 3, entries.Count * Pitch + 1.6);
        foreach (var (across, down) in ((double, double)[])[(1, 0), (0, 0), (1, 1), (0, 1), (1, 0.5), (0, 0.5), (0.5, 0), (0.5, 1)])
        {
            var (left, top) = (frame.Left + 2 + across * (frame.Width - 4 - width), frame.Top + 2 + down * (frame.Height - 4 - height));
            var box = new Box(left, top, left + width, top + height);
            if (placer.Cost(box.Grown(0.8)) > 0)
                continue;
            canvas.Path(box.Outline, Pens.Thin, Palette.White);
            for (var i = 0; i < entries.Count; i++)
                Entry(canvas, new(left + 1.5, top + 0.8 + (i + 0.5) * Pitch), entries[i]);
            return;
        }

        var at = new Point(frame.Left, Math.Max(frame.Bottom, canvas.Labels.Select(label => label.Bottom).DefaultIfEmpty().Max()) + 3.5);
        for (var i = 0; i < entries.Count; i++)
        {
            if (at.X > frame.Left && at.X + widths[i] > frame.Right)
                at = new(frame.Left, at.Y + Pitch);
            Entry(canvas, at, entries[i]);
            at = at.Moved(widths[i] + 5, 0);
        }
    }

    private static void Entry(Canvas canvas, Point at, Series series)
    {
        var pen = series.Pen ?? Pens.Bold;
        if (series.Joined)
            canvas.Line(pen, at, at.Moved(Sample - 1, 0));
        if (series.Marker is { } marker)
            canvas.Mark(at.Moved((Sample - 1) / 2, 0), marker, pen.Colour, 0.7);
        canvas.Label(at.Moved(Sample - 0.5, 0), new(1, 0), series.Label, Canvas.SmallText);
    }
}
