using System.Globalization;
using Compliance.Books.Layout.Blocks;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout;

/// <summary>Lays a document out as pages.</summary>
internal static class DocumentLayout
{
    public static PagedDocument Of(Document document)
    {
        var sheet = new Sheet(document.Language, document.Landscape);
        var blocks = new BlockLayout(sheet, document.Blocks);
        var covers = new HashSet<Box>();
        var texts = Texts(document, blocks, sheet, covers);
        var destinations = Destinations(texts, sheet);

        var frame = new PageFrame(document, sheet, texts.Count);
        var chapters = Chapters(blocks.Outline, destinations, texts.Count, sheet);
        var pages = new List<Page>();
        for (var i = 0; i < texts.Count; i++)
        {
            NumberPages(texts[i], destinations);
            pages.Add(frame.Around(texts[i], i + 1, covers.Contains(texts[i]) ? null : chapters[i]));
        }

        return new PagedDocument(pages, destinations, blocks.Outline);
    }

    private static List<Box> Texts(Document document, BlockLayout blocks, Sheet sheet, HashSet<Box> covers)
    {
        var texts = new List<Box>();
        var flow = new List<Slice>();
        for (var i = 0; i < document.Blocks.Count; i++)
        {
            var block = document.Blocks[i];
            // A table straight after a step holds its branches or its rows.
            if (block is Table && flow.Count > 0 && document.Blocks[i - 1] is Calculation)
                flow[^1] = flow[^1] with { Keep = Keep.Together, After = 0 };
            if (block is not (Cover or PageBreak))
            {
                flow.AddRange(blocks.Slices(block));
                continue;
            }

            texts.AddRange(Paginator.Pages(flow, sheet.Height));
            flow.Clear();
            if (block is Cover)
            {
                texts.Add(Paginator.OnePage(blocks.Slices(block), sheet.Width, sheet.Height));
                covers.Add(texts[^1]);
            }
        }

        texts.AddRange(Paginator.Pages(flow, sheet.Height));
        return texts.Count > 0 ? texts : [new Box()];
    }

    private static Dictionary<string, Destination> Destinations(List<Box> texts, Sheet sheet)
    {
        var destinations = new Dictionary<string, Destination>();
        for (var i = 0; i < texts.Count; i++)
        {
            foreach (var found in new Page(0, 0, texts[i].Marks).Find<AnchorMark>())
                destinations.TryAdd(((AnchorMark)found.Mark).Name, new Destination(i, sheet.Top + found.Y));
        }

        return destinations;
    }

    /// <summary>For each page, the chapter in which its first line stands.</summary>
    private static string[] Chapters(IReadOnlyList<OutlineEntry> outline, Dictionary<string, Destination> destinations, int pageCount, Sheet sheet)
    {
        var chapters = new string[pageCount + 1];
        foreach (var entry in outline.Where(entry => entry.Level == 1))
        {
            var start = destinations[entry.Anchor];
            chapters[start.Y <= sheet.Top + 1 ? start.Page : start.Page + 1] = entry.Title;
        }

        for (var i = 0; i < pageCount; i++)
            chapters[i] ??= i > 0 ? chapters[i - 1] : "";
        return chapters;
    }

    private static void NumberPages(Box text, Dictionary<string, Destination> destinations)
    {
        foreach (var found in new Page(0, 0, text.Marks).Find<PageNumberMark>())
        {
            var mark = (PageNumberMark)found.Mark;
            var page = destinations[mark.Anchor].Page + 1;
            var number = Box.Of(page.ToString(CultureInfo.InvariantCulture), mark.Look with { Size = mark.Look.Size * found.Scale });
            text.Place(number, found.X - number.Width, found.Y);
        }
    }
}
