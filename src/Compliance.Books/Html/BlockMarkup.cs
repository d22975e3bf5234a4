using Compliance.Books.Model;
using static Compliance.Books.Html.HtmlText;

namespace Compliance.Books.Html;

/// <param name="headings">The document's headings, each with an anchor.</param>
internal sealed class BlockMarkup(HtmlText html, IReadOnlyList<Heading> headings)
{
    public void Write(IReadOnlyList<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
            html.Markup("\n");
        }
    }

    public void Contents()
    {
        html.Markup("<ol>");
        foreach (var heading in headings.Where(heading => heading.Level <= 2))
        {
            html.Open("li", classes: $"level{heading.Level}");
            html.Linked(heading.Anchor, () => Title(heading));
            html.Markup("</li>");
        }
        html.Markup("</ol>");
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Heading heading:
                var tag = $"h{Math.Clamp(heading.Level + 1, 2, 6)}";
                html.Open(tag, heading.Anchor);
                Title(heading);
                html.Markup($"</{tag}>");
                break;
            case Paragraph paragraph:
                var size = paragraph.Scale == 1 ? "" : $"font-size:{Number(paragraph.Scale)}em";
                html.Open("p", block.Anchor, Class(paragraph.Alignment) + (paragraph.KeepWithNext ? " keep" : ""), size)
                    .Inlines(paragraph.Content).Markup("</p>");
                break;
            case BulletList list:
                html.Open("ul", block.Anchor);
                foreach (var item in list.Items)
                    html.Markup("<li>").Inlines(item).Markup("</li>");
                html.Markup("</ul>");
                break;
            case Note note:
                html.Open("p", block.Anchor, note.Kind == NoteKind.Warning ? "note warning" : "note").Inlines(note.Content).Markup("</p>");
                break;
            case Contents contents:
                html.Open("nav", block.Anchor, "contents").Markup("<h2>").Text(contents.Title).Markup("</h2>");
                Contents();
                html.Markup("</nav>");
                break;
            case Figure figure:
                html.Open("figure", block.Anchor);
                SvgMarkup.Write(html, figure.Drawing, PlainText.Of(figure.Caption, html.Language));
                html.Markup("<figcaption>").Inlines(figure.Caption).Markup("</figcaption></figure>");
                break;
            case Table table:
                TableMarkup.Write(html, table);
                break;
            case Calculation calculation:
                CalculationMarkup.Write(html, calculation);
                break;
            default:
                WriteFurniture(block);
                break;
        }
    }

    private void WriteFurniture(Block block)
    {
        switch (block)
        {
            case Cover cover:
                html.Open("section", block.Anchor, "cover");
                Write(cover.Blocks);
                html.Markup("</section>");
                break;
            case TitleBlock title:
                html.Open("hgroup", block.Anchor, Class(title.Alignment));
                html.Markup("<p>").Inlines([new TextRun(title.Above)]).Markup("</p><h1>").Inlines([new TextRun(title.Title)])
                    .Markup("</h1><p>").Inlines([new TextRun(title.Below)]).Markup("</p></hgroup>");
                break;
            case DataRows rows:
                html.Open("dl", block.Anchor, Class(rows.Alignment));
                foreach (var row in rows.Rows)
                    html.Markup("<dt>").Text(row.Label).Markup("</dt><dd>").Inlines(row.Value).Markup("</dd>");
                html.Markup("</dl>");
                break;
            case SealBoxes seals:
                SealMarkup.Write(html, seals);
                break;
            case Picture picture:
                html.Open("p", block.Anchor, Class(picture.Alignment));
                html.Markup($"<img src=\"{DataUrl(picture.Image)}\" alt=\"\" style=\"width:{Number(picture.Width)}mm\"></p>");
                break;
            case Divider divider:
                html.Open("hr", block.Anchor, style: $"border-top-width:{Number(divider.Thickness)}mm");
                break;
            case Space space:
                html.Open("div", block.Anchor, style: $"height:{Number(space.Height)}mm;flex-grow:{Number(space.Stretch)}").Markup("</div>");
                break;
            case PageBreak:
                html.Open("div", block.Anchor, "break").Markup("</div>");
                break;
            default:
                throw new InvalidOperationException($"HTML has no form for {block.GetType().Name}.");
        }
    }

    private void Title(Heading heading) =>
        html.Markup("<span class=\"number\">").Text(heading.Number).Markup("</span><span>").Inlines(heading.Title).Markup("</span>");
}
