using Compliance.Books.Model;
using Compliance.Engine.Typesetting;
using static Compliance.Books.Html.HtmlText;

namespace Compliance.Books.Html;

/// <summary>A drawing as inline SVG, in millimetres.</summary>
internal static class SvgMarkup
{
    private const double LineHeight = 1.3;

    public static void Write(HtmlText html, Drawing drawing, string description)
    {
        html.Markup($"<svg viewBox=\"0 0 {Pair(new(drawing.Width, drawing.Height))}\" style=\"width:{Number(drawing.Width / 3.5)}em\"");
        html.Markup(" role=\"group\" aria-label=\"").Text(description).Markup("\">");
        Shapes(html, drawing.Shapes);
        html.Markup("</svg>");
    }

    private static void Shapes(HtmlText html, IReadOnlyList<Shape> shapes)
    {
        foreach (var shape in shapes)
        {
            if (shape is PathShape path)
                Path(html, path);
            else if (shape is LabelShape label)
                Label(html, label);
            else if (shape is ClipShape clip)
            {
                var id = html.NewId("clip");
                html.Markup($"<clipPath id=\"{id}\"><path d=\"{Data(clip.Outline)}\"/></clipPath><g clip-path=\"url(#{id})\">");
                Shapes(html, clip.Shapes);
                html.Markup("</g>");
            }
        }
    }

    private static void Path(HtmlText html, PathShape path)
    {
        html.Markup($"<path d=\"{Data(path.Segments)}\" fill=\"{(path.Fill is { } fill ? Hex(fill) : "none")}\"");
        if (path.Stroke is { } stroke)
            html.Markup($" stroke=\"{Hex(stroke.Colour)}\" stroke-width=\"{Number(stroke.Width)}\"");
        if (path.Stroke?.Dashes is { } dashes)
            html.Markup($" stroke-dasharray=\"{string.Join(' ', dashes.Select(Number))}\"");
        html.Markup("/>");
    }

    private static string Data(IReadOnlyList<Segment> segments) => string.Concat(segments.Select(segment => segment switch
    {
        MoveTo move => $"M{Pair(move.To)}",
        LineTo line => $"L{Pair(line.To)}",
        CurveTo curve => $"C{Pair(curve.First)} {Pair(curve.Second)} {Pair(curve.To)}",
        _ => "Z",
    }));

    private static string Pair(Point point) => $"{Number(point.X)} {Number(point.Y)}";

    private static void Label(HtmlText html, LabelShape label)
    {
        var lines = Lines(label.Content);
        var below = (lines.Count - 1) * LineHeight;
        var first = label.Vertical switch
        {
            VerticalAnchor.Top => 0.9,
            VerticalAnchor.Middle => 0.35 - below / 2,
            VerticalAnchor.Bottom => -0.2 - below,
            _ => 0,
        };
        var anchor = label.Alignment switch { Alignment.Center => " text-anchor=\"middle\"", Alignment.Right => " text-anchor=\"end\"", _ => "" };
        for (var i = 0; i < lines.Count; i++)
        {
            html.Markup($"<text x=\"{Number(label.At.X)}\" y=\"{Number(label.At.Y + (first + i * LineHeight) * label.Size)}\"");
            html.Markup($" font-size=\"{Number(label.Size)}\" fill=\"{Hex(label.Colour)}\"{anchor}");
            if (label.Background is { } background)
                html.Markup($" stroke=\"{Hex(background)}\" stroke-width=\"1.2\"");
            html.Markup(label.Rotation == 0 ? ">" : $" transform=\"rotate({Number(-label.Rotation)} {Pair(label.At)})\">");
            Inlines(html, lines[i]);
            html.Markup("</text>");
        }
    }

    private static List<List<Inline>> Lines(IReadOnlyList<Inline> content)
    {
        List<List<Inline>> lines = [[]];
        foreach (var inline in content)
        {
            var pieces = inline is TextRun run ? run.Text.Split('\n').Select(text => run with { Text = text }).ToArray<Inline>() : [inline];
            lines[^1].Add(pieces[0]);
            lines.AddRange(pieces.Skip(1).Select(piece => new List<Inline> { piece }));
        }
        return lines;
    }

    private static void Inlines(HtmlText html, IReadOnlyList<Inline> content)
    {
        foreach (var inline in content)
        {
            if (inline is Link link)
                html.Linked(link.Anchor, () => Inlines(html, link.Content));
            else if (inline is InlineMath math)
                Formula(html, math.Math);
            else
                Span(html, inline is TextRun run && run.Style.HasFlag(TextStyle.Bold) ? "bold" : "", PlainText.Of([inline], html.Language));
        }
    }

    // SVG has no MathML; the formulas of labels are symbols and numbers on one line.
    private static void Formula(HtmlText html, MathNode node)
    {
        switch (node)
        {
            case MathRow row:
                foreach (var item in row.Items)
                    Formula(html, item);
                break;
            case MathSymbol symbol:
                html.Linked(symbol.Target, () =>
                {
                    Span(html, "symbol", symbol.Name + new string('′', symbol.Primes));
                    Script(html, symbol.Subscript, 0.3);
                });
                break;
            case MathPower power:
                Formula(html, power.Base);
                Script(html, PlainText.Of([new InlineMath(power.Exponent)], html.Language), -0.5);
                break;
            case MathOperator { Kind: OperatorKind.Relation or OperatorKind.Additive } sign:
                html.Text($" {sign.Sign} ");
                break;
            default:
                html.Linked((node as MathNumber)?.Target, () => html.Text(PlainText.Of([new InlineMath(node)], html.Language)));
                break;
        }
    }

    // Firefox has no baseline-shift, so a zero-width space carries the way back to the baseline.
    private static void Script(HtmlText html, string text, double drop)
    {
        if (text != "")
        {
            html.Markup($"<tspan class=\"script\" dy=\"{Number(drop)}em\">").Text(text)
                .Markup($"</tspan><tspan class=\"script\" dy=\"{Number(-drop)}em\">\u200B</tspan>");
        }
    }

    private static void Span(HtmlText html, string style, string text) =>
        _ = style == "" ? html.Text(text) : html.Open("tspan", classes: style).Text(text).Markup("</tspan>");
}
