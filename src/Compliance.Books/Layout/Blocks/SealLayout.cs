using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>The seal boxes (押印欄), large enough for a real seal to be pressed into an empty one.</summary>
internal static class SealLayout
{
    private const double BoxWidth = 27 * Sheet.Millimetre;
    private const double SealRoom = 23 * Sheet.Millimetre;
    private const double Radius = 8.5 * Sheet.Millimetre;
    private const double Padding = 3;

    public static List<Slice> Slices(SealBoxes block, Sheet sheet)
    {
        // Seven boxes stand as four and three, not as six and one.
        var rows = Math.Ceiling(block.Boxes.Count / Math.Floor(sheet.Width / BoxWidth));
        var inRow = rows == 0 ? 1 : (int)Math.Ceiling(block.Boxes.Count / rows);
        return Slice.Spaced([.. block.Boxes.Chunk(inRow).Select(row => new Slice(Row(row, block.Alignment, sheet)) { Before = 8 })], 10, 10);
    }

    private static Box Row(SealBox[] boxes, Alignment alignment, Sheet sheet)
    {
        Box Centred(string text, Look look) => Prose.Block([new TextRun(text)], look, BoxWidth - (2 * Padding), Alignment.Center);
        var roles = Array.ConvertAll(boxes, box => Centred(box.Role, sheet.Label(8.6)));
        var captions = Array.ConvertAll(boxes, box => Centred(box.Caption, sheet.Small with { Size = 7.4, Leading = 1.35 }));
        var head = roles.Max(role => role.Height) + (2 * Padding);
        var foot = boxes.Any(box => box.Caption.Length > 0) ? captions.Max(caption => caption.Height) + (2 * Padding) : 0;

        var row = new Box { Width = boxes.Length * BoxWidth, Descent = head + SealRoom + foot };
        row.Fill(0, 0, row.Width, head, Palette.Shade).Fill(0, head, row.Width, Sheet.Hairline, Palette.Muted);
        if (foot > 0)
            row.Fill(0, head + SealRoom, row.Width, Sheet.Hairline, Palette.Hairline);
        for (var i = 0; i < boxes.Length; i++)
        {
            var x = i * BoxWidth;
            row.Fill(x, 0, Sheet.Hairline, row.Descent, Palette.Muted).Place(roles[i], x + Padding, ((head - roles[i].Height) / 2) + roles[i].Ascent);
            var seal = Seal(boxes[i], sheet);
            row.Place(seal, x + ((BoxWidth - seal.Width) / 2), head + ((SealRoom - seal.Height) / 2) + seal.Ascent);
            if (foot > 0)
                row.Place(captions[i], x + Padding, head + SealRoom + Padding + captions[i].Ascent);
        }

        row.Draw(new PathMark(new PathShape(Outlines.Rectangle(0, 0, row.Width, row.Descent), new Stroke(Palette.Accent, 0.8))));
        return new Box().Place(row, Box.Aligned(alignment, row.Width, sheet.Width), 0);
    }

    private static Box Seal(SealBox box, Sheet sheet) => box.Seal switch
    {
        ImageSeal seal => FigureLayout.Image(seal.Image, 2.2 * Radius, 2.2 * Radius),
        DateSeal seal => Round(box.Role, seal, sheet),
        _ => new Box(),
    };

    private static Box Round(string role, DateSeal seal, Sheet sheet)
    {
        var box = new Box { Width = 2 * Radius, Ascent = Radius, Descent = Radius };
        box.Draw(new PathMark(new PathShape(Outlines.Circle(new(Radius, 0), Radius), new Stroke(Palette.Seal, 1.1))));

        void Band(double y)
        {
            var half = Math.Sqrt((Radius * Radius) - (y * y));
            box.Fill(Radius - half, y - 0.35, 2 * half, 0.7, Palette.Seal);
        }

        // Each text shrinks until its outer corners are inside the circle.
        void Write(string text, double size, double middle)
        {
            var line = Box.Of(text, new Look(sheet.Language, Family.SansBold, size, Palette.Seal));
            var reach = Math.Abs(middle) + (0.45 * size);
            var scale = Math.Min(1, ((2 * Math.Sqrt((Radius * Radius) - (reach * reach))) - 4) / line.Width);
            box.Place(line.Scaled(scale), Radius - (line.Width * scale / 2), middle + (0.38 * size * scale));
        }

        if (seal.Date is { } date)
        {
            Band(-0.27 * Radius);
            Band(0.27 * Radius);
            Write(role, 8.5, -0.54 * Radius);
            Write($"{date.Year}.{date.Month}.{date.Day}", 7.5, 0);
            Write(seal.Name, 9.5, 0.55 * Radius);
        }
        else
        {
            Band(0);
            Write(role, 10, -0.4 * Radius);
            Write(seal.Name, 11, 0.4 * Radius);
        }

        return box;
    }
}
