using System.Globalization;
using Compliance.Books.Layout.Blocks;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout;

/// <summary>Lays a document out as pages.</summary>
internal static class DocumentLayout
{
    /// <param name="mostKept">A longer document is laid out twice, first only to learn where its anchors fall, so that its pages are never all held.</param>
    public static PagedDocument Of(Document document, int mostKept = 500)
    {
        var sheet = new Sheet(document.Language, document.Landscape);
        var blocks = new BlockLayout(sheet, document.Blocks);
        var destinations = new Dictionary<string, Destination>();
        var (kept, count) = (new List<Text>(), 0);
        foreach (var text in Texts(document, blocks, sheet))
        {
            foreach (var found in new Page(0, 0, text.Box.Marks).Find<AnchorMark>())
                destinations.TryAdd(((AnchorMark)found.Mark).Name, new Destination(count, sheet.Top + found.Y));
            if (++count <= mostKept)
                kept.Add(text);
            else
                kept.Clear();
        }

        var frame = new PageFrame(document, sheet, count);
        var chapters = Chapters(blocks.Outline, destinations, count, sheet);
        var texts = count <= mostKept ? kept : Texts(document, new BlockLayout(sheet, document.Blocks), sheet);
        var pages = texts.Select((text, i) => frame.Around(Numbered(text.Box, destinations), i + 1, text.IsCover ? null : chapters[i]));
        return new PagedDocument(pages, destinations, blocks.Outline);
    }

    /// <summary>The text area of each page; there is always one.</summary>
    private static IEnumerable<Text> Texts(Document document, BlockLayout blocks, Sheet sheet) =>
        Sections(document, blocks, sheet).SelectMany(section => section).DefaultIfEmpty(new Text(new Box(), IsCover: false));

    /// <summary>The pages from one page break to the next, each laid out only when it is asked for.</summary>
    private static IEnumerable<List<Text>> Sections(Document document, BlockLayout blocks, Sheet sheet)
    {
        var flow = new List<Slice>();
        List<Text> Dealt() => Paginator.Pages(flow, sheet.Height).ConvertAll(box => new Text(box, IsCover: false));
        for (var i = 0; i < document.Blocks.Count; i++)
        {
            var block = document.Blocks[i];
            // A table straight after a step holds its branches or its rows.
            if (block is Table { StaysWhole: false } && flow.Count > 0 && document.Blocks[i - 1] is Calculation)
                flow[^1] = flow[^1] with { Keep = Keep.Together, After = 0 };
            if (block is not (Cover or PageBreak))
            {
                flow.AddRange(blocks.Slices(block));
                continue;
            }

            yield return Dealt();
            flow.Clear();
            if (block is Cover)
                yield return [new Text(Paginator.OnePage(blocks.Slices(block), sheet.Width, sheet.Height), IsCover: true)];
        }

        yield return Dealt();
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

    private static Box Numbered(Box text, Dictionary<string, Destination> destinations)
    {
        foreach (var found in new Page(0, 0, text.Marks).Find<PageNumberMark>())
        {
            var mark = (PageNumberMark)found.Mark;
            var page = destinations[mark.Anchor].Page + 1;
            var number = Box.Of(page.ToString(CultureInfo.InvariantCulture), mark.Look with { Size = mark.Look.Size * found.Scale });
            text.Place(number, found.X - number.Width, found.Y);
        }

        return text;
    }

    private sealed record Text(Box Box, bool IsCover);
}
