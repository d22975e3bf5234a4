using Compliance.Books.Figures;
using Compliance.Books.Model;

namespace Compliance.Books.Html;

internal static class SealMarkup
{
    public static void Write(HtmlText html, SealBoxes seals)
    {
        html.Open("div", seals.Anchor, "seals " + HtmlText.Class(seals.Alignment));
        foreach (var box in seals.Boxes)
        {
            html.Markup("<div><header>").Text(box.Role).Markup("</header><div>");
            if (box.Seal is ImageSeal image)
                html.Markup($"<img src=\"{HtmlText.DataUrl(image.Image)}\" alt=\"").Text(box.Role).Markup("\">");
            else if (box.Seal is DateSeal seal)
                SvgMarkup.Write(html, Draw(box.Role, seal), seal.Name);
            html.Markup("</div><footer>").Inlines([new TextRun(box.Caption)]).Markup("</footer></div>");
        }
        html.Markup("</div>");
    }

    private static Drawing Draw(string role, DateSeal seal)
    {
        var pen = new Stroke(Palette.Seal, 0.35);
        List<Shape> shapes = [new PathShape(Outlines.Circle(new(9, 9), 8.6), pen)];
        if (seal.Date is { } date)
        {
            var day = $"{date.Year}.{date.Month}.{date.Day}";
            shapes.AddRange([Chord(6.7), Chord(11.3), Band(role, 4.3, 10.5), Band(day, 9, 15.5), Band(seal.Name, 13.7, 10.5)]);
        }
        else
        {
            shapes.AddRange([new PathShape(Outlines.Line(new(0.4, 9), new(17.6, 9)), pen), Band(role, 5.8, 12.5), Band(seal.Name, 12.2, 12.5)]);
        }
        return new Drawing(18, 18, shapes);

        PathShape Chord(double y) => new(Outlines.Line(new(0.75, y), new(17.25, y)), pen);

        static LabelShape Band(string text, double y, double room) => new(new(9, y), [new TextRun(text)], Alignment.Center)
        {
            Vertical = VerticalAnchor.Middle,
            Size = Math.Min(3.2, room / Math.Max(1, TextExtent.Of([new TextRun(text)], 1).Width)),
            Colour = Palette.Seal,
        };
    }
}
