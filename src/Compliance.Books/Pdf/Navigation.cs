using Compliance.Books.Layout.Display;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>Links and bookmarks.</summary>
internal sealed class Navigation(PdfDocument pdf, IReadOnlyDictionary<string, Destination> destinations, IReadOnlyList<OutlineEntry> outline)
{
    private const int DeepestBookmark = 3;

    /// <summary>A jump shows a little of what stands above its target.</summary>
    private const double Headroom = 10;

    /// <summary>
    /// A symbol this close under its anchor is the definition itself. Its link would lead nowhere, and links make up a quarter of a file.
    /// </summary>
    private const double OwnDefinition = 40;

    private readonly List<NotedPage> _pages = [];

    /// <summary>Keeps what the links of the next page need, so that its marks can be let go.</summary>
    public void Note(Page page, PdfPage written)
    {
        var links = new List<NotedLink>();
        foreach (var found in page.Find<LinkMark>())
        {
            var link = (LinkMark)found.Mark;
            if (!destinations.TryGetValue(link.Anchor, out var destination))
                continue;
            if (destination.Page == _pages.Count && found.Y - destination.Y is > -5 and < OwnDefinition)
                continue;
            var top = page.Height - found.Y;
            var area = new Operators().Add("[").Point(found.X, top - (link.Height * found.Scale))
                .Point(found.X + (link.Width * found.Scale), top).Add("]");
            links.Add(new NotedLink(area.ToString(), destination));
        }

        _pages.Add(new NotedPage(written, page.Height, links));
    }

    public void AddLinks()
    {
        // A long book has a million links, so they share what they can.
        var (subtype, border, targets) = (new PdfName("/Link"), new PdfLiteral("[0 0 0]"), new Dictionary<Destination, PdfArray>());
        foreach (var page in _pages.Where(page => page.Links.Count > 0))
        {
            var links = new PdfArray(pdf);
            foreach (var (area, destination) in page.Links)
            {
                if (!targets.TryGetValue(destination, out var target))
                    targets[destination] = target = To(destination);
                links.Elements.Add(pdf.NewObject().With("/Subtype", subtype).With("/Rect", area).With("/Border", border).With("/Dest", target));
            }

            page.Written.With("/Annots", links);
            page.Links.Clear();
        }
    }

    public void AddBookmarks()
    {
        var entries = outline.Where(entry => entry.Level <= DeepestBookmark).ToList();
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
                var item = pdf.NewObject().WithText("/Title", entry.Title).With("/Parent", parent).With("/Dest", To(destinations[entry.Anchor]));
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
        var page = _pages[destination.Page];
        var top = page.Height - destination.Y + Headroom;
        return new PdfArray(pdf, page.Written.Reference!, new PdfLiteral(new Operators().Add("/XYZ null ").Number(top).Add("null").ToString()));
    }

    private sealed record NotedPage(PdfPage Written, double Height, List<NotedLink> Links);

    private sealed record NotedLink(string Area, Destination Destination);
}
