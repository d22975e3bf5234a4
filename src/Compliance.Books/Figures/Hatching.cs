using Compliance.Books.Model;

namespace Compliance.Books.Figures;

internal enum Hatch
{
    None,
    Sand,
    Clay,
    Gravel,

    /// <summary>Soil of no stated kind.</summary>
    Soil,
    Rock,

    /// <summary>A structure that is cut through.</summary>
    Section,
}

/// <summary>Patterns made of dashed lines, so that a large area costs a few strokes and not thousands of dots.</summary>
internal static class Hatching
{
    public static Colour Tint(Hatch hatch) => hatch switch
    {
        Hatch.Sand => new(0xFB, 0xF4, 0xDC),
        Hatch.Clay => new(0xE2, 0xEC, 0xF3),
        Hatch.Gravel => new(0xF5, 0xE6, 0xD3),
        Hatch.Soil => new(0xF4, 0xF1, 0xEA),
        _ => new(0xE9, 0xEA, 0xEC),
    };

    public static PathShape Over(Box box, Hatch hatch) => hatch switch
    {
        Hatch.Sand => new(Rows(box, 1.3, 2), new Stroke(Palette.Muted, 0.26, [0.26, 1.74])),
        Hatch.Clay => new(Rows(box, 1.3, 4.4), new Stroke(Palette.Muted, 0.14, [3, 1.4])),
        Hatch.Gravel => new(Rows(box, 2, 3.2), new Stroke(Palette.Muted, 0.6, [0.8, 2.4])),
        Hatch.Soil => new(Slopes(box, 3.5, 1), new Stroke(Palette.Muted, 0.1, [1.2, 2.4])),
        Hatch.Rock => new([.. Slopes(box, 2.8, 1), .. Slopes(box, 2.8, -1)], new Stroke(Palette.Muted, 0.12)),
        _ => new(Slopes(box, 1.4, 1), new Stroke(Palette.Muted, 0.14)),
    };

    // Rows lie on one grid for the whole figure, so that thin neighbouring layers of one soil read as one pattern.
    private static List<Segment> Rows(Box box, double gap, double period)
    {
        List<Segment> rows = [];
        for (var row = (int)Math.Ceiling(box.Top / gap - 0.5); (row + 0.5) * gap < box.Bottom; row++)
        {
            var y = (row + 0.5) * gap;
            rows.Add(new MoveTo(new(box.Left + 0.5 - (row & 1) * period / 2, y)));
            rows.Add(new LineTo(new(box.Right, y)));
        }
        return rows;
    }

    private static List<Segment> Slopes(Box box, double gap, int lean)
    {
        List<Segment> lines = [];
        for (var x = box.Left - box.Height; x < box.Right; x += gap)
        {
            lines.Add(new MoveTo(new(x, lean > 0 ? box.Bottom : box.Top)));
            lines.Add(new LineTo(new(x + box.Height, lean > 0 ? box.Top : box.Bottom)));
        }
        return lines;
    }
}
