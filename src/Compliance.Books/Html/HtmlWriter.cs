using System.Text;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Html;

/// <summary>A document as one HTML file that has no script and loads nothing.</summary>
internal static class HtmlWriter
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static readonly string Styles = ReadStyles();

    public static string Write(Document document)
    {
        List<Block> blocks = [.. document.Blocks.Select((block, index) =>
            block is Heading { Anchor: null } ? block with { Anchor = $"heading/{index}" } : block)];
        var html = new HtmlText(document.Language, Anchors(blocks).OfType<string>().ToHashSet());
        var body = new BlockMarkup(html, [.. blocks.OfType<Heading>()]);

        html.Markup($"<!doctype html>\n<html lang=\"{(document.Language == Language.Japanese ? "ja" : "en")}\">\n<head>\n<meta charset=\"utf-8\">\n");
        html.Markup($"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">\n");
        html.Markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n");
        html.Markup("<title>").Text(document.Title).Markup("</title>\n<style>\n").Markup(Styles)
            .Markup(PageRule(document)).Markup("</style>\n</head>\n<body>\n");
        if (blocks.Any(block => block is Contents))
        {
            html.Markup("<aside><p>").Text(document.Title).Markup("</p>");
            body.Contents();
            html.Markup("</aside>\n");
        }
        html.Markup("<main>\n");
        body.Write(blocks);
        return html.Markup("<footer>").Text(document.Stamp).Markup("</footer>\n</main>\n</body>\n</html>\n").ToString();
    }

    private static IEnumerable<string?> Anchors(IEnumerable<Block> blocks) => blocks.SelectMany(block => (block switch
    {
        Cover cover => Anchors(cover.Blocks),
        Table table => table.Head.Concat(table.Body).Select(row => row.Anchor),
        _ => [],
    }).Append(block.Anchor));

    private static string PageRule(Document document) =>
        $"@page {{ size: A4 {(document.Landscape ? "landscape" : "portrait")}; " +
        $"@top-left {{ content: {Quoted(document.RunningHead)} }} @bottom-left {{ content: {Quoted(document.Stamp)} }} }}\n";

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(c => c > 127 || char.IsAsciiLetterOrDigit(c) ? c.ToString() : $"\\{(int)c:x} "))}\"";

    private static string ReadStyles()
    {
        using var reader = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("book.css")!, Encoding.UTF8);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
