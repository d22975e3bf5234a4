using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

internal static class ContentsLayout
{
    private const double PageColumn = 26;

    public static List<Slice> Slices(Contents contents, List<Heading> headings, Sheet sheet)
    {
        var chapter = sheet.Label(9.6).Bold;
        double NumberColumn(int level, Look look) => Math.Min(sheet.Width / 4, headings.Where(heading => heading.Level == level)
            .Aggregate(0.0, (widest, heading) => Math.Max(widest, Box.Of(heading.Number, look).Width)) + look.Size);
        var (outer, inner) = (NumberColumn(1, chapter), NumberColumn(2, sheet.Body));

        List<Slice> slices = [HeadingLayout.Set(new Heading(1, "", [new TextRun(contents.Title)]), sheet)];
        for (var i = 0; i < headings.Count; i++)
        {
            var anchor = HeadingLayout.Anchor(i);
            var leadsSections = i + 1 < headings.Count && headings[i + 1].Level == 2;
            if (headings[i].Level == 1)
            {
                slices.Add(new Slice(
                    Entry(headings[i], anchor, chapter, 0, outer, sheet), leadsSections ? Keep.Glued : Keep.Free)
                { Before = 7, After = 1 });
            }
            else if (headings[i].Level == 2)
                slices.Add(new Slice(Entry(headings[i], anchor, sheet.Body with { Leading = 1.55 }, outer, outer + inner, sheet)));
        }

        return Slice.Spaced(slices, 24, 12);
    }

    private static Box Entry(Heading heading, string anchor, Look look, double numberAt, double titleAt, Sheet sheet)
    {
        var room = sheet.Width - titleAt - PageColumn;
        var lines = Prose.Lines(heading.Title, look, room);
        var box = new Box { Width = sheet.Width }
            .Place(Box.Of(heading.Number, look).Within(titleAt - numberAt), numberAt, 0)
            .Place(Prose.Stack(lines, room, Alignment.Left), titleAt, 0);

        var baseline = box.Descent - lines[^1].Descent;
        Leader.Draw(box, titleAt + lines[^1].Width, sheet.Width - PageColumn, baseline, Palette.Muted);
        return box.Draw(new PageNumberMark(anchor, look) { X = sheet.Width, Y = baseline })
            .Draw(new LinkMark(anchor, sheet.Width, box.Height) { Y = -box.Ascent });
    }
}
