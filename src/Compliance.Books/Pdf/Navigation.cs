using Compliance.Books.Layout.Display;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>Links and bookmarks.</summary>
internal sealed class Navigation(PdfDocument pdf, PagedDocument paged, List<PdfPage> pages)
{
    private const int DeepestBookmark = 3;

    /// <summary>A jump shows a little of what stands above its target.</summary>
    private const double Headroom = 10;

    /// <summary>
    /// A symbol this close under its anchor is the definition itself. Its link would lead nowhere, and links make up a quarter of a file.
    /// </summary>
    private const double OwnDefinition = 40;

    public void AddLinks(int index)
    {
        var page = paged.Pages[index];
        var links = new PdfArray(pdf);
        foreach (var found in page.Find<LinkMark>())
        {
            var link = (LinkMark)found.Mark;
            if (!paged.Destinations.TryGetValue(link.Anchor, out var destination))
                continue;
            if (destination.Page == index && found.Y - destination.Y is > -5 and < OwnDefinition)
                continue;
            var top = page.Height - found.Y;
            var area = new Operators().Add("[").Point(found.X, top - (link.Height * found.Scale))
                .Point(found.X + (link.Width * found.Scale), top).Add("]");
            links.Elements.Add(
                pdf.NewObject().With("/Subtype", "/Link").With("/Rect", area.ToString()).With("/Border", "[0 0 0]").With("/Dest", To(destination)));
        }

        if (links.Elements.Count > 0)
            pages[index].With("/Annots", links);
    }

    public void AddBookmarks()
    {
        var entries = paged.Outline.Where(entry => entry.Level <= DeepestBookmark).ToList();
        if (entries.Count == 0)
            return;
        var root = pdf.NewObject().With("/Type", "/Outlines");
        var next = 0;
        root.With("/Count", AddChildren(root, int.MinValue));
        pdf.Internals.Catalog.With("/Outlines", root).With("/PageMode", "/UseOutlines");

        int AddChildren(PdfDictionary parent, int level)
        {
            PdfDictionary? last = null;
            var count = 0;
            for (; next < entries.Count && entries[next].Level > level; count++)
            {
                var entry = entries[next++];
                var item = pdf.NewObject().WithText("/Title", entry.Title).With("/Parent", parent).With("/Dest", To(paged.Destinations[entry.Anchor]));
                if (last is null)
                    parent.With("/First", item);
                else
                    last.With("/Next", item.With("/Prev", last));
                parent.With("/Last", last = item);
                // A negative count shows the bookmark folded.
                if (AddChildren(item, entry.Level) is > 0 and var children)
                    item.With("/Count", -children);
            }

            return count;
        }
    }

    private PdfArray To(Destination destination)
    {
        var top = paged.Pages[destination.Page].Height - destination.Y + Headroom;
        return new PdfArray(pdf, pages[destination.Page].Reference!, new PdfLiteral(new Operators().Add("/XYZ null ").Number(top).Add("null").ToString()));
    }
}
