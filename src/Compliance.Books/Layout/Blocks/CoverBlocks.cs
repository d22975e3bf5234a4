using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>The title and the data rows of a cover.</summary>
internal static class CoverBlocks
{
    public static List<Slice> Slices(TitleBlock block, Sheet sheet)
    {
        var box = new Box();
        void Add(string text, Look look, double gap)
        {
            if (text.Length > 0)
                box.Below(Prose.Stack(Balanced(text, look, sheet.Width), sheet.Width, block.Alignment), gap: box.Height > 0 ? gap : 0);
        }

        // A long title is set smaller, as far as that keeps it to two lines.
        var title = sheet.Title(24);
        while (title.Size > 16 && Prose.Lines([new TextRun(block.Title)], title, sheet.Width).Count > 2)
            title = title with { Size = title.Size - 2 };

        Add(block.Above, sheet.Body with { Size = 14, Leading = 1.5 }, 0);
        Add(block.Title, title, 14);
        Add(block.Below, sheet.Body with { Size = 12, Leading = 1.6 }, 14);
        return [new Slice(box) { Before = 12, After = 12 }];
    }

    public static List<Slice> Slices(DataRows block, Sheet sheet)
    {
        const double Padding = 5.5;
        var label = new Look(sheet.Language, Family.Sans, 8.8, Palette.Muted);
        var width = Math.Min(sheet.Width, 126 * Sheet.Millimetre);
        var valueAt = Math.Min(width / 2, block.Rows.Aggregate(60.0, (widest, row) => Math.Max(widest, Box.Of(row.Label, label).Width)) + 24);
        var x = Box.Aligned(block.Alignment, width, sheet.Width);

        var slices = new List<Slice>();
        foreach (var row in block.Rows)
        {
            var line = new Box()
                .Place(Prose.Block([new TextRun(row.Label)], label, valueAt - 16), 6, 0)
                .Place(Prose.Block(row.Value, sheet.Body with { Size = 10.2, Leading = 1.4 }, width - valueAt - 6), valueAt, 0);
            var box = new Box().Below(line, x, Padding);
            box.Descent += Padding;
            if (slices.Count == 0)
                box.Fill(x, 0, width, Sheet.Hairline, Palette.Hairline);
            slices.Add(new Slice(box.Fill(x, box.Descent, width, Sheet.Hairline, Palette.Hairline), Keep.Together));
        }

        return Slice.Spaced(slices, 10, 10);
    }

    /// <summary>Two lines parted at the space nearest the middle. Japanese could break anywhere, but a space is where the words part.</summary>
    private static List<Box>? BrokenAtSpace(string text, Look look, double room) => Enumerable.Range(0, text.Length)
        .Where(at => text[at] is ' ' or '\u3000').OrderBy(at => Math.Abs((2 * at) - text.Length))
        .Select(at => Prose.Lines([new TextRun($"{text[..at]}\n{text[(at + 1)..]}")], look, room)).FirstOrDefault(lines => lines.Count == 2);

    /// <summary>Lines of Japanese that break only at its spaces; null if a phrase is longer than a line.</summary>
    private static List<Box>? InPhrases(string text, Look look, double room)
    {
        var lines = new List<Box>();
        for (var start = 0; start < text.Length;)
        {
            var (line, next) = ((Box?)null, start);
            for (var end = start + 1; end <= text.Length; end++)
            {
                if (end < text.Length && text[end] is not (' ' or '\u3000'))
                    continue;
                if (Prose.Lines([new TextRun(text[start..end])], look, room) is not [var fits])
                    break;
                (line, next) = (fits, end + 1);
            }
            if (line is null)
                return null;
            lines.Add(line);
            start = next;
        }

        return lines;
    }

    /// <summary>Lines of about equal length, so that a title leaves no lone character on its last.</summary>
    private static List<Box> Balanced(string text, Look look, double room)
    {
        var prose = new Prose([new TextRun(text)], look, room);
        var lines = prose.Lines(room);
        if (lines.Count == 2 && BrokenAtSpace(text, look, room) is { } spaced)
            return spaced;
        if (lines.Count > 2 && text.Any(LineBreaks.IsJapanese) && InPhrases(text, look, room) is { } phrased && phrased.Count <= lines.Count + 1)
            return phrased;
        for (var width = room; lines.Count > 1 && width > prose.Narrowest + look.Size; width -= look.Size)
        {
            var narrower = prose.Lines(width);
            if (narrower.Count > lines.Count)
                break;
            lines = narrower;
        }

        return lines;
    }
}
