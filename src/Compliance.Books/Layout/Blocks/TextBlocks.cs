using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>Paragraphs, lists and notes.</summary>
internal static class TextBlocks
{
    public static List<Slice> Slices(Paragraph paragraph, Sheet sheet)
    {
        var look = sheet.Body with { Size = sheet.Body.Size * Math.Clamp(paragraph.Scale, 0.4, 8) };
        var lines = Prose.Lines(paragraph.Content, look, sheet.Width)
            .ConvertAll(line => new Box().Place(line, Box.Aligned(paragraph.Alignment, line.Width, sheet.Width), 0));
        return Slice.Spaced(Slice.OfLines(lines), 3, 3, paragraph.KeepWithNext ? Keep.Glued : Keep.Free);
    }

    public static List<Slice> Slices(BulletList list, Sheet sheet)
    {
        const double Indent = 16;
        var slices = new List<Slice>();
        foreach (var item in list.Items)
        {
            var lines = Prose.Lines(item, sheet.Body, sheet.Width - Indent).ConvertAll(line => new Box().Place(line, Indent, 0));
            lines[0].Draw(new PathMark(new PathShape(Outlines.Circle(new(8, -3.4), 1.3), Fill: Palette.Accent)));
            slices.AddRange(Slice.OfLines(lines));
        }

        return Slice.Spaced(slices, 3, 5);
    }

    public static List<Slice> Slices(Note note, Sheet sheet)
    {
        const double Padding = 5;
        var warning = note.Kind == NoteKind.Warning;
        var indent = warning ? 27 : 11;
        var lines = Prose.Lines(note.Content, sheet.Small with { Leading = 1.55 }, sheet.Width - indent - 8);
        for (var i = 0; i < lines.Count; i++)
        {
            var box = new Box { Ascent = lines[i].Ascent + (i == 0 ? Padding : 0), Descent = lines[i].Descent + (i == lines.Count - 1 ? Padding : 0) };
            // Each strip overlaps the next a little, or a viewer would show seams.
            var height = box.Height + (i == lines.Count - 1 ? 0 : 0.4);
            lines[i] = box.Fill(0, -box.Ascent, sheet.Width, height, warning ? Palette.Highlight : Palette.Shade)
                .Fill(0, -box.Ascent, 2, height, warning ? Palette.Warning : Palette.Accent)
                .Place(lines[i], indent, 0);
        }

        if (warning)
            DrawWarningSign(lines[0], 15);
        return Slice.Spaced(Slice.OfLines(lines, Keep.Together), 7, 7);
    }

    private static void DrawWarningSign(Box line, double x)
    {
        var triangle = Outlines.Polygon(new(x, -8), new(x + 5, 0.8), new(x - 5, 0.8));
        line.Draw(new PathMark(new PathShape(triangle, new Stroke(Palette.Warning, 1), Palette.Warning)))
            .Fill(x - 0.6, -5.4, 1.2, 3.4, Palette.White)
            .Fill(x - 0.6, -1.2, 1.2, 1.2, Palette.White);
    }
}
