using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Paging;

/// <summary>What stands around the text: the running head, the stamp and the page's number.</summary>
internal sealed class PageFrame(Document document, Sheet sheet, int pageCount)
{
    private const double HeadLine = 17.5 * Sheet.Millimetre;

    private readonly Box _title = Shortened(document.RunningHead, sheet.Aside, 0.58 * sheet.Width);

    // The stamp says which rules were applied, so it is made smaller rather than cut.
    private readonly Box _stamp = Box.Of(document.Stamp, sheet.Aside).Within(sheet.Width - 60);

    private double FootLine => sheet.PageHeight - (16 * Sheet.Millimetre);

    /// <param name="chapter">Null for a cover, which has no running head.</param>
    public Page Around(Box text, int number, string? chapter)
    {
        var page = new Box();
        if (chapter is not null)
        {
            var right = Shortened(chapter, sheet.Aside, sheet.Width - _title.Width - 20);
            page.Place(_title, sheet.Left, HeadLine - 4.5).Place(right, sheet.Left + sheet.Width - right.Width, HeadLine - 4.5)
                .Fill(sheet.Left, HeadLine, sheet.Width, Sheet.Hairline, Palette.Hairline);
        }

        var folio = Box.Of($"{number} / {pageCount}", sheet.Aside with { Size = 8, Colour = Palette.Ink });
        page.Place(text, sheet.Left, sheet.Top)
            .Fill(sheet.Left, FootLine, sheet.Width, Sheet.Hairline, Palette.Hairline)
            .Place(_stamp, sheet.Left, FootLine + 11)
            .Place(folio, sheet.Left + sheet.Width - folio.Width, FootLine + 11);
        return new Page(sheet.PageWidth, sheet.PageHeight, page.Marks);
    }

    private static Box Shortened(string text, Look look, double room)
    {
        var glyphs = look.Family.Shape(text);
        var (count, width) = (0, 0.0);
        while (count < glyphs.Count && (width += glyphs[count].Advance * look.Size) <= room)
            count++;
        return Box.Of(count == glyphs.Count ? glyphs : [.. glyphs.Take(count - 2), look.Family['…']], look.Size, look.Colour);
    }
}
